package org.permea.io;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;
import org.permea.core.Internal;
import org.permea.core.Warnings;

/**
 * The provenance of a result: what its table and its JSON say of the run, beside the numbers.
 *
 * @param image the name of the image or the mesh
 * @param settings every option by its macro key, as it was used
 * @param settingColumns the settings that each row of the table repeats, in the order of their columns. One that is
 *     null, or has the key of a result, has no column.
 * @param voxelSizeSource where the voxel size came from, if there is one
 */
@Internal
public record RunInfo(
        String image,
        JsonObject settings,
        JsonObject settingColumns,
        Optional<String> voxelSizeSource,
        Warnings warnings) {
    /** For the released constructors, which know neither codes nor sources. */
    static RunInfo uncoded(String image, JsonObject settings, List<String> warnings) {
        return new RunInfo(image, settings, new JsonObject(), Optional.empty(), Warnings.uncoded(warnings));
    }

    /** The same with further warnings, such as those from saving plots. */
    public RunInfo and(Warnings more) {
        return new RunInfo(image, settings, settingColumns, voxelSizeSource, warnings.and(more));
    }
}
