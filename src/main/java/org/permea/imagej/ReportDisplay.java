package org.permea.imagej;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.measure.ResultsTable;
import ij.plugin.frame.Recorder;
import java.awt.Window;
import java.util.ArrayList;
import java.util.List;
import org.permea.command.Report;
import org.permea.core.Progress;
import org.permea.image.Picture;
import org.permea.io.Chart;
import org.permea.io.ChartPlot;
import org.permea.io.Column;
import org.permea.io.Table;
import org.permea.study.MeshPicture;

/** Presents a report in ImageJ: text in the Log, rows in the Results table, pictures as stacks, charts as plots. */
final class ReportDisplay {
    /** The Results table is saved as it is shown, and ImageJ's usual three decimals would lose a small k. */
    private static final int DECIMALS = 6;

    private static final int ACTIVATION_TIMEOUT_MS = 300;
    private static final int TABLE_WIDTH = 800;

    private ReportDisplay() {}

    static void show(Report report, Progress progress) {
        // All stacks are made first, so that Esc or a lack of memory leaves no part of a result behind.
        List<ImagePlus> images = new ArrayList<>();
        FieldStacks stacks = new FieldStacks(progress);
        for (Picture picture : report.pictures()) {
            progress.report("drawing " + picture.name(), 1);
            images.add(stacks.of(picture));
        }

        for (MeshPicture mesh : report.meshes()) {
            progress.report("drawing " + mesh.ground().name(), 1);
            images.add(MeshOverlay.of(mesh, progress));
        }
        for (int k = 0; k < images.size(); k++) {
            ImagePlus image = images.get(k);
            image.setTitle(WindowManager.makeUniqueName(image.getTitle()));
            image.show();
            if (k >= report.pictures().size()) {
                MeshOverlay.zoom(image);
            } else if (report.pictures().get(k).field().isPresent()) {
                FieldStacks.enlarge(image);
            }
            awaitActivation(image.getWindow());
        }
        for (Chart chart : report.charts()) {
            awaitActivation(ChartPlot.of(chart).show());
        }
        // The prefix keeps an image's name from being read as one of the Log's own commands.
        report.summary().forEach(line -> IJ.log("Permea: " + line));
        report.warnings().forEach(warning -> IJ.log(Messages.wrap("Permea warning: " + warning)));
        if (!report.table().rows().isEmpty()) {
            addRows(report.table());
        }
        if (!report.warnings().isEmpty() && !IJ.isMacro()) {
            WindowManager.toFront(WindowManager.getWindow("Log"));
        }
    }

    /** A window that gets the focus only after the command has ended is recorded as if the user had selected it. */
    private static void awaitActivation(Window window) {
        for (int waited = 0;
                Recorder.record && window != null && !window.isActive() && waited < ACTIVATION_TIMEOUT_MS;
                waited += 10) {
            IJ.wait(10);
        }
    }

    private static void addRows(Table results) {
        ResultsTable table = ResultsTable.getResultsTable();
        // Rows that other commands made would otherwise read as a permeability of 0.
        table.setNaNEmptyCells(true);
        for (JsonObject row : results.wholeRows()) {
            table.incrementCounter();
            row.asMap().forEach((key, value) -> addCell(table, results.column(key), value));
        }
        boolean wasOpen = WindowManager.getWindow("Results") != null;
        table.show("Results");
        Window window = WindowManager.getWindow("Results");
        if (!wasOpen && window != null && window.getWidth() < TABLE_WIDTH) {
            // At its usual width the window cuts k off before its exponent.
            window.setSize(TABLE_WIDTH, window.getHeight());
        }
    }

    private static void addCell(ResultsTable table, Column column, JsonElement value) {
        String key = column.key();
        if (value.isJsonNull()) {
            table.addValue(key, Double.NaN);
        } else if (value.getAsJsonPrimitive().isString()) {
            table.addValue(key, value.getAsString().replaceAll("\\p{Cntrl}", " "));
        } else if (value.getAsJsonPrimitive().isBoolean()) {
            table.addValue(key, value.getAsBoolean() ? 1 : 0);
        } else {
            table.addValue(key, value.getAsDouble());
            if (column.format() != Column.Format.INTEGER) {
                // To ImageJ, a negative count of decimals means scientific notation.
                table.setDecimalPlaces(
                        table.getColumnIndex(key), column.format() == Column.Format.FIXED ? DECIMALS : -DECIMALS);
            }
        }
    }
}
