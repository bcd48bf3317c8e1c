package org.permea.io;

import ij.ImagePlus;
import ij.ImageStack;
import ij.VirtualStack;
import ij.measure.Calibration;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import org.permea.core.LengthUnit;
import org.permea.core.Progress;
import org.permea.image.Picture;
import org.permea.image.Shape;

/** A picture as a calibrated ImageJ stack: 8-bit for labels, 32-bit for anything else. */
public final class PictureImagePlus {
    private PictureImagePlus() {}

    public static ImagePlus of(Picture picture, Progress progress) {
        Shape shape = picture.shape();
        ImageStack stack = new ImageStack(shape.nx(), shape.ny());
        for (int z = 0; z < shape.nz(); z++) {
            progress.throwIfCancelled();
            stack.addSlice(slice(picture, z));
        }
        return of(picture, stack);
    }

    /** One that takes no memory, as it makes each slice when that is looked at. */
    public static ImagePlus virtual(Picture picture) {
        Shape shape = picture.shape();
        return of(picture, new VirtualStack(shape.nx(), shape.ny(), null, null) {
            @Override
            public int getSize() {
                return shape.nz();
            }

            @Override
            public ImageProcessor getProcessor(int slice) {
                return slice(picture, slice - 1);
            }

            @Override
            public String getSliceLabel(int slice) {
                return null;
            }
        });
    }

    private static ImageProcessor slice(Picture picture, int z) {
        ImageProcessor slice =
                new FloatProcessor(picture.shape().nx(), picture.shape().ny(), picture.slice(z));
        return picture.field().isPresent() ? slice : slice.convertToByte(false);
    }

    private static ImagePlus of(Picture picture, ImageStack stack) {
        ImagePlus image = new ImagePlus(picture.name(), stack);
        calibrate(image.getLocalCalibration(), picture);
        if (picture.field().isPresent()) {
            ColourScale scale = ColourScale.of(picture);
            image.setDisplayRange(scale.low(), scale.high());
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
