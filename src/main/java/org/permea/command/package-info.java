/**
 * The SciJava commands. Each declares its options, turns them into a study, and hands a {@link
 * org.permea.command.Report} to its host. Start at {@link org.permea.command.Declaration}, through which a host reads
 * and runs a command, then {@link org.permea.command.FlowCommand}. Batches, blocks and REV studies run any {@code
 * TransportProperty}.
 */
package org.permea.command;
