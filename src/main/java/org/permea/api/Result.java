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

/**
 * The result of a command: its table, its JSON, its warnings and its images. The manual lists their columns and keys.
 */
public final class Result {
    private final Report report;

    Result(Report report) {
        this.report = report;
    }

    /**
     * Counts the rows of the table.
     *
     * @return for a permeability, one for each axis of each time point, in the order x, y, z
     */
    public int rows() {
        return report.table().rows().size();
    }

    /**
     * Reads a number from the table.
     *
     * @param column its key, which ends in its unit: {@code k_m2} is in m², {@code k_md} in millidarcy, and {@code
     *     k_voxel2} in units of the squared voxel size along x
     * @param row counted from 0
     * @return the value, with 1 and 0 for true and false. It is NaN if it is missing, as {@code k_m2} is for an image
     *     with no voxel size.
     * @throws InputException if there is no such column; the message lists them
     * @throws IndexOutOfBoundsException if there is no such row
     * @throws NumberFormatException if the column holds text
     */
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

    /**
     * Gives the whole result, with the settings as they were used.
     *
     * @return the text that a shell prints with {@code --json}
     */
    public String json() {
        return Json.text(report.json());
    }

    /**
     * Gives the reasons to doubt the result.
     *
     * @return messages for a person, each with its cause and its cure. Their wording may change.
     */
    public List<String> warnings() {
        return report.warnings();
    }

    /**
     * Gives the kinds of the warnings, for a script to test.
     *
     * @return codes such as {@code phases_swapped}, which keep their names in every release
     */
    public List<String> warningCodes() {
        return Json.warningsOf(report.json()).codes();
    }

    /**
     * Gives the stacks that ImageJ would open, which the option {@code show} selects.
     *
     * @return read-only views of three dimensions, with one slice in 2D, by titles such as {@code
     *     rock-flow-x-pressure}. Pressures are in Pa, and velocities in m/s if there is a voxel size.
     */
    public Map<String, RandomAccessibleInterval<? extends RealType<?>>> images() {
        Map<String, RandomAccessibleInterval<? extends RealType<?>>> images = new LinkedHashMap<>();
        report.pictures().forEach(picture -> images.put(picture.name(), picture.values()));
        return images;
    }
}
