package org.permea.mesh.fit;

import org.permea.core.Workers;

/**
 * The sizing field: the target edge length at each voxel. It follows the {@link LocalThickness} of the pore, or of the
 * grain beside it. It is never below one voxel.
 */
final class SizingField {
    /** Cells across a wide pore, at a size of 1. Linear elements lose about the inverse square of this in k. */
    private static final double CELLS_ACROSS = 12;
    /**
     * The fewest cells across at any size, so that a throat has interior vertices and the walls of a thin grain stay
     * apart.
     */
    private static final double MIN_CELLS_ACROSS = 3;
    /** The gradation: the growth of the edge length per unit distance, at a size of 1 and at most. */
    private static final double GRADATION = 0.25;

    private static final double MAX_GRADATION = 0.6;

    private final MaterialGrid materials;
    private final float[] edges;

    SizingField(MaterialGrid materials, double size, Workers workers) {
        this.materials = materials;
        edges = LocalThickness.radii(materials, workers);
        workers.forRanges(edges.length, (from, to) -> {
            for (int voxel = from; voxel < to; voxel++) {
                edges[voxel] = edge(voxel, 2 * edges[voxel] + 2, size);
            }
        });
        float growth = (float) Math.min(GRADATION * size, MAX_GRADATION);
        for (int a = 0; a < materials.dimension; a++) {
            GridSweep.limitSlope(materials.size, a, edges, growth, workers);
        }
    }

    private float edge(int voxel, double width, double size) {
        int material = materials.at(voxel);
        // The boundary layer of a porous phase is thin, however wide the phase is.
        boolean layer = material >= 0 && !materials.isOpen(material) && materials.isAtBorder(voxel);
        double edge = Math.min(size * (layer ? 1 : Math.max(1, width / CELLS_ACROSS)), width / MIN_CELLS_ACROSS);
        return materials.isMapped(material) ? 1 : (float) Math.max(1, edge);
    }

    double at(int voxel) {
        return edges[voxel];
    }

    double at(EditableMesh mesh, int vertex) {
        return edges[materials.index(voxel(mesh, vertex, 0), voxel(mesh, vertex, 1), voxel(mesh, vertex, 2))];
    }

    private int voxel(EditableMesh mesh, int vertex, int axis) {
        return Math.max(0, Math.min(materials.size[axis] - 1, (int) mesh.coordinates[3 * vertex + axis]));
    }
}
