/**
 * Unstructured meshes: connectivity, boundary tags, periodicity, curved cells and uniform refinement.
 *
 * <p>Start with {@link org.permea.mesh.Mesh} and its {@link org.permea.mesh.CellType}. A {@link
 * org.permea.mesh.PoreMesh} adds the regions and the bounding box of a sample.
 */
package org.permea.mesh;
