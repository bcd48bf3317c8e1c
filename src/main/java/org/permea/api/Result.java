package org.permea.api;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import org.permea.command.Report;
import org.permea.core.InputException;
import org.permea.io.Json;

/** What a command found. */
public final class Result {
    private final Report report;

    Result(Report report) {
        this.report = report;
    }

    /** How many rows its table has: for a permeability, one for each axis. */
    public int rows() {
        return report.table().rows().size();
    }

    /** A cell of the table, counting rows from 0. True and false are 1 and 0, and a missing value is NaN. */
    public double number(String column, int row) {
        JsonObject cells = report.table().wholeRows().get(row);
        JsonElement cell = cells.get(column);
        if (cell == null) {
            throw new InputException(
                    "There is no column '" + column + "'. The columns are: " + String.join(", ", cells.keySet()) + ".");
        }
        if (cell.isJsonNull()) {
            return Double.NaN;
        }
        return cell.getAsJsonPrimitive().isBoolean() ? cell.getAsBoolean() ? 1 : 0 : cell.getAsDouble();
    }

    /** The text that a shell prints with {@code --json}. */
    public String json() {
        return Json.text(report.json());
    }

    public List<String> warnings() {
        return report.warnings();
    }

    /** The stacks that ImageJ would open, by their titles. Each is a view of three dimensions. */
    public Map<String, RandomAccessibleInterval<? extends RealType<?>>> images() {
        Map<String, RandomAccessibleInterval<? extends RealType<?>>> images = new LinkedHashMap<>();
        report.pictures().forEach(picture -> images.put(picture.name(), picture.values()));
        return images;
    }
}
