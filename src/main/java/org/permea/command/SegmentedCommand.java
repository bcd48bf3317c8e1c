package org.permea.command;

/** A command that works on the pore space of a segmented image, and solves no flow. */
public abstract class SegmentedCommand extends SampleCommand {
    SegmentedCommand() {}
}
