package org.permea.imagej;

import ij.ImagePlus;
import ij.gui.ImageRoi;
import ij.gui.Overlay;
import ij.process.ColorProcessor;
import net.imglib2.RandomAccess;
import net.imglib2.type.numeric.RealType;
import org.permea.image.Box;
import org.permea.image.Picture;

/** Lays what a dialog's options take as pore over the user's image, until the dialog closes. */
final class PorePreview implements AutoCloseable {
    private static final int COLOUR = 0xFF2020;
    private static final double OPACITY = 0.6;

    private final ImagePlus image;
    /** The image's own, which is put back. */
    private final Overlay own;

    PorePreview(ImagePlus image) {
        this.image = image;
        own = image.getOverlay();
    }

    /** Takes a picture that is 0 in the pores, and shows its part of the image's current slice. */
    void show(Picture pores) {
        Box box = pores.box();
        int slice = Math.max(0, Math.min(box.shape().nz() - 1, image.getCurrentSlice() - 1 - box.z()));
        ColorProcessor marks = new ColorProcessor(box.shape().nx(), box.shape().ny());
        RandomAccess<? extends RealType<?>> values = pores.values().randomAccess();
        for (int at = 0; at < marks.getPixelCount(); at++) {
            boolean isPore = values.setPositionAndGet(at % marks.getWidth(), at / marks.getWidth(), slice)
                            .getRealDouble()
                    == 0;
            marks.set(at, isPore ? COLOUR : 0);
        }
        ImageRoi layer = new ImageRoi(box.x(), box.y(), marks);
        layer.setZeroTransparent(true);
        layer.setOpacity(OPACITY);
        layer.setPosition(image.getStackSize() == 1 ? 0 : box.z() + slice + 1);
        image.setOverlay(new Overlay(layer));
    }

    @Override
    public void close() {
        image.setOverlay(own);
    }
}
