/**
 * Mesh generation from segmented images.
 *
 * <p>Start with {@link org.permea.mesh.fit.Mesher}. For a graded mesh it runs {@code SizingField}, {@code Octree},
 * {@code BccLattice}, {@code DiagonalContacts}, {@code SurfaceSmoothing}, {@code MeshSmoothing} and {@code Coarsening}
 * in turn; all from the lattice on work on one {@code EditableMesh}. Steps that move or merge vertices run in
 * parallel through {@code VertexSweep}.
 */
package org.permea.mesh.fit;
