package org.permea.io.read;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.permea.core.InputException;
import org.permea.core.Warning;
import org.permea.core.WarningCode;

/**
 * Finds the one image in a folder or a zip: a series of slices, the files of an OME dataset, or a single file. Whatever
 * else could be a sample is named in a warning, or in an error if the image could be its preview.
 */
final class FolderImage {
    /** So few pictures beside a larger file are more likely views of it than slices. */
    private static final int MAX_PREVIEWS = 6;

    private FolderImage() {}

    static StoredImage open(List<FileEntry> entries, ImageOpener opener) throws IOException {
        List<SkyScanLog> logs = SkyScanLog.among(entries);
        List<FileEntry> samples = SampleFiles.among(entries).stream()
                .filter(entry -> logs.stream().noneMatch(log -> log.isPreview(entry)))
                .toList();
        List<FileEntry> candidates = samples.stream()
                .filter(entry -> logs.stream().noneMatch(log -> log.isProjection(entry)))
                .toList();
        if (candidates.isEmpty()) {
            throw new IOException(
                    samples.isEmpty()
                            ? "it is a folder with no image in it, nor the slices of one"
                            : "its images are X-ray projections, as the SkyScan log shows;"
                                    + " give the reconstructed slices");
        }
        List<FileEntry> images = candidates.stream()
                .filter(entry -> entry.hasExtension(ImageOpener.SLICE) && !entry.isFolder())
                .toList();
        if (candidates.size() == 1) {
            return withRest(opener.open(candidates.get(0)), candidates, samples);
        }
        if (images.isEmpty()) {
            throw noSingleImage(candidates);
        }
        FileEntry first = images.stream()
                .filter(image -> image.hasExtension("ome\\.\\w+"))
                .findFirst()
                .orElse(images.get(0));
        List<FileEntry> omeParts = OmeTiff.otherFilesOf(first);
        if (images.size() == 1 || !omeParts.isEmpty()) {
            StoredImage image = opener.open(first);
            List<FileEntry> used =
                    Stream.concat(Stream.of(first), omeParts.stream()).toList();
            if (image.layout().planes() == 1) {
                throw ambiguous(used, without(candidates, used));
            }
            return withRest(image, used, samples);
        }
        SliceNames names = SliceNames.of(images);
        requireNoPreviews(names.slices(), without(candidates, images));
        return withRest(SliceSeries.open(names, logs, opener), names.slices(), samples);
    }

    private static void requireNoPreviews(List<FileEntry> slices, List<FileEntry> others) throws IOException {
        if (slices.size() <= MAX_PREVIEWS
                && !others.isEmpty()
                && (others.size() > slices.size() || bytes(others) > bytes(slices))) {
            throw ambiguous(slices, others);
        }
    }

    private static long bytes(List<FileEntry> entries) throws IOException {
        long sum = 0;
        for (FileEntry entry : entries) {
            sum += entry.isFolder()
                    ? bytes(entry.children().stream()
                            .filter(child -> !child.isFolder())
                            .toList())
                    : entry.size();
        }
        return sum;
    }

    private static InputException ambiguous(List<FileEntry> pictures, List<FileEntry> others) {
        return new InputException("The folder holds " + SampleFiles.describe(others) + " beside "
                + SampleFiles.describe(pictures) + ", which may be only a preview. Name the file that is the sample, or"
                + " move the others away. A format in brackets is not read: save it as a TIFF.");
    }

    private static IOException noSingleImage(List<FileEntry> candidates) {
        Optional<UnsupportedFormat> format = SampleFiles.formatOf(candidates.get(0));
        return new IOException("it holds " + SampleFiles.describe(candidates) + "; "
                + (format.isPresent()
                        ? "the " + format.get() + " format is not read"
                        : "these are not TIFF, PNG, BMP, GIF, JPEG or PGM slices, so name one of them, or use Batch"
                                + " Permeability"));
    }

    private static List<FileEntry> without(List<FileEntry> all, List<FileEntry> used) {
        Set<FileEntry> taken = Set.copyOf(used);
        return all.stream().filter(entry -> !taken.contains(entry)).toList();
    }

    /** Records the files that are read, and warns of the other samples. */
    private static StoredImage withRest(StoredImage image, List<FileEntry> used, List<FileEntry> samples) {
        List<FileEntry> rest = without(samples, used);
        List<Warning> warnings = rest.isEmpty()
                ? List.of()
                : List.of(WarningCode.FILES_IGNORED.with("The sample is read from " + SampleFiles.describe(used) + ". "
                        + rest.size() + " other file(s) that could be images are ignored: " + SampleFiles.describe(rest)
                        + "."));
        return image.withHeader(image.header().plusWarnings(warnings).plusParts(FileEntry.paths(used)));
    }
}
