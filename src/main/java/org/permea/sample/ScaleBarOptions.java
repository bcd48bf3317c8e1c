package org.permea.sample;

import java.util.Optional;
import org.permea.core.InputException;
import org.permea.core.Internal;
import org.permea.core.LengthUnit;
import org.permea.core.Numbers;
import org.permea.core.Progress;
import org.permea.image.Box;
import org.permea.image.Scan;
import org.permea.image.Shape;
import org.permea.image.segment.Annotations;

/**
 * Sets the pixel size from a scale bar.
 *
 * @param length what its label says, as it was typed, or null
 * @param pixels its length in the image, or null to find that
 */
@Internal
public record ScaleBarOptions(String length, Double pixels) {
    /** The specimen's part of an image, with the bar's pixel size if its length is given. */
    public SampleRegion region(Scan scan, RegionOptions where, Progress progress) {
        if (!Options.given(length)) {
            if (pixels != null) {
                throw new InputException(
                        "The option scale_bar_pixels needs the length that the bar's label states. Give"
                                + " scale_bar, such as 500um.");
            }
            return SampleRegion.of(scan, where, progress);
        }
        if (Options.given(where.voxelSize())) {
            throw new InputException("Both scale_bar and voxel_size are given. Give one of them.");
        }
        double metres = LengthUnit.parse("scale_bar", length);
        double measured = pixels == null ? measure(scan, progress) : pixels;
        SampleRegion region = SampleRegion.of(
                scan,
                new RegionOptions(metres / measured + "m", where.crop(), where.outside(), where.mask(), where.core()),
                progress);
        String source = "a scale bar of " + length.strip() + " over " + Numbers.format(measured, 5) + " px";
        return new SampleRegion(
                region.scan(),
                new VoxelCalibration(
                        region.voxelSize(),
                        Optional.of(source),
                        region.calibration().warnings()),
                region.limits(),
                region.warnings());
    }

    /** In all of the first slice, since a crop is often there to leave the bar out. */
    private static double measure(Scan scan, Progress progress) {
        Box first = Box.whole(new Shape(scan.shape().nx(), scan.shape().ny(), 1));
        Annotations found = Annotations.of(scan.selecting(first, Optional.empty()), progress);
        if (found.barLengths().size() != 1) {
            throw new InputException((found.barLengths().isEmpty()
                            ? "No scale bar was found in " + scan.name()
                            : scan.name() + " has several lines that could be its scale bar, of "
                                    + found.barsInPixels())
                    + ". Give its length in the image as scale_bar_pixels, or in ImageJ draw a straight"
                    + " line along it.");
        }
        return found.barLengths().get(0);
    }
}
