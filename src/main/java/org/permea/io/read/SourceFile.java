package org.permea.io.read;

import ij.ImagePlus;
import ij.ImageStack;
import ij.VirtualStack;
import ij.WindowManager;
import ij.io.FileInfo;
import ij.measure.Calibration;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.permea.core.LengthUnit;
import org.permea.core.WarningCode;
import org.permea.image.Metadata;
import org.permea.image.Reading;
import org.permea.io.IoFaults;

/**
 * Completes an open image from the file that ImageJ read it from, so that ImageJ and the shell agree. ImageJ takes any
 * resolution tag for a calibration, and reads no microscope's tag, OME-XML or SkyScan log. What the user has changed
 * since stands.
 */
record SourceFile(ImagePlus image, FileInfo info) {
    /** @param shown the image as ImageJ holds it, with ImageJ's calibration */
    static StoredImage complete(ImagePlus image, StoredImage shown) {
        FileInfo info = image.getOriginalFileInfo();
        Spacing calibration = shown.header().spacing();
        // Saving replaces the record of what was read.
        if (info == null || info.imageSaved) {
            return withSpacing(shown, PrintResolution.filter(calibration));
        }
        SourceFile source = new SourceFile(image, info);
        StoredImage filtered = withSpacing(shown, source.trusted(calibration));
        if (info.fileName == null || info.url != null && !info.url.isEmpty()) {
            return filtered;
        }
        if (info.fileName.isEmpty()) {
            return ReadTask.attempt(() -> source.fromSlices(filtered)).orElse(filtered);
        }
        return info.directory == null ? source.fromOriginalOfCopy(filtered) : source.fromFile(filtered);
    }

    private static StoredImage withSpacing(StoredImage image, Spacing spacing) {
        return image.withHeader(image.header().withSpacing(spacing));
    }

    /** The calibration, unless ImageJ took it from a print resolution. This needs no file. */
    private Spacing trusted(Spacing calibration) {
        String description = Objects.requireNonNullElse(info.description, "");
        if (!hasUnitAsRead()) {
            return calibration;
        }
        if (ScifioDescription.matches(description) && hasCalibrationAsRead()) {
            return ScifioDescription.spacing(description);
        }
        // Resizing keeps the field of view.
        boolean fromTags = !description.startsWith("ImageJ")
                && (calibration.x().isIn(LengthUnit.CENTIMETRE)
                        || calibration.x().isInInches())
                && (calibration.x().value() == info.pixelWidth
                        || Length.snap(calibration.x().value() * image.getWidth() / (info.pixelWidth * info.width), 1)
                                == 1);
        return fromTags && !hasDepthSetByUser(calibration)
                ? PrintResolution.spacing(calibration.x(), calibration.y(), "the file's resolution tags")
                : PrintResolution.filter(calibration);
    }

    private boolean hasDepthSetByUser(Spacing calibration) {
        return calibration.z().value() != info.pixelDepth
                && calibration.z().value() != calibration.x().value();
    }

    private boolean hasUnitAsRead() {
        Calibration read = new Calibration();
        read.setUnit(info.unit);
        return read.getUnit().equals(image.getCalibration().getUnit());
    }

    private boolean hasCalibrationAsRead() {
        Calibration now = image.getCalibration();
        boolean applied = info.unit != null;
        // For a sequence with no slice spacing, ImageJ takes the pixel width.
        boolean depth = now.pixelDepth == (applied ? info.pixelDepth : 1)
                || "".equals(info.fileName) && now.pixelDepth == now.pixelWidth;
        return hasUnitAsRead()
                && now.pixelWidth == (applied ? info.pixelWidth : 1)
                && now.pixelHeight == (applied ? info.pixelHeight : 1)
                && depth;
    }

    private static StoredImage open(Path file) throws IOException {
        return new ImageOpener(Reading.PLAIN).open(new DiskEntry(file));
    }

    private StoredImage fromFile(StoredImage shown) {
        boolean readByImageJ = info.fileFormat == FileInfo.TIFF;
        boolean plainStack = readByImageJ && image.getNSlices() == image.getStackSize();
        Optional<Path> path =
                ReadTask.attempt(() -> Path.of(info.directory, info.fileName)).filter(Files::isReadable);
        if (path.isEmpty() || !readByImageJ && !FileEntry.hasExtension(info.fileName, ImageOpener.SLICE)) {
            return shown;
        }
        try {
            StoredImage file = open(path.get());
            if (info.width > 0 && (info.width != file.width() || info.height != file.height())) {
                return shown;
            }
            StoredImage calibrated = calibrate(
                    shown, file, readByImageJ || !image.getCalibration().scaled());
            return shown.hasPlaneSizeOf(file) ? withPixelNotes(calibrated, file, plainStack) : calibrated;
        } catch (IOException e) {
            // ImageJ fills a file that is cut short with zeros, and opens one page of several that differ.
            return !plainStack
                    ? shown
                    : shown.plusWarnings(
                            List.of(WarningCode.IMAGEJ_MISREAD.with("ImageJ may have misread " + info.fileName + ": "
                                    + IoFaults.reason(e) + ". Check that the window shows all of the sample.")));
        } catch (RuntimeException e) {
            // The open image does not need its file.
            return shown;
        }
    }

