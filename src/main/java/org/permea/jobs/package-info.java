/**
 * Runs lists of independent solves side by side, within the memory that there is. Start at {@link org.permea.jobs.Job}
 * and {@link org.permea.jobs.Runner}; {@link org.permea.jobs.LocalRunner} is the runner of one process.
 */
package org.permea.jobs;
