/**
 * Units, numbers, warnings and errors, progress and parallel loops, which every other package uses. Nothing here knows
 * of images or flow. Start at {@link org.permea.core.Workers} for parallel work, and at {@link
 * org.permea.core.InputException} and {@link org.permea.core.WarningCode} for what users are told.
 */
package org.permea.core;
