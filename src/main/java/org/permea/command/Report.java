package org.permea.command;

import com.google.gson.JsonObject;
import java.util.List;
import org.permea.image.Picture;
import org.permea.io.Chart;
import org.permea.io.Table;
import org.permea.study.MeshPicture;

/**
 * What a command found, for a host to present.
 *
 * @param summary lines that say what was done
 * @param pictures the images to show
 * @param charts the plots to show
 */
public record Report(
        List<String> summary,
        List<String> warnings,
        Table table,
        JsonObject json,
        List<Picture> pictures,
        List<MeshPicture> meshes,
        List<Chart> charts) {
    /** One with no mesh to show. */
    Report(
            List<String> summary,
            List<String> warnings,
            Table table,
            JsonObject json,
            List<Picture> pictures,
            List<Chart> charts) {
        this(summary, warnings, table, json, pictures, List.of(), charts);
    }
}
