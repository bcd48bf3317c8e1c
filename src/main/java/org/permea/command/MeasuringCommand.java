package org.permea.command;

import com.google.gson.JsonObject;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.permea.core.Progress;
import org.permea.io.ResultFolder;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.widget.FileWidget;

/** A command that measures a pore space, and gives pictures and plots with its numbers. */
public abstract class MeasuringCommand extends SegmentedCommand {
    @Parameter(
            label = "Show",
            description = "Whether the stacks and the plots open.",
            choices = {"all", "none"},
            persist = false,
            attrs = @Attr(name = SHELL, value = "none"))
    private String show = "all";

    @Parameter(
            label = "Save to folder",
            description = "A folder for the table (CSV and JSON), the stacks (TIFF) and the plots (PNG).",
            style = FileWidget.DIRECTORY_STYLE,
            required = false,
            persist = false,
            attrs = @Attr(name = BLANK, value = "nothing is written"))
    private File out;

    MeasuringCommand() {}

    abstract Report measure(JsonObject settings, Progress progress);

    @Override
    final Report execute(Declaration declaration, Progress progress) {
        Optional<ResultFolder> folder = Optional.ofNullable(out).map(path -> new ResultFolder(pathOf(path)));
        Report all = measure(declaration.settings(this), progress);
        List<String> warnings = new ArrayList<>(all.warnings());
        folder.ifPresent(place -> {
            place.savePictures(all.pictures(), progress);
            warnings.addAll(place.saveCharts(all.charts()));
            place.saveNumbers(image().baseName() + "-" + declaration.name(), all.table(), all.json());
        });
        return new Report(all.summary(), warnings, all.table(), all.json(), all.pictures(), all.charts());
    }

    @Override
    final Report shown(Report all) {
        return show.equals("all") ? all : all.showing(List.of(), List.of(), List.of());
    }
}
