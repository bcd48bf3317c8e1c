package org.permea.voxel;

import java.util.function.IntToDoubleFunction;
import org.permea.linalg.BlockReals;
import org.permea.linalg.DictionaryVector;
import org.permea.linalg.Reals;

/**
 * A displacement V of the vertices that moves every wall one element into the solid, and fades two elements from it.
 *
 * <p>Its direction is that of the area vectors N = ∫∇φ of the open elements, averaged over the neighbouring vertices. A
 * staircase then moves as a whole, with the first layer of elements, and only well-resolved flow is strained.
 */
final class WallDisplacement {
    /** The weight of a vertex's own N, which decides where opposite walls cancel, as in a slit one element wide. */
    private static final double OWN_WEIGHT = 0.1;
    /** Off the wall, a mean of N that is shorter than this gives a proportionally shorter displacement. */
    private static final double FADING_LENGTH = 0.3;
    /** The most that a corner moves, in order that the walls on both of its sides move by 1. */
    private static final double MAX_MITRE = 2;
    /** Area vectors are multiples of a quarter, so anything below this is 0. */
    private static final double ZERO = 1e-6;

    private final Discretisation grid;
    private final DofMap nodes;
    private final WallFaces walls;
    /** 1 for an open element. A porous one has its coupling c, so that it moves rigidly where its flow matters. */
    private final DictionaryVector weights;

    private final Reals[] normals;
    private final Reals[] displacement;

    private WallDisplacement(Discretisation grid, WallFaces walls) {
        this.grid = grid;
        this.walls = walls;
        nodes = grid.vertices();
        weights = withPorous(grid.along(0).coupling()::get);
        normals = areaVectors(withPorous(s -> 0));
        displacement = zeros(grid.problem().dimensions());
        smooth(normals, displacement);
    }

    /** The indicator of the elements, with other values for the porous ones. */
    private DictionaryVector withPorous(IntToDoubleFunction ofPorous) {
        if (grid.porous().isEmpty()) {
            return grid.indicator();
        }
        float[] values = new float[grid.stream().count()];
        grid.workers().forRanges(values.length, (from, to) -> {
            for (int s = from; s < to; s++) {
                values[s] = grid.porous().get(s)
                        ? (float) ofPorous.applyAsDouble(s)
                        : grid.indicator().get(s);
            }
        });
        return DictionaryVector.of(values, grid.workers());
    }

    /** The components of V at the {@link Discretisation#vertices}, each in elements along its axis. */
    static Reals[] of(Discretisation grid, WallFaces walls) {
        return new WallDisplacement(grid, walls).normalised();
    }

    private Reals[] zeros(int count) {
        return grid.workers()
                .map(count, k -> grid.precision().zeros(nodes.count()))
                .toArray(new Reals[0]);
    }

    private Reals[] areaVectors(DictionaryVector open) {
        Reals[] sums = zeros(grid.problem().dimensions());
        double scale = 2.0 / grid.problem().element().corners();
        grid.loop().forEach(block -> {
            for (int axis = 0; axis < sums.length; axis++) {
                block.sum.clear();
                block.sum.get(1 << axis).combine(0, scale, block.load(0, open), 0, block.count());
                block.sum.scatter(nodes, sums[axis]);
            }
        });
        new BlockReals(grid.workers())
                .forRanges(sums, (axis, from, to) -> keepOutsideInPlace(sums[axis], axis, from, to));
        return sums;
    }

    /** A node may slide along the outside of the specimen, but not move it. */
    private void keepOutsideInPlace(Reals values, int axis, int from, int to) {
        for (int node = from; node < to; node++) {
            if ((walls.outsideNormals(node) >> axis & 1) == 1) {
                values.set(node, 0);
            }
        }
    }

    /**
     * Adds to each node the means of its elements, for each of some fields. They are scaled so that a flat wall keeps
     * half of its value.
     */
    private void smooth(Reals[] fields, Reals[] sums) {
        double scale = 2 / Math.pow(grid.problem().element().corners(), 2);
        grid.loop().forEach(block -> {
            Reals mean = block.sum.get(0);
            for (int k = 0; k < fields.length; k++) {
                block.sum.gatherSum(nodes, fields[k]);
                mean.addProduct(0, scale, block.load(0, weights), mean, 0, block.count());
                block.sum.scatterSum(nodes, sums[k]);
            }
        });
    }

    /** Scales V so that, around each node, the volume that it sweeps, Σ V·N, is the area of the wall. */
    private Reals[] normalised() {
        Reals[] work = zeros(4);
        Reals vectorArea = work[0];
        Reals faceArea = work[1];
        Reals meanLength = work[2];
        Reals swept = work[3];
        grid.workers().forRanges(nodes.count(), (from, to) -> {
            for (int axis = 0; axis < normals.length; axis++) {
                keepOutsideInPlace(displacement[axis], axis, from, to);
                meanLength.addProduct(1, 1, displacement[axis], displacement[axis], from, to);
                displacement[axis].combine(1, OWN_WEIGHT, normals[axis], from, to);
                vectorArea.addProduct(1, 1, normals[axis], normals[axis], from, to);
                swept.addProduct(1, 1, displacement[axis], displacement[axis], from, to);
            }
            for (int node = from; node < to; node++) {
                vectorArea.set(node, Math.sqrt(vectorArea.get(node)));
                double shortest = vectorArea.get(node) > ZERO ? ZERO : FADING_LENGTH;
                swept.set(node, 1 / Math.max(Math.sqrt(swept.get(node)), shortest));
                for (Reals normal : normals) {
                    faceArea.add(node, Math.abs(normal.get(node)));
                }
            }
            scale(swept, from, to);
            for (int axis = 0; axis < normals.length; axis++) {
                swept.addProduct(Math.signum(axis), 1, displacement[axis], normals[axis], from, to);
            }
        });
        // The means take the place of the normals, of which a plane has one too few.
        Reals[] means = {normals[0], normals[1], normals.length > 2 ? normals[2] : zeros(1)[0]};
        new BlockReals(grid.workers()).forRanges(means, (k, from, to) -> means[k].fill(0, from, to));
        smooth(new Reals[] {vectorArea, faceArea, swept}, means);
        mitre(means[0], means[1], meanLength, means[2]);
        return displacement;
    }

    /**
     * Where the normals around a node agree, the wall is resolved, and its area is that of the area vectors. Where they
     * cancel, as in a throat one voxel wide, the vectors cut the corners off, and the voxels' faces are nearer.
     *
     * @param squaredMean the square of the mean of N, which is overwritten
     */
    private void mitre(Reals vectorArea, Reals faceArea, Reals squaredMean, Reals swept) {
        Reals factors = squaredMean;
        grid.workers().forRanges(nodes.count(), (from, to) -> {
            for (int node = from; node < to; node++) {
                double area = vectorArea.get(node);
                double spread = 1 - squaredMean.get(node) / (area * area);
                area += (faceArea.get(node) - area) * spread * spread;
                factors.set(node, swept.get(node) > ZERO ? Math.min(MAX_MITRE, area / swept.get(node)) : 1);
            }
            scale(factors, from, to);
        });
    }

    private void scale(Reals factors, int from, int to) {
        for (Reals component : displacement) {
            component.addProduct(0, 1, factors, component, from, to);
        }
    }
}
