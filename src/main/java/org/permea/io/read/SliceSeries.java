package org.permea.io.read;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.permea.core.Warning;
import org.permea.core.WarningCode;
import org.permea.image.Metadata;
import org.permea.io.IoFaults;

/** A stack that has a file for each slice. */
final class SliceSeries {
    private SliceSeries() {}

    static StoredImage open(SliceNames names, List<SkyScanLog> logs, ImageOpener opener) throws IOException {
        List<FileEntry> slices = names.slices();
        StoredImage first = slice(slices.get(0), opener);
        SizeLimits.shape(first.width(), first.height(), slices.size());
        List<Photometric> photometrics = new ArrayList<>();
        ImageHeader header = first.header();
        for (FileEntry entry : slices) {
            StoredImage slice = sliceLike(first, entry, opener);
            // Slices with equal palettes share one, to save memory.
            photometrics.add(
                    slice.photometric().equals(first.photometric()) ? first.photometric() : slice.photometric());
            header = merge(header, slice.header(), entry);
        }
        Photometric common = Photometric.common(photometrics);
        PlaneReader planes = (plane, fromRow, toRow, into) -> {
            StoredImage slice = sliceLike(first, slices.get(plane), opener);
            try {
                slice.photometric()
                        .convert(slice.planes(), slice.width(), common)
                        .read(0, fromRow, toRow, into);
            } catch (IOException e) {
                throw inSlice(slices.get(plane), e);
            }
        };
        if (!photometrics.stream().allMatch(common::displaysLike)) {
            header = header.withMetadata(Metadata.NONE);
        }
        header = header.plusWarnings(
                Photometric.warningsOfMixed(photometrics, k -> slices.get(k).name()));
        return new StoredImage(
                first.width(),
                first.height(),
                HyperstackLayout.of(slices.size()),
                planes,
                common,
                headerOfSeries(first.withHeader(header), names, logs));
    }

    /** The header of the slices, with what their numbering and a scanner's log add. */
    static ImageHeader headerOfSeries(StoredImage first, SliceNames names, List<SkyScanLog> logs) {
        Optional<SkyScanLog> log = SkyScanLog.describing(names, logs);
        Spacing own = first.header().spacing();
        ImageHeader header = log.filter(found -> !own.isExplicit() || !own.z().isStated() && found.agreesWith(own))
                .map(found -> found.apply(first, names))
                .orElse(first.header());
        boolean declared = log.filter(found -> BigInteger.valueOf(found.step()).equals(names.step()))
                .isPresent();
        return names.step().equals(BigInteger.ONE) || declared
                ? header
                : header.plusWarnings(List.of(WarningCode.SLICES_MISSING.with("The slices are numbered in steps of "
                        + names.step() + ". If those between them are missing, k is wrong.")));
    }

    /** Adds a slice's header to that of the slices before it. Of each kind of warning, the first is kept. */
    private static ImageHeader merge(ImageHeader series, ImageHeader slice, FileEntry entry) {
        List<Warning> unseen = slice.warnings().stream()
                .filter(warning -> series.warnings().stream().noneMatch(seen -> seen.code() == warning.code()))
                .map(warning -> warning.prefixed(entry.name() + ": "))
                .toList();
        ImageHeader merged =
                series.plusWarnings(unseen).withDataBar(Math.max(series.dataBarRows(), slice.dataBarRows()));
        return !series.spacing().x().isStated()
                        || !slice.spacing().x().isStated()
                        || series.spacing().matches(slice.spacing())
                ? merged
                : merged.withSpacing(Spacing.rejected("The slice " + entry.name() + " states another spacing than the"
                        + " first, so the calibration is ignored. Check that the slices belong together, and give the"
                        + " voxel size."));
    }

    private static StoredImage sliceLike(StoredImage first, FileEntry entry, ImageOpener opener) throws IOException {
        StoredImage slice = slice(entry, opener);
        if (!slice.hasPlaneSizeOf(first)) {
            throw new IOException("the slice " + entry.name() + " has the size " + slice.width() + " x "
                    + slice.height() + ", and the first has " + first.width() + " x " + first.height());
        }
        return slice;
    }

    private static StoredImage slice(FileEntry entry, ImageOpener opener) throws IOException {
        try {
            StoredImage slice = opener.openSlice(entry);
            if (slice.layout().planes() > 1) {
                throw new IOException("it is a stack itself; for a folder of samples, use Batch Permeability");
            }
            return slice;
        } catch (IOException e) {
            throw inSlice(entry, e);
        }
    }

    private static IOException inSlice(FileEntry entry, IOException fault) {
        return new IOException("in the slice " + entry.name() + ", " + IoFaults.reason(fault), fault);
    }
}
