package org.permea.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.permea.core.VoxelSize;
import org.permea.image.Box;
import org.permea.image.Scan;

/**
 * The part of an image that is solved, and its voxel size.
 *
 * @param summary a line that says so
 */
record Framing(Box box, Optional<VoxelSize> voxelSize, String summary, List<String> warnings) {
    /** From the options as the user typed them. Either text may be absent. */
    static Framing of(Scan scan, String voxelSize, String crop) {
        scan.requirePlain();
        Framing framing = ofMicrograph(scan, voxelSize, crop);
        if (framing.box.shape().dimensions() == scan.shape().dimensions()) {
            return framing;
        }
        String plane = "The crop has one slice, so the results are those of a plane, and not of the 3D sample.";
        return new Framing(
                framing.box,
                framing.voxelSize,
                framing.summary,
                Stream.concat(framing.warnings.stream(), Stream.of(plane)).toList());
    }

    /** The same for an image that may have colours and an outline, and whose slices are taken one by one. */
    static Framing ofMicrograph(Scan scan, String voxelSize, String crop) {
        Box box = PermeaCommand.given(crop) ? Box.parse(crop, scan.shape()) : scan.selection();
        int dimensions = box.shape().dimensions();
        List<String> warnings = new ArrayList<>(scan.warnings());
        Optional<VoxelSize> size = scan.voxelSize();
        if (PermeaCommand.given(voxelSize)) {
            size = Optional.of(VoxelSize.parse(voxelSize, dimensions));
            if (voxelSize.matches("\\s*\\d+,\\d+\\s*\\p{L}+\\s*")) {
                warnings.add("The voxel size '" + voxelSize
                        + "' is read as two edges. If it is one, write it with a decimal point.");
            }
        } else {
            warnings.addAll(scan.calibrationWarnings());
        }
        String summary = scan.name() + ": " + box.shape() + " voxels"
                + size.map(edges -> " of " + edges.describe(dimensions)).orElse("")
                + (box.shape().equals(scan.shape()) ? "" : " (crop " + box + ")");
        return new Framing(box, size, summary, List.copyOf(warnings));
    }
}
