package org.permea.mesh.fit;

import java.util.Arrays;
import org.permea.core.Progress;
import org.permea.core.Workers;
import org.permea.image.Distances;
import org.permea.image.Shape;

/** The local thickness of the pores and the grains: the size of the inscribed ball that each voxel is deepest in. */
final class LocalThickness {
    /** A ball counts this far beyond its radius, so that a wall's steps are not taken for narrow places. */
    private static final float SLACK = 1.5f;

    private final MaterialGrid materials;
    private final float[] radii;
    /** The ball's squared radius minus the squared distance from its centre. Near a wall the largest ball wins. */
    private final float[] depths;
    /** From the ball's centre to the voxel, along the axis that is being swept. No ball of an image is too large. */
    private final short[] offsets;

    private LocalThickness(MaterialGrid materials) {
        this.materials = materials;
        radii = new float[materials.voxels()];
        depths = new float[radii.length];
        offsets = new short[radii.length];
    }

    /** The radius of each voxel's ball, which is propagated from its centre by sweeps along the axes. */
    static float[] radii(MaterialGrid materials, Workers workers) {
        LocalThickness balls = new LocalThickness(materials);
        int[] size = materials.size;
        workers.forRanges(size[1] * size[2], 8, balls::markBorders);
        GridSweep.limitSlope(size, materials.dimension - 1, balls.radii, 1, workers);
        workers.forEach(size[materials.dimension - 1], balls::completeDistances);
        for (int a = 0; a < materials.dimension; a++) {
            workers.forRanges(materials.voxels(), (from, to) -> Arrays.fill(balls.offsets, from, to, (short) 0));
            GridSweep.along(size, a, workers, balls::propagate);
        }
        return balls.radii;
    }

    private void markBorders(int fromRow, int toRow) {
        for (int row = fromRow; row < toRow; row++) {
            int y = row % materials.size[1];
            int z = row / materials.size[1];
            for (int x = 0, voxel = materials.index(0, y, z); x < materials.size[0]; x++, voxel++) {
                radii[voxel] = materials.isAtBorder(x, y, z) ? 0 : Float.POSITIVE_INFINITY;
            }
        }
    }

    /** Turns the distances along the last axis into Euclidean ones, in one slice, or in 2D one row. */
    private void completeDistances(int layer) {
        Shape shape = new Shape(materials.size[0], materials.dimension == 2 ? 1 : materials.size[1], 1);
        float[] squares = new float[(int) shape.voxels()];
        int first = layer * squares.length;
        for (int i = 0; i < squares.length; i++) {
            squares[i] = radii[first + i] * radii[first + i];
        }
        Distances.spread(shape, new double[] {1, 1, 1}, squares, Progress.NONE);
        for (int i = 0; i < squares.length; i++) {
            float radius = (float) Math.sqrt(squares[i]);
            radii[first + i] = radius;
            depths[first + i] = (radius + SLACK) * (radius + SLACK);
        }
    }

    private void propagate(int first, int count, int step, int back) {
        int direction = Integer.signum(back);
        for (int i = 0, to = first; i < count; i++, to += step) {
            int from = to - back;
            // (d ± 1)² = d² ± 2d + 1
            float depth = depths[from] - (2 * direction * offsets[from] + 1);
            if (depth > depths[to] && materials.region(materials.at(from)) == materials.region(materials.at(to))) {
                depths[to] = depth;
                radii[to] = radii[from];
                offsets[to] = (short) (offsets[from] + direction);
            }
        }
    }
}
