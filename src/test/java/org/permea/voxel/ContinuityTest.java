package org.permea.voxel;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.permea.Fixtures.assertRelative;
import static org.permea.voxel.Media.OPEN;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.permea.core.Axis;
import org.permea.core.Progress;
import org.permea.core.VoxelSize;
import org.permea.image.Mask;
import org.permea.image.RandomMedia;
import org.permea.image.Sample;
import org.permea.image.Shape;
import org.permea.study.FlowModel;
import org.permea.study.Numerics;
import org.permea.study.PermeabilityStudy;

/**
 * k is continuous and monotone in each permeability. In the continuum, 0 ≤ d ln k / d ln kᵢ ≤ 1. The media are noise,
 * which has every kind of contact at edges and corners.
 */
class ContinuityTest {
    private static final VoxelSolver SOLVER = new VoxelSolver(1e-5, 3000, 1);
    /** What two solves may differ by. */
    private static final double NOISE = 1e-4;

    private static final double MAX_ELASTICITY = 1.25;

    /** Each voxel is in one of four phases, of which the first varies. */
    private record Medium(Shape shape, int[] labels, double[] phases, VoxelSize size, FlowModel model) {
        static Medium random(int seed) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            Shape shape = seed % 2 == 0 ? new Shape(11, 10, 1) : new Shape(6, 5, 5);
            boolean viscous = seed % 6 < 5 && seed % 12 != 10;
            double[] phases = {0, viscous ? OPEN : 1, Math.pow(10, -5 * random.nextDouble()), 0};
            int kinds = 2 + random.nextInt(3);
            int[] labels = random.ints(shape.voxels(), 0, 2 + kinds)
                    .map(draw -> draw < 4 ? draw / 2 : draw - 2)
                    .toArray();
            // A path along each axis is always there, so that no flow depends on the first phase alone.
            for (int at = 0; at < labels.length; at++) {
                int number = at;
                labels[at] = shape.axes().stream()
                                        .filter(axis -> shape.place(number, axis) > 0)
                                        .count()
                                < 2
                        ? 2
                        : labels[at];
            }
            FlowModel model = new FlowModel(
                    Boundary.values()[random.nextInt(3)],
                    viscous && random.nextInt(4) > 0 ? Walls.SMOOTH : Walls.VOXEL,
                    random.nextInt(4) == 0 ? 2 : 1,
                    viscous,
                    viscous && shape.nz() == 1 && random.nextInt(3) == 0 ? 1 + 5 * random.nextDouble() : OPEN);
            VoxelSize size = random.nextInt(3) == 0 ? new VoxelSize(1, 0.6, 1.7) : VoxelSize.UNIT;
            return new Medium(shape, labels, phases, size, model);
        }

        double k(double first, FlowModel equations) {
            Sample cubes = Media.of(shape, (x, y, z) -> {
                int label = labels[x + shape.nx() * (y + shape.ny() * z)];
                return label == 0 ? first : phases[label];
            });
            return alongX(new Sample(cubes.pores(), Optional.of(size), cubes.box(), cubes.medium()), equations);
        }

        double k(double first) {
            return k(first, model);
        }
    }

    private static double alongX(Sample sample, FlowModel model) {
        return new PermeabilityStudy(List.of(Axis.X), model, new Numerics.OnVoxels(SOLVER), false)
                .run(sample, Progress.NONE)
                .axes()
                .get(0)
                .k();
    }

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("permea.rounds", 12));
    }

    /** Sweeps a coefficient by factors of 4, and then bisects the steepest step, where a jump would be, down to 1 %. */
    private static void assertContinuousAndRising(DoubleUnaryOperator k, double from, double to) {
        double low = from;
        double atLow = 1;
        double atHigh = 0;
        double before = k.applyAsDouble(from);
        for (double x = from; x < to; x *= 4) {
            double now = k.applyAsDouble(4 * x);
            assertStep(x, 4, before, now);
            if (now / before > atHigh / atLow) {
                low = x;
                atLow = before;
                atHigh = now;
            }
            before = now;
        }
        for (double factor = 2; factor > 1.01; factor = Math.sqrt(factor)) {
            double middle = k.applyAsDouble(low * factor);
            assertStep(low, factor, atLow, middle);
            assertStep(low * factor, factor, middle, atHigh);
            if (middle / atLow > atHigh / middle) {
                atHigh = middle;
            } else {
                low *= factor;
                atLow = middle;
            }
        }
    }

    private static void assertStep(double x, double factor, double before, double after) {
        double step = Math.log(after / before);
        assertTrue(
                step > -NOISE && step < MAX_ELASTICITY * Math.log(factor) + NOISE,
                "from " + x + " to " + x * factor + ", k goes from " + before + " to " + after);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void inThePermeabilityOfAPhase(int seed) {
        assertContinuousAndRising(Medium.random(seed)::k, 1e-7, 1e3);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void asAPhaseBecomesSolidOrOpen(int seed) {
        Medium medium = Medium.random(seed);
        // Both a slip length and the conductance of a corner in Darcy flow vanish only as the root of the permeability.
        assertRelative(medium.k(0), medium.k(1e-20), NOISE);
        if (medium.model.viscous()) {
            assertRelative(medium.k(OPEN), medium.k(1e9), NOISE);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void asTwoPhasesBecomeOne(int seed) {
        Medium medium = Medium.random(seed);
        double other = medium.phases[2];
        assertStep(other / 1.001, 1.001, medium.k(other / 1.001), medium.k(other));
        assertStep(other, 1.001, medium.k(other), medium.k(other * 1.001));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void inTheDepthOfAMicromodel(int seed) {
        Medium medium = Medium.random(12 * seed);
        FlowModel m = medium.model;
        double phase = seed % 2 == 0 ? 0 : 1e-3;
        DoubleUnaryOperator byPlates =
                k -> medium.k(phase, new FlowModel(m.boundary(), m.walls(), m.refine(), true, Math.sqrt(12 * k)));
        assertContinuousAndRising(byPlates, 1e-5, 1e2);
        assertRelative(byPlates.applyAsDouble(OPEN), byPlates.applyAsDouble(1e9), NOISE);
    }

    /** The discs do not percolate, and many of their pores touch at corners. */
    @Test
    void poresThatTouchAtCornersGainNoShortCutFromThePhaseOrFromRefining() {
        Mask pores = RandomMedia.spheres(new Shape(96, 96, 1), 4, 0.3, 1, Progress.NONE);
        FlowModel plain = Media.brinkman(Boundary.SEALED);
        assertStep(
                0.99e-3,
                1.01 / 0.99,
                alongX(Media.filled(pores, 0.99e-3), plain),
                alongX(Media.filled(pores, 1.01e-3), plain));
        double[] refined = IntStream.of(3, 4)
                .mapToDouble(refine -> alongX(
                        Media.filled(pores, 1e-4), new FlowModel(Boundary.SEALED, Walls.SMOOTH, refine, true, OPEN)))
                .toArray();
        assertRelative(refined[0], refined[1], 0.03);
    }
}
