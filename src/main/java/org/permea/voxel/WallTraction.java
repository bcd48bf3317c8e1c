package org.permea.voxel;

import java.util.Arrays;
import java.util.List;
import org.permea.linalg.Reals;

/**
 * The viscous traction on the walls, summed by voxel. It is found by the consistent boundary flux method: at each wall
 * vertex, the residual R of the open elements' momentum equation over the wall area A that the vertex stands for.
 *
 * <p>A quarter of each wall face belongs to each of its corners. The sums of those quarters along each axis are the
 * components of the vertex's area vector, whose length A is the area of the wall that the staircase samples.
 */
final class WallTraction {
    /** The bits in which the quarter faces at a node are counted, for each axis. */
    private static final int BITS = 3;

    /** For each voxel, the area of its walls. */
    final float[] area;
    /** The integral of the traction's magnitude over that. */
    final float[] force;
    /** The volume that its walls sweep as they retreat by one element; the specimen's outside stays. */
    final float[] swept;

    private final WallFaces walls;
    private final Staircase[] staircases = new Staircase[1 << 3 * BITS];
    /** For each node, the index of its staircase. */
    private final short[] counts;
    /** |R|/A at each node. */
    private final Reals traction;

    /**
     * The smooth wall that the quarter faces at a vertex sample.
     *
     * @param areaShare the part of its area that falls to one quarter face, by the axis of the face's normal
     * @param sweptShare likewise, the part of the volume that it sweeps
     */
    private record Staircase(double area, double[] areaShare, double[] sweptShare) {
        static Staircase of(int counts, Q1Element element) {
            double[] count = new double[3];
            double[] quarter = new double[3];
            double squaredArea = 0;
            double squaredCount = 0;
            for (int axis = 0; axis < 3; axis++) {
                count[axis] = counts >> BITS * axis & (1 << BITS) - 1;
                quarter[axis] = element.volume() / element.spacing(axis) / 4;
                squaredArea += count[axis] * quarter[axis] * count[axis] * quarter[axis];
                squaredCount += count[axis] * count[axis];
            }
            Staircase staircase = new Staircase(Math.sqrt(squaredArea), new double[3], new double[3]);
            for (int axis = 0; axis < 3; axis++) {
                staircase.areaShare[axis] = quarter[axis] * quarter[axis] * count[axis] / staircase.area;
                staircase.sweptShare[axis] = element.volume() / 4 * count[axis] / Math.sqrt(squaredCount);
            }
            return staircase;
        }
    }

    /** @param reaction work space: a vector on the vertices for each component */
    WallTraction(Discretisation grid, BodyForce driving, Reals[] solution, WallFaces walls, Reals[] reaction) {
        this.walls = walls;
        Arrays.setAll(staircases, index -> Staircase.of(index, grid.problem().element()));
        counts = new short[grid.vertices().count()];
        grid.loop().forEach(block -> countQuarterFaces(block, block.corners(grid.vertices())));
        new StokesSystem(grid).reaction(driving, solution, reaction);
        traction = reaction[0];
        grid.workers().forRanges(counts.length, (from, to) -> {
            for (int node = from; node < to; node++) {
                if (counts[node] != 0) {
                    traction.set(node, magnitude(reaction, node, driving.axis()) / staircases[counts[node]].area);
                }
            }
        });
        List<float[]> sums = grid.workers()
                .map(3, k -> new float[(int) grid.problem().pores().count()]);
        area = sums.get(0);
        force = sums.get(1);
        swept = sums.get(2);
        grid.loop().forEach(block -> addFaces(block, block.corners(grid.vertices())));
    }

    private void countQuarterFaces(ElementBlock block, int[][] corners) {
        for (int s = block.from(); s < block.to(); s++) {
            for (int left = walls.of(s); left != 0; left &= left - 1) {
                int face = Integer.numberOfTrailingZeros(left);
                for (int corner = 0; corner < 4; corner++) {
                    counts[WallFaces.node(corners, s - block.from(), face, corner)] += (short) (1 << BITS * (face / 2));
                }
            }
        }
    }

    /** A component that is constrained on a symmetry plane has a reaction there, which its mirror image cancels. */
    private double magnitude(Reals[] reaction, int node, int flowAxis) {
        int planes = walls.symmetryNormals(node);
        double squares = 0;
        for (int axis = 0; axis < reaction.length; axis++) {
            if (axis == flowAxis || (planes & (1 << axis | 1 << flowAxis)) == 0) {
                squares += reaction[axis].get(node) * reaction[axis].get(node);
            }
        }
        return Math.sqrt(squares);
    }

    private void addFaces(ElementBlock block, int[][] corners) {
        int[] voxels = block.voxels();
        for (int i = 0; i < block.count(); i++) {
            for (int left = walls.of(block.from() + i); left != 0; left &= left - 1) {
                int face = Integer.numberOfTrailingZeros(left);
                double ofArea = 0;
                double ofForce = 0;
                double ofSwept = 0;
                for (int corner = 0; corner < 4; corner++) {
                    int node = WallFaces.node(corners, i, face, corner);
                    Staircase staircase = staircases[counts[node]];
                    ofArea += staircase.areaShare[face / 2];
                    ofForce += staircase.areaShare[face / 2] * traction.get(node);
                    ofSwept += staircase.sweptShare[face / 2];
                }
                area[voxels[i]] += (float) ofArea;
                force[voxels[i]] += (float) ofForce;
                swept[voxels[i]] += walls.isOutside(block.from() + i, face) ? 0 : (float) ofSwept;
            }
        }
    }
}
