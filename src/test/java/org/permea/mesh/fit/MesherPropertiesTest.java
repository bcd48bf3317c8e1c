package org.permea.mesh.fit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.permea.Fixtures.mask;
import static org.permea.Fixtures.noise;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.permea.core.Progress;
import org.permea.core.Workers;
import org.permea.image.Box;
import org.permea.image.Mask;
import org.permea.image.Permeabilities;
import org.permea.image.PorousMedium;
import org.permea.image.RandomMedia;
import org.permea.image.Sample;
import org.permea.image.Shape;
import org.permea.mesh.Mesh;

/** What holds for the mesh of any image. */
class MesherPropertiesTest {
    private static final double[] SIZES = {1, 1, 2, 4, 0.7};

    static IntStream seeds() {
        return IntStream.range(0, 36);
    }

    static IntStream moreSeeds() {
        return IntStream.range(36, 1500);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aRandomImageGivesAValidMesh(int seed) {
        Random random = new Random(seed * 7919L);
        random.nextInt();
        boolean phased = seed % 3 == 2;
        boolean periodic = random.nextInt(3) == 0;
        double size = SIZES[random.nextInt(SIZES.length)];
        int side = seed % 2 == 0 ? 36 : size < 1 ? 3 : size > 1 ? 12 : 7;
        Shape shape = new Shape(
                4 + random.nextInt(side), 4 + random.nextInt(side), seed % 2 == 0 ? 1 : 4 + random.nextInt(side));
        Mask open = pores(shape, random);
        Sample sample = phased
                ? withPhases(open, pores(shape, random), pores(shape, random))
                : new Sample(open, Optional.empty(), Box.whole(shape));
        assertValidMeshes(sample, size, periodic);
    }

    /** These are several blocks across, and have pores so wide that cubes touch the walls and cells leave the halos. */
    @ParameterizedTest
    @CsvSource({
        "'200,196', 30, 6, true, false",
        "'196,100', 9, 2, false, true",
        "'41,20,12', 5, 4, true, false",
        "'40,14,14', 6, 2, false, true"
    })
    void anImageOfManyBlocksGivesOneValidMeshOnAnyThreads(
            String sides, double radius, double size, boolean periodic, boolean phased) {
        Sample sample = grains(Shape.parse(sides), radius, phased, 1);
        assertValidMeshes(sample, size, periodic);
        Mesher mesher = new Mesher(Mesher.Kind.SMOOTH, size, periodic);
        Mesh one = meshOn(1, mesher, sample);
        Mesh many = meshOn(4, mesher, sample);
        assertArrayEquals(one.allCorners(), many.allCorners());
        IntStream.range(0, one.vertices()).forEach(vertex -> assertArrayEquals(one.point(vertex), many.point(vertex)));
        IntStream.range(0, one.sides()).forEach(side -> assertEquals(one.across(side), many.across(side)));
    }

    /** Unchecked, a collapse folds a wall in the first, and the cells at a diagonal contact stay poor in the second. */
    @ParameterizedTest
    @ValueSource(ints = {399, 425})
    void aHardImageGivesAValidMesh(int seed) {
        aRandomImageGivesAValidMesh(seed);
    }

    @Test
    void wallsDoNotFoldWhereTheyMeetAnInterface() {
        MeshedSample.of(grains(new Shape(22, 20, 16), 4, true, 6), new Mesher(Mesher.Kind.SMOOTH, 3.5, true))
                .assertNothingLiesBeyondTheBoundary();
    }

    @Tag("study")
    @ParameterizedTest
    @MethodSource("seeds")
    void widePoresGiveValidMeshes(int seed) {
        Shape shape = new Shape(16 + seed, 14 + seed % 7, 14 + seed % 4);
        assertValidMeshes(grains(shape, 3 + seed % 5, seed % 3 == 0, seed), 1.5 + seed % 4, seed % 5 < 2);
    }

    private static Sample grains(Shape shape, double radius, boolean phased, int seed) {
        Mask open = RandomMedia.spheres(shape, radius, 0.6, seed, Progress.NONE);
        return phased
                ? withPhases(
                        open,
                        RandomMedia.spheres(shape, radius, 0.4, seed + 1, Progress.NONE),
                        RandomMedia.spheres(shape, radius, 0.4, seed + 2, Progress.NONE))
                : new Sample(open, Optional.empty(), Box.whole(shape));
    }

    private static Mesh meshOn(int threads, Mesher mesher, Sample sample) {
        try (Workers workers = new Workers(threads, Progress.NONE)) {
            return mesher.mesh(sample, sample.permeable(), 0, workers, Progress.NONE)
                    .mesh();
        }
    }

    private static void assertValidMeshes(Sample sample, double size, boolean periodic) {
        boolean phased = sample.medium().isPresent();
        Shape shape = sample.pores().shape();
        MeshedSample smooth = MeshedSample.of(sample, new Mesher(Mesher.Kind.SMOOTH, size, periodic));
        smooth.assertNoCellIsInverted();
        smooth.assertNothingLiesBeyondTheBoundary();
        int mostAtAnEdge = smooth.assertTheSurfaceIsClosed();
        assertTrue(phased || mostAtAnEdge == 2, "the walls are no manifold");
        smooth.assertEachCentreIsInItsOwnMaterial();
        smooth.assertJoinedAs(sample.permeable(), cell -> true);
        smooth.assertJoinedAs(sample.pores(), smooth.pores()::isOpen);
        double least = smooth.leastAngle();
        assertTrue(least >= (shape.dimensions() == 2 ? 20 : 8), least + " degrees");
        MeshedSample stepped = MeshedSample.of(sample, new Mesher(Mesher.Kind.STEPPED, 1, periodic));
        assertEquals(stepped.eulerCharacteristic(), smooth.eulerCharacteristic());
        assertEquals(0, stepped.volumeError(), phased ? 0.1 : 1e-12);

        MeshedSample boxes = MeshedSample.of(sample, new Mesher(Mesher.Kind.BOXES, 1, periodic));
        boxes.assertNoCellIsInverted();
        boxes.assertEachCentreIsInItsOwnMaterial();
        boxes.assertJoinedAs(sample.permeable(), cell -> true);
        assertEquals(0, boxes.volumeError(), 1e-12);
    }

    @Tag("study")
    @ParameterizedTest
    @MethodSource("moreSeeds")
    void manyRandomImagesGiveValidMeshes(int seed) {
        aRandomImageGivesAValidMesh(seed);
    }

    /** Noise, or grains or pores that are around, with a pore in the first voxel so that there is one. */
    private static Mask pores(Shape shape, Random random) {
        double share = 0.25 + 0.5 * random.nextDouble();
        int kind = random.nextInt(3);
        int least = shape.axes().stream().mapToInt(shape::along).min().orElseThrow();
        Mask drawn = kind == 0
                ? noise(shape, share, random.nextLong())
                : RandomMedia.spheres(
                        shape, Math.min(1 + random.nextInt(4), least / 2), share, random.nextInt(), Progress.NONE);
        return mask(shape, (x, y, z) -> x + y + z == 0 || drawn.runAt(x, y, z) >= 0 != (kind == 2));
    }

    /** Open pore, and where there is none the first phase, and then the second. */
    static Sample withPhases(Mask open, Mask first, Mask second) {
        List<Mask> masks = List.of(open, first, second);
        ByteArrayOutputStream phaseOf = new ByteArrayOutputStream();
        Mask permeable = mask(open.shape(), (x, y, z) -> {
            OptionalInt phase = IntStream.range(0, 3)
                    .filter(i -> masks.get(i).runAt(x, y, z) >= 0)
                    .findFirst();
            phase.ifPresent(phaseOf::write);
            return phase.isPresent();
        });
        byte[] phases = phaseOf.toByteArray();
        float[] values = new float[phases.length];
        for (int voxel = 0; voxel < values.length; voxel++) {
            values[voxel] = 1e-15f / phases[voxel];
        }
        PorousMedium medium =
                new PorousMedium(new Permeabilities(permeable, List.of(values)), List.of("pore", "1", "2"), phases);
        return new Sample(open, Optional.empty(), Box.whole(open.shape()), Optional.of(medium));
    }
}
