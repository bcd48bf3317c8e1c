package org.permea.command;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import org.permea.core.Progress;
import org.permea.core.VoxelSize;
import org.permea.io.AnalysisFormat;
import org.permea.study.PoreAnalysis;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;

/** The porosity, connectivity, surface and sizes of the pores in a segmented image. */
@Plugin(
        type = Command.class,
        name = "analyze",
        menuPath = "Plugins>Permea>Analyze Pore Space...",
        description = "Measures the porosity, connectivity, surface, correlation and sizes of the pores in an image.",
        headless = true,
        attrs = {
            @Attr(name = PermeaCommand.NO_LEGACY),
            @Attr(name = PermeaCommand.BASIC, value = "pore threshold bright_pores voxel_size show out"),
            @Attr(name = PermeaCommand.EXAMPLES, value = "rock.tif" + " | scan.tif --threshold otsu --out results")
        })
public final class AnalyzePoreSpace extends MeasuringCommand {
    @Override
    Report measure(JsonObject settings, Progress progress) {
        Chosen chosen = choose(List.of(), progress);
        chosen.addTo(settings);
        PoreAnalysis analysis = chosen.explainingFailure(() -> PoreAnalysis.of(chosen.sample(), progress));
        List<String> warnings = new ArrayList<>(chosen.warnings());
        if (chosen.sample().voxelSize().isEmpty()) {
            warnings.add(
                    "The image has no voxel size, so lengths are in voxels only. Set one with " + VoxelSize.HOW_TO_SET);
        }
        AnalysisFormat format = new AnalysisFormat(image().name(), analysis, settings, warnings);
        String name = image().baseName();
        return new Report(
                chosen.summary(),
                warnings,
                format.table(),
                format.json(),
                List.of(analysis.marks(name + "-connected")),
                format.charts(name));
    }
}
