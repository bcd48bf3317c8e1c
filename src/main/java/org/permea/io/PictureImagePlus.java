package org.permea.io;

import ij.ImagePlus;
import ij.ImageStack;
import ij.measure.Calibration;
import ij.process.ByteProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import net.imglib2.Cursor;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.view.Views;
import org.permea.core.LengthUnit;
import org.permea.core.Progress;
import org.permea.image.Picture;
import org.permea.image.Shape;

/** A picture as a calibrated ImageJ stack: 8-bit for labels, 32-bit for anything else. */
public final class PictureImagePlus {
    private PictureImagePlus() {}

    public static ImagePlus of(Picture picture, Progress progress) {
        Shape shape = Shape.of(picture.values());
        boolean labels = picture.values().randomAccess().get() instanceof UnsignedByteType;
        ImageStack stack = new ImageStack(shape.nx(), shape.ny());
        Cursor<? extends RealType<?>> cursor =
                Views.flatIterable(picture.values()).cursor();
        double min = 0;
        double max = 0;
        for (int z = 0; z < shape.nz(); z++) {
            progress.throwIfCancelled();
            ImageProcessor slice =
                    labels ? new ByteProcessor(shape.nx(), shape.ny()) : new FloatProcessor(shape.nx(), shape.ny());
            for (int i = 0; i < slice.getPixelCount(); i++) {
                float value = cursor.next().getRealFloat();
                slice.setf(i, value);
                // Unlike Math.min, a comparison passes over NaN.
                min = value < min ? value : min;
                max = value > max ? value : max;
            }
            stack.addSlice(slice);
        }
        ImagePlus image = new ImagePlus(picture.name(), stack);
        calibrate(image.getLocalCalibration(), picture);
        if (!labels) {
            image.setDisplayRange(min, max);
        }
        return image;
    }

    private static void calibrate(Calibration calibration, Picture picture) {
        picture.voxelSize().ifPresent(size -> {
            LengthUnit unit = LengthUnit.suiting(size.dx());
            calibration.setUnit(unit.symbol());
            calibration.pixelWidth = unit.fromMetres(size.dx());
            calibration.pixelHeight = unit.fromMetres(size.dy());
            calibration.pixelDepth = unit.fromMetres(size.dz());
        });
        calibration.xOrigin = -picture.box().x();
        calibration.yOrigin = -picture.box().y();
        calibration.zOrigin = -picture.box().z();
        if (!picture.unit().isEmpty()) {
            calibration.setValueUnit(picture.unit());
        }
    }
}
