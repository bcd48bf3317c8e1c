package org.permea.command;

import java.util.ArrayList;
import java.util.List;
import org.permea.image.Picture;
import org.permea.image.Sample;
import org.permea.sample.CheckedSample;

/**
 * A dialog's preview: what its options, as they stand, make of an image.
 *
 * @param pores 0 where they take it as pore
 */
public record Preview(List<String> lines, Picture pores) {
    /** Of a sample, with some more lines to say. */
    static Preview of(CheckedSample checked, List<String> more) {
        Sample sample = checked.sample();
        List<String> lines = new ArrayList<>(checked.summary());
        lines.addAll(more);
        if (sample.voxelSize().isEmpty()) {
            lines.add("There is no voxel size, so results are in voxels only.");
        }
        checked.warnings().messages().forEach(warning -> lines.add("Warning: " + warning));
        return new Preview(lines, new Picture("", sample.pores().toImage(), sample.voxelSize(), sample.box()));
    }
}
