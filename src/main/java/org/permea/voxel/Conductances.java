package org.permea.voxel;

import static org.permea.voxel.VoxelFaces.OUTSIDE;

import java.util.Optional;
import org.permea.core.Axis;

/**
 * The finite volumes of a conduction problem, as a resistor network: each voxel is a node, and each face between two
 * is a link. Inlet and outlet are half a voxel from the centres of their voxels.
 */
final class Conductances {
    /** An action on the link through one face. */
    interface Link {
        /**
         * @param plane of the face across its axis, from 0 at the low end of the sample
         * @param before the voxel on its low side, or {@link VoxelFaces#OUTSIDE}
         * @param after likewise on its high side
         */
        void visit(int plane, int before, int after, float conductance);
    }

    private final ConductionProblem problem;
    private final VoxelFaces faces;
    /** By axis, for the face on the low side of each voxel. */
    private final float[][] values;

    Conductances(ConductionProblem problem, VoxelFaces faces, Optional<ConductionWallRule> rule) {
        this.problem = problem;
        this.faces = faces;
        values = new float[problem.dimensions()][(int) problem.voxels().count()];
        faces.forEachApart(slab -> fill(slab, rule));
    }

    private void fill(int slab, Optional<ConductionWallRule> rule) {
        ConductionWallRule smooth = rule.orElse(null);
        ConductivityBlock block = smooth == null
                ? null
                : new ConductivityBlock(problem, faces.firstLayer(slab), faces.firstLayer(slab + 1));
        for (Axis axis : problem.voxels().shape().axes()) {
            int a = axis.ordinal();
            double shapeFactor = problem.shapeFactor(a);
            faces.forEach(faces.firstLayer(slab), faces.firstLayer(slab + 1), axis, (before, after, count, x, y, z) -> {
                for (int i = 0; before != OUTSIDE && after != OUTSIDE && i < count; i++) {
                    double gain = smooth == null ? 0 : smooth.gain(block, block.index(x + i, y, z), a);
                    values[a][after + i] = (float) (shapeFactor * (inSeries(before + i, after + i) + gain));
                }
            });
        }
    }

    /** The harmonic mean of the conductivities of two voxels, one of which may be outside and has no resistance. */
    private double inSeries(int before, int after) {
        if (before == OUTSIDE || after == OUTSIDE) {
            return 2 * problem.conductivity(Math.max(before, after));
        }
        double first = problem.conductivity(before);
        double second = problem.conductivity(after);
        return first == second ? first : 2 * first * second / (first + second);
    }

    /** The conductance of a link without the wall rule. */
    float plain(Axis axis, int before, int after) {
        return (float) (problem.shapeFactor(axis.ordinal()) * inSeries(before, after));
    }

    void forEach(int slab, Axis axis, Link link) {
        forEach(faces.firstLayer(slab), faces.firstLayer(slab + 1), axis, link);
    }

    void forEach(int fromLayer, int toLayer, Axis axis, Link link) {
        LinkBuffer buffer = new LinkBuffer(axis, link);
        faces.forEach(fromLayer, toLayer, axis, buffer);
        buffer.flush();
    }

    /**
     * Collects links, and hands them to an action in blocks. Java would otherwise compile the whole search for faces
     * anew for each action, which takes longer than a small solve.
     */
    private final class LinkBuffer implements VoxelFaces.Strip {
        private static final int SIZE = 1024;

        private final Axis axis;
        private final Link action;
        private final int[] planes = new int[SIZE];
        private final int[] befores = new int[SIZE];
        private final int[] afters = new int[SIZE];
        private int size;

        LinkBuffer(Axis axis, Link action) {
            this.axis = axis;
            this.action = action;
        }

        @Override
        public void visit(int before, int after, int count, int x, int y, int z) {
            int plane = axis == Axis.X ? x : axis == Axis.Y ? y : z;
            int step = axis == Axis.X ? 1 : 0;
            for (int i = 0; i < count; i++) {
                planes[size] = plane + step * i;
                befores[size] = before == OUTSIDE ? OUTSIDE : before + i;
                afters[size] = after == OUTSIDE ? OUTSIDE : after + i;
                if (++size == SIZE) {
                    flush();
                }
            }
        }

        void flush() {
            float[] along = values[axis.ordinal()];
            for (int i = 0; i < size; i++) {
                int before = befores[i];
                int after = afters[i];
                boolean atEnd = before == OUTSIDE || after == OUTSIDE;
                action.visit(planes[i], before, after, atEnd ? plain(axis, before, after) : along[after]);
            }
            size = 0;
        }
    }
}
