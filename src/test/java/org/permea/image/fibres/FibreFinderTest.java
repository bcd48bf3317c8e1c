package org.permea.image.fibres;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.permea.Fixtures.assertRelative;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.permea.core.Progress;

class FibreFinderTest {
    private static Optional<Fibres> find(GreyImage image) {
        return new FibreFinder(Optional.empty(), OptionalDouble.empty(), 1).find(image, Progress.NONE);
    }

    /** Every whole fibre is found to a part of a pixel on average. The fraction vouches for those that are cut. */
    private static void assertFinds(FibreSpecimen truth, Fibres found, double pixels) {
        double error = 0;
        List<Ellipse> inner = truth.fibres().stream()
                .filter(fibre -> Math.min(fibre.x(), fibre.y()) > fibre.semiMajor()
                        && Math.max(fibre.x(), fibre.y()) < truth.size() - fibre.semiMajor())
                .toList();
        for (Ellipse fibre : inner) {
            Ellipse nearest = found.outlines().stream()
                    .min(Comparator.comparingDouble(other -> Math.hypot(other.x() - fibre.x(), other.y() - fibre.y())))
                    .orElseThrow();
            double off = Math.hypot(nearest.x() - fibre.x(), nearest.y() - fibre.y());
            assertTrue(off < fibre.radius() / 2, fibre + " is missed");
            error += off + Math.abs(nearest.radius() - fibre.radius());
        }
        assertTrue(error / inner.size() < pixels, "mean error " + error / inner.size());
        assertTrue(found.outlines().size() <= truth.fibres().size());
        assertRelative(truth.fraction(), found.fraction(), 0.02);
    }

    @ParameterizedTest
    @CsvSource({
        "80, 4, 0.05, 0.55, 100, 0.9, 10",
        "120, 7, 0.05, 0.55, -100, 1.6, 15",
        "120, 8, 0.03, 0.75, 100, 1.2, 8",
        "140, 10, 0.2, 0.5, 100, 1, 10",
        "140, 6, 0, 0.1, -100, 1, 20",
        "360, 40, 0.1, 0.6, -100, 2, 25"
    })
    void touchingFibresOfAnySizeAndPolarityAreFound(
            int size, double radius, double variation, double fraction, double contrast, double blur, double noise) {
        FibreSpecimen truth = FibreSpecimen.random(size, radius, variation, fraction, 0, 11);
        Fibres found = find(truth.photo(contrast, blur, noise)).orElseThrow();
        assertEquals(contrast > 0, found.bright());
        assertFinds(truth, found, 0.25);
    }

    @Test
    void aBinaryImageNeedsNoPolarity() {
        FibreSpecimen truth = FibreSpecimen.random(110, 6, 0.05, 0.7, 0, 12);
        assertFinds(truth, find(truth.sharp(1)).orElseThrow(), 0.25);
        assertFalse(find(truth.sharp(1).binned(1, -1)).orElseThrow().bright());
    }

    @Test
    void ellipsesAreFoundBesideAResinChannelInUnevenLight() {
        FibreSpecimen truth =
                FibreSpecimen.random(170, 8, 0.05, 0.6, 0, 13).stretched(1.3).withChannel();
        GreyImage photo = truth.photo(100, 1, 8);
        for (int at = 0; at < photo.values().length; at++) {
            photo.values()[at] *= 0.75f + 0.5f * at / photo.values().length;
        }
        Fibres found = find(photo).orElseThrow();
        assertFinds(truth, found, 0.3);
        assertEquals(1.3, found.meanAspect(), 0.03);
    }

    @Test
    void oneCylinderIsOneFibreAndARoundTowIsMany() {
        FibreSpecimen one = new FibreSpecimen(100, List.of(Ellipse.circle(50, 50, 31)));
        assertFinds(one, find(one.sharp(1)).orElseThrow(), 0.25);
        FibreSpecimen tow = new FibreSpecimen(
                130,
                FibreSpecimen.random(130, 4, 0.03, 0.75, 0, 14).fibres().stream()
                        .filter(fibre -> Math.hypot(fibre.x() - 65, fibre.y() - 65) < 45)
                        .toList());
        assertFinds(tow, find(tow.photo(100, 1, 5)).orElseThrow(), 0.25);
    }

    @Test
    void noiseBlobsStripesAndGrainsAreNoFibres() {
        Random random = new Random(1);
        int size = 120;
        GreyImage noise = new GreyImage(size, size, new float[size * size]);
        GreyImage blobs = noise.blank();
        GreyImage stripes = noise.blank();
        for (int at = 0; at < size * size; at++) {
            noise.values()[at] = (float) random.nextGaussian();
            stripes.values()[at] = at % size % 20 < 12 ? 1 : 0;
        }
        GreyImage smooth = noise.blurred(3, Progress.NONE);
        for (int at = 0; at < size * size; at++) {
            blobs.values()[at] = Math.signum(smooth.values()[at]);
        }
        List<Ellipse> grains = new ArrayList<>();
        for (int k = 0; k < 70; k++) {
            double cut = random.nextDouble();
            grains.add(Ellipse.circle(random.nextDouble(size), random.nextDouble(size), 10 * Math.sqrt(1 - cut * cut)));
        }
        for (GreyImage image :
                List.of(noise, smooth, blobs, stripes, noise.blank(), new FibreSpecimen(size, grains).sharp(1))) {
            assertTrue(find(image).isEmpty());
            assertFalse(FibreFinder.plainlyShowsFibres(image, Progress.NONE));
        }
    }
}
