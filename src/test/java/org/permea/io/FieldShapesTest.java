package org.permea.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.real.FloatType;
import org.junit.jupiter.api.Test;
import org.permea.Fixtures;
import org.permea.image.Box;
import org.permea.image.Mask;
import org.permea.image.Picture;
import org.permea.image.Shape;

/** What is drawn over the fields of a slit, where the lines are known. */
class FieldShapesTest {
    private final Mask slit = Fixtures.mask(new Shape(41, 12, 1), (x, y, z) -> y >= 2 && y < 10);

    private Picture picture(Picture.Scale scale, IntToDoubleFunction value) {
        List<RandomAccessibleInterval<FloatType>> flow =
                List.of(slit.view(FloatType::new, voxel -> 1, 0), slit.view(FloatType::new, voxel -> 0, 0));
        return new Picture(
                "",
                slit.view(FloatType::new, voxel -> value.applyAsDouble((int) voxel % 41), Double.NaN),
                "",
                Optional.empty(),
                Box.whole(slit.shape()),
                Optional.of(new Picture.Field(scale, slit, flow)));
    }

    private static List<double[]> points(Picture picture) {
        List<double[]> points = new ArrayList<>();
        for (PathIterator path =
                        FieldShapes.lines(picture, ColourScale.of(picture), 0).getPathIterator(null);
                !path.isDone();
                path.next()) {
            points.add(new double[6]);
            path.currentSegment(points.get(points.size() - 1));
        }
        return points;
    }

    @Test
    void isobarsCrossItAtEvenSteps() {
        assertArrayEquals(
                IntStream.rangeClosed(1, 20)
                        .mapToDouble(level -> 0.5 + 2 * level)
                        .toArray(),
                points(picture(Picture.Scale.LEVEL, x -> x)).stream()
                        .mapToDouble(point -> point[0])
                        .distinct()
                        .sorted()
                        .toArray());
    }

    @Test
    void streamlinesRunAlongItFromEndToEnd() {
        List<double[]> points = points(picture(Picture.Scale.MAGNITUDE, x -> 1));
        assertArrayEquals(
                new double[] {3, 5, 7, 9},
                points.stream().mapToDouble(point -> point[1]).distinct().toArray());
        assertEquals(4, points.stream().filter(point -> point[0] > 40.6).count());
    }

    @Test
    void theSolidIsCoveredAndThePoresAreNot() {
        Path2D solid = FieldShapes.solid(slit, 0);
        assertTrue(solid.contains(3.5, 1.5) && solid.contains(40.5, 10.5) && !solid.contains(3.5, 2.5));
    }
}
