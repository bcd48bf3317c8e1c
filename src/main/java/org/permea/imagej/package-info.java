/**
 * The host in ImageJ and Fiji: dialogs, macros, the recorder, stacks and the Results table, all made from the commands'
 * declarations. Start at {@link org.permea.imagej.Bridge}, which every menu entry runs.
 */
package org.permea.imagej;