    /** Adds what the file says of its pixels, to an image that still has the file's size. */
    private StoredImage withPixelNotes(StoredImage shown, StoredImage file, boolean plainStack) {
        if (plainStack && !file.header().ignoredByImageJ().isEmpty()) {
            return correct(shown, file);
        }
        Optional<String> foreground = file.photometric()
                .foreground()
                .or(() -> file.header().metadata().foreground())
                .filter(reason -> !image.changes && shown.header().metadata().equals(Metadata.NONE));
        return shown.withHeader(shown.header()
                .withForeground(foreground)
                .plusWarnings(file.header().warnings()));
    }

    /**
     * Takes the file's data bar if the image has the file's size, and its spacing if that still holds. ImageJ adjusts a
     * calibration when it resizes, but an uncalibrated image of another size may have been cropped or resized.
     */
    private StoredImage calibrate(StoredImage shown, StoredImage file, boolean useSpacing) {
        boolean sameScale = image.getCalibration().scaled()
                || shown.width() == file.width()
                        && (shown.height() == file.height()
                                || shown.height()
                                        == file.height() - file.header().dataBarRows())
                        && (image.getStackSize() == 1
                                || image.getStackSize() == file.layout().planes());
        ImageHeader header = shown.header()
                .withDataBar(shown.hasPlaneSizeOf(file) ? file.header().dataBarRows() : 0);
        return shown.withHeader(
                useSpacing && sameScale && hasCalibrationAsRead()
                        ? header.withSpacing(file.header().spacing())
                        : header);
    }

    /** For a file whose pixels ImageJ misreads: the file's own, unless the user has worked on the image. */
    private StoredImage correct(StoredImage shown, StoredImage file) {
        String fault = "ImageJ does not apply the "
                + String.join(", or the ", file.header().ignoredByImageJ()) + " that " + info.fileName + " declares";
        boolean partOnly = !file.header().parts().isEmpty()
                || image.getStackSize() == 1 && file.layout().planes() > 1;
        if (image.changes || shown.header().metadata().threshold().isPresent() || partOnly) {
            return shown.plusWarnings(List.of(WarningCode.IMAGEJ_MISREAD.with(fault + ", so the image in the window may"
                    + " not be the sample. Open it with Bio-Formats, or give the file to the shell or to a batch.")));
        }
        return file.withHeader(shown.header()
                        .withMetadata(file.header().metadata())
                        .plusWarnings(file.header().warnings()))
                .plusWarnings(List.of(WarningCode.IMAGEJ_MISREAD.with(
                        fault + ", so the pixels are read from the file, and not from the window.")));
    }

    /** A duplicate keeps its file's name but not the folder, which the original has if it is still open. */
    private StoredImage fromOriginalOfCopy(StoredImage shown) {
        List<String> folders = Arrays.stream(Objects.requireNonNullElse(WindowManager.getIDList(), new int[0]))
                .mapToObj(WindowManager::getImage)
                .filter(Objects::nonNull)
                .map(ImagePlus::getOriginalFileInfo)
                .filter(other -> other != null && other.directory != null && info.fileName.equals(other.fileName))
                .map(other -> other.directory)
                .distinct()
                .toList();
        return folders.size() != 1 || !FileEntry.hasExtension(info.fileName, ImageOpener.TIFF)
                ? shown
                : ReadTask.attempt(() -> open(Path.of(folders.get(0), info.fileName)))
                        .filter(file -> file.header().spacing().kind() == Spacing.Kind.INSTRUMENT)
                        .map(file -> calibrate(shown, file, true))
                        .orElse(shown);
    }

    /** For File > Import > Image Sequence, which labels each slice with the name of its file. */
    private StoredImage fromSlices(StoredImage shown) throws IOException {
        ImageStack stack = image.getStack();
        List<FileEntry> files = new ArrayList<>();
        for (int slice = 1; slice <= stack.getSize(); slice++) {
            String label = stack.getClass() == VirtualStack.class
                    ? ((VirtualStack) stack).getFileName(slice)
                    : stack.getSliceLabel(slice);
            files.add(new DiskEntry(
                    Path.of(info.directory, label.lines().findFirst().orElse(""))));
        }
        SliceNames names = SliceNames.of(files);
        StoredImage first =
                new ImageOpener(Reading.PLAIN).openSlice(names.slices().get(0));
        if (!first.hasPlaneSizeOf(shown) || names.slices().size() != files.size()) {
            return shown;
        }
        List<SkyScanLog> logs = SkyScanLog.among(new DiskEntry(Path.of(info.directory)).children());
        ImageHeader series = SliceSeries.headerOfSeries(first, names, logs);
        ImageHeader header = shown.header().withDataBar(series.dataBarRows()).plusWarnings(series.warnings());
        boolean useSpacing = hasCalibrationAsRead() && series.spacing().kind() != Spacing.Kind.IMAGEJ;
        return shown.withHeader(useSpacing ? header.withSpacing(series.spacing()) : header);
    }
}
