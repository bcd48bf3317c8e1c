package org.permea.io;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.permea.core.Internal;
import org.permea.core.Numbers;
import org.permea.study.AxisResult;
import org.permea.study.PermeabilityResult;
import org.permea.study.Units;
import org.permea.study.uncertainty.AxisBudget;
import org.permea.study.uncertainty.ErrorBudget;

/** The error budget of a permeability: as cells for the table and the JSON, and in words. */
@Internal
public final class ErrorBudgetFormat {
    private static final Column STATUS = Column.text("interval_status", "Interval");
    private static final Column WALLS = Columns.WALL_SENSITIVITY;
    private static final Column POROSITY = Column.fixed("porosity_sensitivity", "", "Sensitivity to the porosity");
    private static final Column THRESHOLD =
            Column.scientific("threshold_sensitivity", "", "Sensitivity to the threshold");
    private static final Column MEAN_SHEAR = Column.scientific("wall_shear_mean_pa", "Pa", "Mean wall shear stress");
    private static final Column REYNOLDS = Column.scientific("reynolds", "", "Pore Reynolds number");
    /** The shift of the walls, in voxels, and the change of porosity, whose effects are told. */
    private static final double WALL_SHIFT = 0.1;

    private static final double POROSITY_POINT = 0.01;

    private final ErrorBudget whole;
    private final AxisBudget budget;
    private final AxisResult axis;
    private final Units units;

    ErrorBudgetFormat(PermeabilityResult result, ErrorBudget whole, AxisResult axis) {
        this.whole = whole;
        this.axis = axis;
        budget = whole.axes().get(result.axes().indexOf(axis));
        units = result.units();
    }

    /** The part of a table that is its error budget, for a report; empty if no row has one. */
    public static Optional<Table> partOf(Table table) {
        Stream<Column> ends =
                Stream.of(ReportedUnit.values()).flatMap(unit -> Stream.of(Columns.low(unit), Columns.high(unit)));
        List<JsonObject> rows = table.wholeRows();
        List<String> keys = Stream.of(
                        Stream.of(Columns.FILE, Columns.FRAME, Columns.AXIS, STATUS),
                        ends,
                        Stream.of(WALLS, POROSITY, THRESHOLD, MEAN_SHEAR, REYNOLDS))
                .flatMap(columns -> columns.map(Column::key))
                .filter(key -> rows.stream().anyMatch(row -> row.get(key) instanceof JsonPrimitive))
                .toList();
        return keys.contains(WALLS.key()) ? Optional.of(table.only(keys)) : Optional.empty();
    }

    /** For the table, which has a column for each end of the interval. */
    Cells cells() {
        return new Cells()
                .addPermeability(Columns::low, units, low())
                .addPermeability(Columns::high, units, high())
                .addAll(quantities());
    }

    /** For the JSON, which has the interval as a pair. */
    JsonObject addTo(JsonObject object) {
        Json.addInterval(object, units, low(), high());
        return quantities()
                .add(
                        Column.fixed("half_resolution_ratio", "", "k at half resolution over k"),
                        budget.interval().halfResolutionRatio())
                .addTo(object);
    }

    private Cells quantities() {
        AxisBudget.Shear shear = budget.shear();
        return new Cells()
                .add(STATUS, budget.interval().status().key())
                .add(WALLS, budget.wallSensitivity())
                .add(POROSITY, budget.porositySensitivity())
                .add(THRESHOLD, whole.thresholdSensitivity(budget))
                .add(MEAN_SHEAR, shear.mean())
                .add(
                        Column.scientific("wall_shear_p5_pa", "Pa", "Wall shear stress, 5th percentile"),
                        shear.percentile5())
                .add(Column.scientific("wall_shear_median_pa", "Pa", "Median wall shear stress"), shear.median())
                .add(
                        Column.scientific("wall_shear_p95_pa", "Pa", "Wall shear stress, 95th percentile"),
                        shear.percentile95())
                .add(REYNOLDS, budget.reynolds());
    }

    private double low() {
        return axis.k() * budget.interval().low();
    }

    private double high() {
        return axis.k() * budget.interval().high();
    }

    /** k with its interval, and on a second line its sensitivities. */
    List<String> summary() {
        return Stream.concat(interval().stream(), sensitivities().stream()).toList();
    }

    private Optional<String> interval() {
        ReportedUnit unit = ReportedUnit.preferred(units);
        double k = unit.convert(units, axis.k());
        String start = "k along " + axis.axis() + " is ";
        String rough = start + "about " + Numbers.format(k, 2) + " " + unit.symbol() + ", with no interval: ";
        return switch (budget.interval().status()) {
            case OK -> {
                double low = unit.convert(units, low());
                double high = unit.convert(units, high());
                // The last digit shown is the first of half the interval's width.
                int scale = -(int) Math.floor(Math.log10(Math.min(low, (high - low) / 2)));
                yield Optional.of(start + rounded(k, scale, RoundingMode.HALF_UP) + " " + unit.symbol()
                        + "; 90 % interval for resolution " + rounded(low, scale, RoundingMode.FLOOR) + " to "
                        + rounded(high, scale, RoundingMode.CEILING));
            }
            case NARROW_THROATS -> Optional.of(rough + "the throats are too narrow for this image to tell");
            case TOO_SMALL -> Optional.of(rough + "the image is too small, or has too little solid, to be coarsened");
            case NOT_CONVERGED -> Optional.of(rough + "the solve at half resolution did not converge");
            case NOT_REQUESTED, NOT_AVAILABLE, NO_PATH -> Optional.empty();
        };
    }

    private static String rounded(double value, int scale, RoundingMode mode) {
        BigDecimal rounded = BigDecimal.valueOf(value).setScale(scale, mode);
        return Math.abs(scale) < 8 ? rounded.toPlainString() : Numbers.format(rounded.doubleValue());
    }

    private Optional<String> sensitivities() {
        if (!(budget.wallSensitivity() > 0)) {
            return Optional.empty();
        }
        String perLevel = whole.greyLevels()
                .map(levels -> ", and by " + percent(levels.step() * whole.thresholdSensitivity(budget))
                        + (levels.step() == 1
                                ? " for one grey level of the threshold"
                                : " for " + Numbers.format(levels.step(), 1) + " in the threshold"))
                .orElse("");
        return Optional.of((interval().isPresent() ? "  It" : "k along " + axis.axis()) + " changes by "
                + percent(WALL_SHIFT * budget.wallSensitivity()) + " if the walls are a tenth of a voxel off, "
                + (perLevel.isEmpty() ? "and " : "") + "by " + percent(POROSITY_POINT * budget.porositySensitivity())
                + " for one point of porosity" + perLevel);
    }

    private static String percent(double logarithm) {
        return Numbers.format(100 * Math.abs(logarithm), 2) + " %";
    }
}
