package org.permea.study;

import org.permea.voxel.Boundary;
import org.permea.voxel.Walls;

/**
 * The equations that a sample is solved with.
 *
 * @param refine the number of elements along each voxel edge
 * @param viscous false for Darcy flow
 * @param depthMetres of a micromodel; infinite for a plane flow, and in 3D
 */
public record FlowModel(Boundary boundary, Walls walls, int refine, boolean viscous, double depthMetres) {}
