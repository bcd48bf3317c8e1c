package org.permea.io.read;

import ij.ImagePlus;
import ij.ImageStack;
import ij.VirtualStack;
import ij.gui.Roi;
import ij.io.FileInfo;
import ij.measure.Calibration;
import ij.plugin.FileInfoVirtualStack;
import ij.process.ImageProcessor;
import java.awt.Rectangle;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.permea.core.InputException;
import org.permea.core.Progress;
import org.permea.image.Box;
import org.permea.image.Mask;
import org.permea.image.Metadata;
import org.permea.image.Raster;
import org.permea.image.Reading;
import org.permea.image.ResultMark;
import org.permea.image.Scan;
import org.permea.image.ScanSource;
import org.permea.image.Shape;

/** An image that is open in ImageJ. Its pixels are read when they are asked for, and never written. */
public record ImagePlusScan(ImagePlus image) implements ScanSource {
    @Override
    public List<Scan> scans(Reading reading) {
        Calibration scale = image.getCalibration();
        ImageStack stack = image.getStack();
        if (stack instanceof VirtualStack virtual) {
            checkFiles(virtual);
        }
        double offset = scale.isSigned16Bit() ? Short.MIN_VALUE : 0;
        Stored stored = new Stored(
                image.getWidth(),
                image.getHeight(),
                new Arrangement(image.getNChannels(), image.getNSlices(), image.getNFrames(), "CZT"),
                (plane, fromRow, toRow, into) ->
                        copy(pixels(stack, plane), fromRow * stack.getWidth(), toRow * stack.getWidth(), offset, into),
                image.getBitDepth() == 24 ? Look.RGB : Look.GREY,
                new Spacing(
                        new Spacing.Edge(scale.pixelWidth, scale.getUnit()),
                        new Spacing.Edge(scale.pixelHeight, scale.getYUnit()),
                        new Spacing.Edge(scale.pixelDepth, scale.getZUnit())),
                List.of(),
                List.of(),
                metadata(offset));
        Roi roi = image.getRoi();
        return stored.scans(image.getTitle(), Optional.empty(), reading).stream()
                .map(scan -> roi == null || !roi.isArea()
                        ? scan
                        : scan.selecting(box(roi, scan.shape()), outline(roi, scan.shape())))
                .toList();
    }

    private Metadata metadata(double offset) {
        Metadata metadata = Metadata.NONE
                .withResult(Optional.ofNullable(image.getInfoProperty()).flatMap(ResultMark::in))
                .withIntensity(ImageJTags.intensity(image.getCalibration(), image.getBitDepth()));
        ImageProcessor shown = image.getProcessor();
        if (shown == null || image.getBitDepth() == 24) {
            return metadata;
        }
        if (shown.isThreshold()) {
            metadata = metadata.withThreshold(
                    new Metadata.Threshold(shown.getMinThreshold() + offset, shown.getMaxThreshold() + offset));
        }
        boolean marked = shown.isThreshold()
                ? shown.getMinThreshold() > 0 && shown.getMaxThreshold() == 255
                : shown.isInvertedLut();
        return marked && shown.isBinary() ? metadata.withForeground("the image is an ImageJ mask") : metadata;
    }

    /** A virtual stack shows a slice that it cannot read as blank, or as a message. */
    private void checkFiles(VirtualStack stack) {
        FileInfo origin = image.getOriginalFileInfo();
        if (stack instanceof FileInfoVirtualStack
                && origin != null
                && origin.directory != null
                && origin.fileName != null) {
            File file = new File(origin.directory, origin.fileName);
            long needed = origin.getOffset()
                    + (long) origin.getBytesPerPixel() * origin.width * origin.height * stack.getSize();
            boolean plain = origin.compression <= FileInfo.COMPRESSION_NONE && origin.fileType != FileInfo.BITMAP;
            if (!file.isFile() || plain && file.length() < needed) {
                throw new InputException(
                        "The file " + file + " of this virtual stack is missing or cut short. Open a whole copy.");
            }
        } else if (stack.getClass() == VirtualStack.class && stack.getDirectory() != null) {
            for (int slice = 1; slice <= stack.getSize(); slice++) {
                checkSlice(Path.of(stack.getDirectory(), stack.getFileName(slice)));
            }
        }
    }

    private void checkSlice(Path file) {
        if (!Files.isReadable(file) || ImageFiles.isSlice(file)) {
            Raster slice = ImageFiles.at(file).only(new Reading("", "", 1, 1)).raster();
            if (slice.shape().nx() != image.getWidth() || slice.shape().ny() != image.getHeight()) {
                throw new InputException("The slice " + file + " has the size " + slice.shape()
                        + ", unlike the others. Take it out, or mend it.");
            }
            slice.rows().read(0, 0, 1, new double[image.getWidth()]);
        }
    }

    /** A virtual stack reads for one thread at a time. */
    private static Object pixels(ImageStack stack, int plane) throws IOException {
        synchronized (stack) {
            return Optional.ofNullable(stack.getPixels(plane + 1))
                    .orElseThrow(() -> new IOException("it has been closed"));
        }
    }

    private static void copy(Object pixels, int from, int to, double offset, double[] into) {
        if (pixels instanceof byte[] bytes) {
            NumberType.UINT8.read(ByteBuffer.wrap(bytes).position(from), into, 0, to - from);
            return;
        }
        IntToDoubleFunction value = pixels instanceof short[] shorts
                ? at -> (shorts[at] & 0xffff) + offset
                : pixels instanceof int[] colours ? at -> colours[at] & 0xffffff : at -> ((float[]) pixels)[at];
        for (int at = from; at < to; at++) {
            into[at - from] = value.applyAsDouble(at);
        }
    }

    private static Box box(Roi roi, Shape shape) {
        Rectangle box = roi.getBounds().intersection(new Rectangle(shape.nx(), shape.ny()));
        if (box.isEmpty()) {
            throw new InputException("The selection lies outside the image. Use Edit > Selection > Select None.");
        }
        return new Box(box.x, box.y, 0, new Shape(box.width, box.height, shape.nz()));
    }

    private static Optional<Mask> outline(Roi roi, Shape shape) {
        ImageProcessor inside = roi.getMask();
        if (inside == null) {
            return Optional.empty();
        }
        Rectangle box = roi.getBounds();
        Mask outline = Mask.of(
                new Shape(shape.nx(), shape.ny(), 1),
                (x, y, z) -> inside.getPixel(x - box.x, y - box.y) != 0,
                Progress.NONE);
        if (outline.count() == 0) {
            throw new InputException("The selection has no pixel of the image. Use Edit > Selection > Select None.");
        }
        return Optional.of(outline)
                .filter(marked ->
                        marked.count() * shape.nz() < box(roi, shape).shape().voxels());
    }
}
