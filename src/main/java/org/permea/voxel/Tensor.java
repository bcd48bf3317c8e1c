package org.permea.voxel;

import java.util.List;

/**
 * The permeability tensor of a periodic cell, and the flows that gave it.
 *
 * @param flows one for each axis that was driven
 * @param kVoxel2 the symmetric tensor in dx², by the axes of the image; 0 in the rows and columns of the others
 */
public record Tensor(List<FlowSolution> flows, double[][] kVoxel2) {}
