package org.permea.study;

import org.permea.mesh.fit.Mesher;
import org.permea.voxel.VoxelSolver;

/** The discretisation and the solver that compute the flow through a sample. */
public sealed interface Numerics {
    /** By the voxel solver. */
    record OnVoxels(VoxelSolver solver) implements Numerics {}

    /** By a finite element method on a mesh of the sample. */
    record OnMesh(Mesher mesher, MeshSolver solver) implements Numerics {}
}
