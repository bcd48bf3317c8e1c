/**
 * The host in a shell: flags, help, progress, exit status, and the installer. Start at {@code Shell}, which runs one
 * command line.
 */
package org.permea.cli;
