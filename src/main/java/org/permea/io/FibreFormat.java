package org.permea.io;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.permea.core.Axis;
import org.permea.core.Internal;
import org.permea.core.Numbers;
import org.permea.core.VoxelSize;
import org.permea.image.Box;
import org.permea.image.fibres.Ellipse;
import org.permea.image.fibres.Fibres;
import org.permea.study.Specimen;
import org.permea.study.Units;
import org.permea.study.fibres.FibrePictures;
import org.permea.study.fibres.FibreStudy;
import org.permea.study.fibres.Gebart;

/**
 * The permeability of a fibre cross-section as a table, as JSON and as a chart. Users' macros rely on these keys.
 *
 * @param box where the section lies in its image
 */
@Internal
public record FibreFormat(RunInfo run, Box box, Optional<VoxelSize> voxelSize, FibreStudy.Result result) {
    private static final int BINS = 50;

    private Units units() {
        return new Units(voxelSize, false, 1);
    }

    private double metres(double pixels) {
        return voxelSize.map(size -> pixels * size.dx()).orElse(Double.NaN);
    }

    private Box rectangle() {
        return FibrePictures.inImage(result.rectangle(), box);
    }

    /** What was found and what was assumed, in words. */
    public List<String> summary() {
        List<String> lines = new ArrayList<>();
        lines.add("Solved on " + result.resolution() + " cells to a diameter, with a minimum gap of "
                + Numbers.format(result.minGap(), 2) + " px; " + result.opened() + " narrower gaps were opened to it");
        if (!result.rectangle().shape().equals(box.shape())
                && result.axes().stream().anyMatch(along -> along.flow().axis() != Axis.Z)) {
            lines.add("Flow across the fibres is solved in the largest rectangle within the specimen: " + rectangle());
        }
        result.axes().stream()
                .filter(along -> along.flow().percolates())
                .forEach(along -> lines.add(String.format(
                        Locale.ROOT,
                        "Along %s (%s the fibres), twice that gap changes k by %+.1f %%, and 1 %% thinner fibres by"
                                + " %+.1f %%",
                        along.flow().axis(),
                        along.flow().axis() == Axis.Z ? "along" : "across",
                        percent(along.gapRatio()),
                        percent(along.thinnerRatio()))));
        return lines;
    }

    /** The change that a ratio stands for. It is rounded here, so that it never prints as −0.0. */
    private static double percent(double ratio) {
        return Math.round(1000 * (ratio - 1)) / 10.0;
    }

    public JsonObject json() {
        double coverage = (double) result.fibres().image().area() / box.shape().voxels();
        JsonObject document =
                Json.aboutImage(Specimen.of(box.shape(), voxelSize, 1 - result.fraction(), coverage), run);
        counts().addAll(geometry()).addTo(document);
        JsonObject axes = new JsonObject();
        result.axes()
                .forEach(along -> axes.add(
                        along.flow().axis().toString(), quantities(along).json()));
        document.add("axes", axes);
        JsonObject outlines = new JsonObject();
        addList(outlines, "x_voxel", fibre -> box.x() + fibre.x());
        addList(outlines, "y_voxel", fibre -> box.y() + fibre.y());
        addList(outlines, "diameter_voxel", fibre -> 2 * fibre.radius());
        addList(outlines, "aspect_ratio", Ellipse::aspect);
        addList(outlines, "angle_degrees", fibre -> Math.toDegrees(fibre.angle()));
        document.add("outlines", outlines);
        return document;
    }

    private void addList(JsonObject outlines, String key, ToDoubleFunction<Ellipse> quantity) {
        outlines.add(
                key,
                Json.array(result.fibres().outlines().stream()
                        .mapToDouble(fibre -> Math.round(1000 * quantity.applyAsDouble(fibre)) / 1000.0)
                        .toArray()));
    }

    public Table table() {
        List<Cells> rows = result.axes().stream()
                .map(along -> new Cells()
                        .add(Columns.AXIS, along.flow().axis().toString())
                        .addAll(quantities(along)))
                .toList();
        return Table.of(run, counts().add(Columns.POROSITY, 1 - result.fraction()), rows, geometry());
    }

