/**
 * Linear algebra that knows nothing of flow: vectors, sparse matrices, Krylov methods, multigrid and a direct solver.
 *
 * <p>For the voxel solver, start at {@link org.permea.linalg.Minres}, which works on {@link org.permea.linalg.Reals} of
 * either precision and is preconditioned by {@link org.permea.linalg.NetworkMultigrid}. For finite elements on meshes,
 * start at {@link org.permea.linalg.BlockSystem}, which is solved by {@link org.permea.linalg.SparseLu}, or by {@link
 * org.permea.linalg.Gmres} with {@link org.permea.linalg.Multigrid}.
 */
package org.permea.linalg;
