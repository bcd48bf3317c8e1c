package org.permea.voxel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.permea.Fixtures.assertContains;
import static org.permea.Fixtures.assertRelative;
import static org.permea.voxel.Media.OPEN;
import static org.permea.voxel.Media.brinkman;
import static org.permea.voxel.Media.darcy;
import static org.permea.voxel.Media.flow;
import static org.permea.voxel.Media.k;
import static org.permea.voxel.Media.solve;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.permea.Fixtures;
import org.permea.core.Axis;
import org.permea.core.Progress;
import org.permea.core.VoxelSize;
import org.permea.image.Mask;
import org.permea.image.RandomMedia;
import org.permea.image.Sample;
import org.permea.image.Shape;
import org.permea.study.FlowModel;
import org.permea.study.PermeabilityResult;

/** Flow through voxels that have a permeability. */
class BrinkmanTest {
    private static final Mask PACK = RandomMedia.spheres(new Shape(32, 32, 32), 5, 0.3, 2, Progress.NONE);

    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 0.05, 0.5, 4, 40, 400})
    void theFilledChannelIsExact(double k0) {
        double lambda = 32 / (2 * Math.sqrt(k0));
        PermeabilityResult result = solve(Media.of(new Shape(9, 32, 1), (x, y, z) -> k0), brinkman(Boundary.SEALED));
        assertRelative(k0 * (1 - Math.tanh(lambda) / lambda), k(result, 0), 1e-3);
    }

    @ParameterizedTest
    @CsvSource({"1e2,1", "1e6,1", "1e10,1", "1e2,24", "1e6,24", "1e10,24"})
    void layersGiveTheirMeansInFewIterations(double contrast, int depth) {
        int plain = flow(solve(Media.of(PACK), brinkman(Boundary.SYMMETRIC)), 0).iterations();
        // Far below the square of a layer's thickness, where Brinkman's shear layers are thin.
        double high = 1e-3;
        Sample layers = Media.of(new Shape(32, 20, depth), (x, y, z) -> x % 16 < 10 ? high : high / contrast);
        for (Boundary boundary : List.of(Boundary.SYMMETRIC, Boundary.PERIODIC)) {
            for (FlowModel model : List.of(brinkman(boundary), darcy(boundary, 1))) {
                PermeabilityResult result = solve(layers, model);
                assertEquals(List.of(), result.warnings());
                assertRelative(16 * high / (10 + 6 * contrast), k(result, 0), 1e-3);
                assertRelative(high * (10 + 6 / contrast) / 16, k(result, 1), model.viscous() ? 0.01 : 1e-6);
                int most =
                        Math.max(flow(result, 0).iterations(), flow(result, 1).iterations());
                assertTrue(most <= 20 && most <= 3 * plain, most + " against " + plain);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void openFluidBeforeATightPlugGivesThePlugsFlow(Boundary boundary) {
        Sample plugged = Media.of(new Shape(32, 16, 16), (x, y, z) -> x >= 8 && x < 20 ? 1e-10 : OPEN);
        PermeabilityResult result = solve(plugged, brinkman(boundary));
        assertRelative(32e-10 / 12, k(result, 0), 1e-3);
        assertEquals(1, flow(result, 0).tortuosity(), 0.03);
        assertTrue(flow(result, 0).iterations() < 30);
    }

    /** Beavers and Joseph's geometry, for Brinkman's equation: an open gap of 6 beside a porous bed of 10. */
    @Test
    void aGapBesideAPorousBedIsExact() {
        double ell = 1.5;
        double t = Math.tanh(10 / ell);
        double slip = (3 + ell * t) / (1.0 / 6 + t / ell);
        double exact = (18 + 3 * slip + 10 * ell * ell + (slip - ell * ell) * ell * t) / 16;
        Sample half = Media.of(new Shape(5, 33, 1), (x, y, z) -> y == 32 ? 0 : y < 6 || y >= 26 ? OPEN : ell * ell);
        assertRelative(exact * 32 / 33, k(solve(half, brinkman(Boundary.SEALED), Solves.TIGHT), 0), 1e-6);
    }

    @ParameterizedTest
    @EnumSource
    void aPhaseThatClosesBecomesSolidOfEitherWall(Walls walls) {
        FlowModel model = new FlowModel(Boundary.SEALED, walls, 1, true, OPEN);
        // Noise has pores that touch only at edges and corners, which must not leak.
        for (Mask pores : List.of(
                PACK, Fixtures.noise(new Shape(14, 14, 14), 0.45, 3), Fixtures.noise(new Shape(30, 30, 1), 0.72, 3))) {
            PermeabilityResult solid = solve(Media.of(pores), model);
            PermeabilityResult tight = solve(Media.filled(pores, 1e-14), model);
            assertRelative(k(solid, 0), k(tight, 0), 2e-3);
            assertRelative(flow(solid, 0).tortuosity(), flow(tight, 0).tortuosity(), 5e-3);
        }
    }

    @Test
    void aPhaseThatOpensBecomesPoreAndKRisesAllTheWay() {
        double before = 0;
        for (double k = 1e-6; k < 2e8; k *= 100) {
            double now = k(solve(Media.filled(PACK, k), brinkman(Boundary.SEALED)), 0);
            assertTrue(now > before * (1 - 1e-3), k + " gives " + now);
            before = now;
        }
        assertRelative(
                k(solve(Media.of(Fixtures.mask(PACK.shape(), (x, y, z) -> true)), brinkman(Boundary.SEALED)), 0),
                before,
                1e-3);
    }

    @Test
    void poresThatTouchOnlyAtCornersDoNotShortATightMedium() {
        Sample chain = Media.of(new Shape(12, 12, 1), (x, y, z) -> x == y ? OPEN : 1e-8);
        assertTrue(k(solve(chain, brinkman(Boundary.SYMMETRIC)), 0) < 1e-7);
    }

    @Test
    void sealedPoresInATightMediumHaveTheSameFlowAtAnyContrast() {
        Mask grains = RandomMedia.spheres(new Shape(64, 64, 1), 4, 0.75, 1, Progress.NONE);
        Mask vugs = Fixtures.mask(grains.shape(), (x, y, z) -> grains.runAt(x, y, z) < 0);
        PermeabilityResult mild = solve(Media.filled(vugs, 1e-6), brinkman(Boundary.SYMMETRIC));
        PermeabilityResult extreme = solve(Media.filled(vugs, 1e-10), brinkman(Boundary.SYMMETRIC));
        assertRelative(k(mild, 0) * 1e-4, k(extreme, 0), 5e-3);
        assertRelative(flow(mild, 0).tortuosity(), flow(extreme, 0).tortuosity(), 0.01);
    }

    @Test
    void aCheckerboardTendsToTheGeometricMean() {
        Sample board = Media.of(new Shape(4, 4, 1), (x, y, z) -> (x + y) % 2 == 0 ? 1 : 9);
        double[] errors = IntStream.of(4, 16, 64)
                .mapToDouble(refine -> k(solve(board, darcy(Boundary.PERIODIC, refine), Solves.TIGHT), 0) / 3 - 1)
                .toArray();
        assertContains(
                "k is too high",
                solve(board, darcy(Boundary.PERIODIC, 1)).warnings().toString());
        // The pressure at a corner goes as r^λ with λ = (4/π) atan(1/3), so the error falls as h^2λ.
        double fall = Math.pow(4, 8 / Math.PI * Math.atan(1.0 / 3));
        assertRelative(fall, errors[0] / errors[1], 0.1);
        assertEquals(0, (fall * errors[2] - errors[1]) / (fall - 1), 1e-3);
    }

    @Test
    void aMediumThatConductsBetterAlongOneAxisIsAnEvenOneSqueezed() {
        double[] values = new Random(4)
                .doubles(8 * 7 * 6)
                .map(share -> Math.pow(10, 3 * share))
                .toArray();
        Media.Field even = (x, y, z) -> values[x + 8 * (y + 7 * z)];
        Shape shape = new Shape(8, 7, 6);
        Sample plain = Media.of(shape, even);
        Sample stretched =
                new Sample(plain.pores(), Optional.of(new VoxelSize(1, 0.5, 4)), plain.box(), plain.medium());
        Sample uneven = Media.of(shape, even, (x, y, z) -> 4 * even.at(x, y, z), (x, y, z) -> even.at(x, y, z) / 16);
        PermeabilityResult expected = solve(stretched, darcy(Boundary.SEALED, 2), Solves.TIGHT);
        PermeabilityResult actual = solve(uneven, darcy(Boundary.SEALED, 2), Solves.TIGHT);
        assertRelative(k(expected, 0), k(actual, 0), 1e-6);
        assertRelative(4 * k(expected, 1), k(actual, 1), 1e-6);
        assertRelative(k(expected, 2) / 16, k(actual, 2), 1e-6);
    }

    @Test
    void eachAxisOfABrinkmanMediumHasItsOwnPermeability() {
        PermeabilityResult result =
                solve(Media.of(new Shape(32, 32, 1), (x, y, z) -> 4, (x, y, z) -> 0.25), brinkman(Boundary.SEALED));
        assertRelative(4 * (1 - Math.tanh(8) / 8), k(result, 0), 1e-3);
        assertRelative(0.25 * (1 - 1.0 / 32), k(result, 1), 1e-3);
    }

    @Test
    void onRandomMapsTheToleranceHoldsAndDarcyFlowIsWithinItsBounds() {
        for (int seed = 0; seed < 24; seed++) {
            Random random = new Random(seed);
            Shape shape = new Shape(
                    2 + random.nextInt(14), 2 + random.nextInt(14), seed % 2 == 0 ? 1 : 2 + random.nextInt(8));
            double decades = 1 + random.nextInt(8);
            double[] values = random.doubles(shape.voxels())
                    .map(share -> Math.pow(10, 1 - decades * share))
                    .toArray();
            Sample sample = Media.of(shape, (x, y, z) -> values[x + shape.nx() * (y + shape.ny() * z)]);
            Boundary boundary = Boundary.values()[seed % 3];
            for (FlowModel model : List.of(brinkman(boundary), darcy(boundary, 1 + seed % 2))) {
                PermeabilityResult result = solve(sample, model);
                double k = k(solve(sample, model, new VoxelSolver(1e-6, 1000, 2)), 0);
                assertRelative(k, k(result, 0), 1e-3);
                assertRelative(
                        k(result, 0),
                        Solves.mean(flow(result, 0).field().orElseThrow().velocity(Axis.X, 1)),
                        1e-5);
                assertTrue(k <= sample.permeabilities().orElseThrow().arithmeticMean(Axis.X));
                assertTrue(model.viscous()
                        || k >= sample.permeabilities().orElseThrow().harmonicMean(Axis.X));
            }
        }
    }

    @Test
    void aShallowModelIsDarcyFlowInItsPores() {
        Mask discs = RandomMedia.spheres(new Shape(200, 200, 1), 6, 0.7, 1, Progress.NONE);
        double depth = 0.002;
        PermeabilityResult etched = solve(Media.of(discs), new FlowModel(Boundary.SEALED, Walls.VOXEL, 1, true, depth));
        Sample map = Media.of(discs.shape(), (x, y, z) -> discs.runAt(x, y, z) >= 0 ? depth * depth / 12 : 0);
        assertRelative(k(solve(map, darcy(Boundary.SEALED, 1)), 0), k(etched, 0), 2e-3);
    }

    @Test
    void aChannelWithADepthIsTheDuct() {
        FlowModel etched = new FlowModel(Boundary.SEALED, Walls.SMOOTH, 1, true, 8);
        double averaged = k(solve(Media.of(Fixtures.mask(new Shape(4, 80, 1), (x, y, z) -> true)), etched), 0);
        double duct =
                k(solve(Media.of(Fixtures.mask(new Shape(4, 80, 8), (x, y, z) -> true)), brinkman(Boundary.SEALED)), 0);
        assertRelative(duct, averaged, 0.01);
    }
}
