package org.permea.mesh.fit;

import java.util.Arrays;
import org.permea.core.Workers;

/** Extracts the surfaces of a mesh under construction: its walls and its interfaces. */
final class SurfaceExtraction {
    /** An upper bound on the number of regions. */
    private static final int REGIONS = 256;

    private SurfaceExtraction() {}

    /** Whether a surface has solid behind it. */
    static boolean isWall(int surface) {
        return surface % REGIONS == REGIONS - 1;
    }

    /** The surface vertices: voxel corners with more than one region around them, solid included. */
    static int[] surfaceVertices(EditableMesh mesh, Workers workers) {
        return ParallelLoops.select(workers, mesh.vertices, vertex -> isOnSurface(mesh, vertex));
    }

    private static boolean isOnSurface(EditableMesh mesh, int vertex) {
        if (mesh.isCentre(vertex)) {
            return false;
        }
        MaterialGrid materials = mesh.materials;
        int[] corner = mesh.corner(vertex);
        int seen = MaterialGrid.OUTSIDE;
        boolean mapped = false;
        for (int octant = 0; octant < 1 << mesh.dimension; octant++) {
            int material = materials.inOctant(corner[0], corner[1], corner[2], octant);
            int region = materials.region(material);
            if (region != MaterialGrid.OUTSIDE && seen != MaterialGrid.OUTSIDE && region != seen) {
                return true;
            }
            seen = region == MaterialGrid.OUTSIDE ? seen : region;
            mapped |= materials.isMapped(material);
        }
        // The voxels of a map keep their shapes, but for those at a wall.
        if (mapped) {
            mesh.constrainedAxes[vertex] = 7;
        }
        return false;
    }

    /**
     * Adds the facets between surface vertices, and gives each vertex its surface label.
     *
     * @param firstCopy the vertices from this one on were split off surface vertices
     */
    static void add(EditableMesh mesh, int[] surfaceVertices, int firstCopy, Workers workers) {
        boolean[] onSurface = new boolean[mesh.vertices];
        ParallelLoops.forEach(workers, surfaceVertices.length, i -> onSurface[surfaceVertices[i]] = true);
        Arrays.fill(onSurface, firstCopy, mesh.vertices, true);
        int[] facets = ParallelLoops.collect(workers, mesh.cells.count(), (from, to, found) -> {
            IntList scratch = new IntList();
            for (int cell = from; cell < to; cell++) {
                int marked = mesh.cells.markedCorners(cell, onSurface);
                if (Integer.bitCount(marked) >= mesh.dimension) {
                    findFacets(mesh, cell, marked, scratch, found);
                }
            }
        });
        mesh.facets.addAll(facets);
        ParallelLoops.forEach(workers, mesh.vertices, vertex -> {
            if (onSurface[vertex]) {
                label(mesh, vertex);
            }
        });
    }

    /** Lists the corners and then the surface of each facet that a cell is the first region of. */
    private static void findFacets(EditableMesh mesh, int cell, int onSurface, IntList scratch, IntList found) {
        SimplexList cells = mesh.cells;
        for (int local = 0; local < cells.width; local++) {
            if (Integer.bitCount(onSurface | 1 << local) < cells.width) {
                continue;
            }
            int across = cells.across(cell, local, scratch);
            int own = mesh.materials.region(cells.label(cell));
            int other = across < 0 ? REGIONS - 1 : mesh.materials.region(cells.label(across));
            int[] face = new int[mesh.dimension];
            for (int i = 0; i < face.length; i++) {
                face[i] = cells.opposite(cell * cells.width + local, i + 1);
            }
            if (other > own && !(across < 0 && isOnBox(mesh, face))) {
                for (int vertex : face) {
                    found.add(vertex);
                }
                found.add(own * REGIONS + other);
            }
        }
    }

    private static void label(EditableMesh mesh, int vertex) {
        IntList facets = mesh.facets.addStar(vertex, new IntList());
        for (int i = 0; i < facets.size(); i++) {
            int surface = mesh.facets.label(facets.get(i));
            mesh.surfaces[vertex] = i == 0 || mesh.surfaces[vertex] == surface ? surface : EditableMesh.JUNCTION;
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
