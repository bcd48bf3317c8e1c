package org.permea.mesh.fit;

import java.util.Arrays;
import java.util.BitSet;
import org.permea.core.Progress;

/** Extracts the surfaces of a mesh under construction: its walls and its interfaces. */
final class SurfaceExtraction {
    /** An upper bound on the number of regions. */
    private static final int REGIONS = 256;

    private SurfaceExtraction() {}

    /** The surface vertices: voxel corners with more than one region around them, solid included. */
    static BitSet surfaceVertices(EditableMesh mesh) {
        MaterialGrid materials = mesh.materials;
        BitSet surfaceVertices = new BitSet();
        for (int vertex = 0; vertex < mesh.vertices; vertex++) {
            if (mesh.isCentre(vertex)) {
                continue;
            }
            int[] corner = mesh.corner(vertex);
            int seen = MaterialGrid.OUTSIDE;
            for (int octant = 0; octant < 1 << mesh.dimension; octant++) {
                int material = materials.inOctant(corner, octant);
                int region = materials.region(material);
                if (region != MaterialGrid.OUTSIDE && seen != MaterialGrid.OUTSIDE && region != seen) {
                    surfaceVertices.set(vertex);
                }
                seen = region == MaterialGrid.OUTSIDE ? seen : region;
            }
            // The voxels of a map keep their shapes, but for those at a wall.
            if (!surfaceVertices.get(vertex) && materials.pattern(corner, materials::isMapped) != 0) {
                mesh.constrainedAxes[vertex] = 7;
            }
        }
        return surfaceVertices;
    }

    /** Adds the facets between surface vertices, and gives each vertex its surface label. */
    static void add(EditableMesh mesh, BitSet surfaceVertices, Progress progress) {
        SimplexList cells = mesh.cells;
        IntList scratch = new IntList();
        for (int cell = 0; cell < cells.count(); cell++) {
            int offSurface = 0;
            for (int local = 0; local < cells.width; local++) {
                offSurface |= surfaceVertices.get(cells.corner(cell, local)) ? 0 : 1 << local;
            }
            for (int local = 0; local < cells.width; local++) {
                if ((offSurface & ~(1 << local)) == 0) {
                    progress.throwIfCancelled();
                    addOpposite(mesh, cell, local, cells.across(cell, local, scratch));
                }
            }
        }
    }

    private static void addOpposite(EditableMesh mesh, int cell, int local, int across) {
        int own = mesh.materials.region(mesh.cells.label(cell));
        int other = across < 0 ? REGIONS - 1 : mesh.materials.region(mesh.cells.label(across));
        int[] face = new int[mesh.dimension];
        Arrays.setAll(face, i -> mesh.cells.corner(cell, i < local ? i : i + 1));
        if (other <= own || across < 0 && isOnBox(mesh, face)) {
            return;
        }
        if (local % 2 == 1) {
            int first = face[0];
            face[0] = face[1];
            face[1] = first;
        }
        int surface = own * REGIONS + other;
        mesh.facets.add(face, surface);
        for (int vertex : face) {
            boolean same = mesh.surfaces[vertex] == EditableMesh.INTERIOR || mesh.surfaces[vertex] == surface;
            mesh.surfaces[vertex] = same ? surface : EditableMesh.JUNCTION;
        }
    }

    private static boolean isOnBox(EditableMesh mesh, int[] face) {
        for (int a = 0; a < mesh.dimension && !mesh.materials.periodic; a++) {
            double plane = mesh.coordinates[3 * face[0] + a];
            boolean flat = plane == 0 || plane == mesh.materials.size[a];
            for (int vertex : face) {
                flat &= mesh.coordinates[3 * vertex + a] == plane;
            }
            if (flat) {
                return true;
            }
        }
        return false;
    }
}