    /** The columns that a person reads first, with Gebart's formulas in one unit. */
    public Table digest() {
        ReportedUnit unit = ReportedUnit.preferred(units());
        List<String> keys = new ArrayList<>(List.of("fibres", "fibre_fraction", Columns.AXIS.key()));
        Arrays.stream(ReportedUnit.values())
                .filter(known -> known.isKnown(units()))
                .forEach(known -> keys.add(Columns.k(known).key()));
        Arrays.stream(Gebart.values())
                .forEach(array -> keys.add(gebart(array, unit).key()));
        return table().only(keys);
    }

    private Cells counts() {
        return new Cells()
                .add(
                        Column.integer("fibres", "", "Fibres"),
                        result.fibres().counted().size())
                .add(Column.fixed("fibre_fraction", "", "Fibre volume fraction"), result.fraction());
    }

    private Cells geometry() {
        Fibres fibres = result.fibres();
        Cells cells = new Cells();
        addLength(cells, "diameter", "Mean diameter", fibres.meanDiameter());
        addLength(cells, "diameter_sd", "Standard deviation of the diameter", fibres.diameterDeviation());
        cells.add(Column.fixed("aspect_ratio", "", "Mean aspect ratio"), fibres.meanAspect());
        cells.add(Column.text("polarity", "Polarity of the fibres"), fibres.bright() ? "bright" : "dark");
        cells.add(Column.fixed("edges_explained", "", "Fraction of the edges explained"), fibres.explained());
        addLength(cells, "min_gap", "Minimum gap", result.minGap());
        cells.add(Column.integer("gaps_opened", "", "Gaps opened to the minimum"), result.opened());
        cells.add(Column.integer("resolution", "", "Cells to a diameter"), result.resolution());
        return cells.add(
                Column.text("transverse_crop", "Part solved across the fibres"),
                rectangle().toString());
    }

    private void addLength(Cells cells, String name, String label, double pixels) {
        cells.add(Column.fixed(name + "_voxel", "voxel", label), pixels);
        cells.add(Column.scientific(name + "_m", "m", label), metres(pixels));
    }

    private Cells quantities(FibreStudy.AxisResult along) {
        boolean percolates = along.flow().percolates();
        Cells cells =
                new Cells().addPermeability(Columns::k, units(), along.flow().k());
        cells.add(Column.flag("percolates", "Percolates"), percolates);
        // No two fibres touch, so all resin is connected.
        cells.add(Columns.CONNECTED_POROSITY, percolates ? 1 - result.fraction() : 0);
        // A solve that fails gives an error, and never gets this far.
        cells.add(Column.flag("converged", "Converged"), true);
        cells.add(Columns.TORTUOSITY, along.flow().tortuosity());
        cells.add(Column.fixed("double_gap_ratio", "", "k with twice the minimum gap, over k"), along.gapRatio());
        cells.add(Columns.WALL_SENSITIVITY, along.wallSensitivity());
        for (Gebart array : Gebart.values()) {
            double k = array.k(along.flow().axis(), result.fibres().meanDiameter() / 2, result.fraction());
            cells.addPermeability(unit -> gebart(array, unit), units(), k);
        }
        return cells;
    }

    private static Column gebart(Gebart array, ReportedUnit unit) {
        String name = array.name().toLowerCase(Locale.ROOT);
        return unit.column("gebart_" + name, "Gebart, " + name + " array");
    }

    /** The histogram of the diameters. */
    public Chart diameters(String name) {
        double scale = voxelSize.map(size -> size.dx() * 1e6).orElse(1.0);
        double[] diameters = result.fibres().diameters();
        double width = Arrays.stream(diameters).max().orElseThrow() / (BINS - 1.5);
        double[] counts = new double[BINS];
        Arrays.stream(diameters).forEach(diameter -> counts[(int) (diameter / width)]++);
        double[] centres = IntStream.range(0, BINS)
                .mapToDouble(bin -> scale * (bin + 0.5) * width)
                .toArray();
        return new Chart(
                name + "-diameters",
                "diameter (" + (voxelSize.isPresent() ? "um" : "pixels") + ")",
                "fibres",
                Chart.Style.BARS,
                List.of(new Chart.Line("fibres", centres, counts)));
    }
}
