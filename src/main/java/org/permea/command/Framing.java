package org.permea.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.permea.core.VoxelSize;
import org.permea.image.Box;
import org.permea.image.Mask;
import org.permea.image.PorousMedium;
import org.permea.image.Reading;
import org.permea.image.Sample;
import org.permea.image.Scan;

/**
 * The part of an image that is solved, and its voxel size.
 *
 * @param scan with that part selected. A crop stands in place of the user's selection.
 * @param summary a line that says so
 */
record Framing(Scan scan, Optional<VoxelSize> voxelSize, String summary, List<String> warnings) {
    /** From the options as the user typed them. Either text may be absent. */
    static Framing of(Scan scan, String voxelSize, String crop) {
        Framing framing = ofMicrograph(scan, voxelSize, crop);
        if (framing.box().shape().dimensions() == scan.shape().dimensions()) {
            return framing;
        }
        String plane = "The crop has one slice, so the results are those of a plane, and not of the 3D sample.";
        return new Framing(
                framing.scan,
                framing.voxelSize,
                framing.summary,
                Stream.concat(framing.warnings.stream(), Stream.of(plane)).toList());
    }

    /** The same for an image whose slices are taken one by one. */
    static Framing ofMicrograph(Scan whole, String voxelSize, String crop) {
        Scan scan =
                PermeaCommand.given(crop) ? whole.selecting(Box.parse(crop, whole.shape()), Optional.empty()) : whole;
        Box box = scan.selection();
        int dimensions = box.shape().dimensions();
        List<String> warnings = new ArrayList<>(scan.warnings());
        Optional<VoxelSize> size = scan.voxelSize();
        if (PermeaCommand.given(voxelSize)) {
            size = Optional.of(VoxelSize.parse(voxelSize, dimensions));
            if (dimensions == 2 && voxelSize.matches("\\s*[1-9]\\d*,\\d+\\s*\\p{L}+\\s*")) {
                warnings.add("The voxel size '" + voxelSize
                        + "' is read as one edge, with a decimal comma. If it is two, write it like "
                        + voxelSize.strip().replace(',', 'x') + ".");
            }
        } else {
            warnings.addAll(scan.calibrationWarnings());
        }
        Reading part = scan.origin().reading();
        String summary = scan.name() + (part.channel() > 0 ? ", channel " + part.channel() : "")
                + (part.frame() > 0 ? ", time point " + part.frame() : "") + ": " + box.shape() + " voxels"
                + size.map(edges -> " of " + edges.describe(dimensions)).orElse("")
                + (box.shape().equals(scan.shape()) ? "" : " (crop " + box + ")")
                + scan.outline()
                        .map(inside -> ", within a selection of " + inside.count() + " pixels")
                        .orElse("");
        return new Framing(scan, size, summary, List.copyOf(warnings));
    }

    Box box() {
        return scan.selection();
    }

    Sample sample(Mask pores, Optional<PorousMedium> medium) {
        return new Sample(pores, voxelSize, box(), medium, scan.outline());
    }
}
