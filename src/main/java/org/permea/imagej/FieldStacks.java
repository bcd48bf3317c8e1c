package org.permea.imagej;

import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import java.awt.Color;
import java.awt.geom.Path2D;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import org.permea.core.Memory;
import org.permea.core.Progress;
import org.permea.image.Mask;
import org.permea.image.Picture;
import org.permea.io.ColourScale;
import org.permea.io.FieldShapes;
import org.permea.io.PictureImagePlus;

/**
 * Makes the stacks that pictures are shown as: a field in colours, under its solid, its lines and a calibration bar.
 */
final class FieldStacks {
    private static final int WINDOW_PIXELS = 420;

    private final Progress progress;
    /** The fields of a run share the shapes of their solid. */
    private final Map<Mask, Path2D[]> solids = new IdentityHashMap<>();

    FieldStacks(Progress progress) {
        this.progress = progress;
    }

    /** A stack that would take over a quarter of the free memory is a virtual one, so that the result is not lost. */
    ImagePlus of(Picture picture) {
        Optional<ColourScale> colours = ColourScale.ofAny(picture);
        ImagePlus image = Memory.fits(4.0 * Float.BYTES * picture.shape().voxels())
                ? PictureImagePlus.of(picture, colours, progress)
                : PictureImagePlus.virtual(picture, colours);
        picture.field().ifPresent(field -> {
            ColourScale scale = colours.orElseThrow();
            image.setLut(scale.lut());
            if (field.marks() != Picture.Marks.NONE) {
                image.setOverlay(overlay(picture, field, scale));
            }
        });
        return image;
    }

    private Overlay overlay(Picture picture, Picture.Field field, ColourScale scale) {
        int slices = picture.shape().nz();
        Path2D[] solid = solids.computeIfAbsent(field.open(), open -> new Path2D[slices]);
        Overlay overlay = new Overlay();
        for (int z = 0; z < slices; z++) {
            progress.throwIfCancelled();
            solid[z] = solid[z] == null ? FieldShapes.solid(field.open(), z) : solid[z];
            int position = slices == 1 ? 0 : z + 1;
            add(overlay, solid[z], "solid", position).ifPresent(shape -> shape.setFillColor(ColourScale.SOLID));
            if (field.marks() == Picture.Marks.ALL) {
                add(
                                overlay,
                                FieldShapes.lines(picture, scale, z),
                                field.flow().isEmpty() ? "isobars" : "streamlines",
                                position)
                        .ifPresent(shape -> shape.setStrokeColor(Color.WHITE));
            }
        }
        overlay.add(new CalibrationBar());
        overlay.selectable(false);
        return overlay;
    }

    /** Adds a path to an overlay, for one slice or with 0 for all, unless it is empty. */
    static Optional<Roi> add(Overlay overlay, Path2D path, String name, int position) {
        if (path.getCurrentPoint() == null) {
            return Optional.empty();
        }
        Roi shape = new ShapeRoi(0, 0, path);
        shape.setPosition(position);
        overlay.add(shape, name);
        return Optional.of(shape);
    }

    /** Shows the middle slice, and makes the window of a small image large enough to read. */
    static void enlarge(ImagePlus image) {
        image.setSlice((image.getStackSize() + 1) / 2);
        int zoom = Math.min(32, WINDOW_PIXELS / Math.max(image.getWidth(), image.getHeight()));
        if (image.getWindow() != null && zoom > 1) {
            image.getCanvas().setSize(zoom * image.getWidth(), zoom * image.getHeight());
            image.getCanvas().setMagnification(zoom);
            image.getWindow().pack();
        }
    }
}
