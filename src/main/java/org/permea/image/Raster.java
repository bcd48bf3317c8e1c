package org.permea.image;

import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import net.imglib2.view.Views;
import org.permea.core.InputException;

/** The pixel values of an image, which are read on demand. So an image need not fit in memory. */
public record Raster(Shape shape, Rows rows) {
    /** Reads. Threads may do so at the same time. */
    public interface Rows {
        /** Puts some whole rows of a slice at the start of an array. */
        void read(int z, int fromRow, int toRow, double[] into);
    }

    /** Of an ImgLib2 image of two or three dimensions, which are x, y and z. */
    public static Raster of(RandomAccessibleInterval<? extends RealType<?>> image) {
        if (image.numDimensions() < 2 || image.numDimensions() > 3) {
            throw new InputException("The image has " + image.numDimensions() + " dimensions. Give one of two or three,"
                    + " such as a view from Views.hyperSlice.");
        }
        if (image.numDimensions() == 2) {
            return of(Views.addDimension(image, 0, 0));
        }
        RandomAccessibleInterval<? extends RealType<?>> stack = Views.zeroMin(image);
        Shape shape = Shape.of(stack);
        return new Raster(shape, (z, fromRow, toRow, into) -> {
            Box band = new Box(0, fromRow, z, new Shape(shape.nx(), toRow - fromRow, 1));
            int at = 0;
            for (RealType<?> pixel : Views.flatIterable(Views.interval(stack, band.interval()))) {
                into[at++] = Segmentation.stored(pixel.getRealDouble());
            }
        });
    }

    public Raster map(DoubleUnaryOperator change) {
        return new Raster(shape, (z, fromRow, toRow, into) -> {
            rows.read(z, fromRow, toRow, into);
            for (int at = 0; at < (toRow - fromRow) * shape.nx(); at++) {
                into[at] = change.applyAsDouble(into[at]);
            }
        });
    }

    /** Whether any value passes a test. */
    public boolean any(DoublePredicate test) {
        Pixels pixels = new Pixels(Scan.of("", this), Box.whole(shape));
        for (long left = shape.voxels(); left > 0; left--) {
            if (test.test(pixels.next())) {
                return true;
            }
        }
        return false;
    }
}
