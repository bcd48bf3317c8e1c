/**
 * The API for Java and for scripts. Start at {@link org.permea.api.Permea}, which runs any command by its name, and
 * gives a {@link org.permea.api.Result}.
 */
package org.permea.api;
