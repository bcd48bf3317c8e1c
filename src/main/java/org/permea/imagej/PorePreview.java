package org.permea.imagej;

import ij.ImagePlus;
import ij.gui.ImageRoi;
import ij.gui.Overlay;
import ij.process.ColorProcessor;
import java.util.Optional;
import org.permea.image.Box;
import org.permea.image.Picture;

/** Lays what a dialog's options take as pore over the user's image. */
final class PorePreview {
    private static final int COLOUR = 0xFF2020;
    private static final double OPACITY = 0.6;

    private final ImagePlus image;
    /** The image's own, which is put back. */
    private final Overlay own;

    private Picture shown;

    PorePreview(ImagePlus image) {
        this.image = image;
        own = image.getOverlay();
    }

    /** @param pores 0 in the pores; empty to leave the image as it was */
    void show(Optional<Picture> pores) {
        if (pores.orElse(null) != shown) {
            shown = pores.orElse(null);
            image.setOverlay(pores.map(this::layer).orElse(own));
        }
    }

    /** Its part of the slice that is in view. */
    private Overlay layer(Picture pores) {
        Box box = pores.box();
        int slice = Math.max(
                0,
                Math.min(
                        box.shape().nz() - 1,
                        (image.isHyperStack() ? image.getSlice() : image.getCurrentSlice()) - 1 - box.z()));
        ColorProcessor marks = new ColorProcessor(box.shape().nx(), box.shape().ny());
        float[] values = pores.slice(slice);
        for (int at = 0; at < values.length; at++) {
            marks.set(at, values[at] == 0 ? COLOUR : 0);
        }
        ImageRoi layer = new ImageRoi(box.x(), box.y(), marks);
        layer.setZeroTransparent(true);
        layer.setOpacity(OPACITY);
        return new Overlay(layer);
    }
}
