package org.permea.cli;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.permea.core.Numbers;
import org.permea.io.Table;

/** A table in aligned columns. The cells that all rows share are left out, since the summary has said them. */
final class TextTable {
    private static final int DIGITS = 5;
    /** One row whose names take more letters than this is printed downwards. */
    private static final int WIDEST = 200;

    private TextTable() {}

    static String of(Table table) {
        if (table.rows().isEmpty()) {
            return "";
        }
        List<List<String>> lines = new ArrayList<>();
        lines.add(List.copyOf(table.rows().get(0).keySet()));
        for (JsonObject row : table.rows()) {
            lines.add(row.asMap().values().stream().map(TextTable::cell).toList());
        }
        if (lines.size() == 2 && String.join("  ", lines.get(0)).length() > WIDEST) {
            lines = IntStream.range(0, lines.get(0).size())
                    .mapToObj(column(lines))
                    .toList();
        }
        StringBuilder text = new StringBuilder(System.lineSeparator());
        for (List<String> line : lines) {
            StringBuilder cells = new StringBuilder();
            for (int column = 0; column < line.size(); column++) {
                cells.append(String.format("%-" + (width(lines, column) + 2) + "s", line.get(column)));
            }
            text.append(cells.toString().stripTrailing()).append(System.lineSeparator());
        }
        return text.toString();
    }

    private static IntFunction<List<String>> column(List<List<String>> lines) {
        return column -> lines.stream().map(line -> line.get(column)).toList();
    }

    private static int width(List<List<String>> lines, int column) {
        return lines.stream().mapToInt(line -> line.get(column).length()).max().orElseThrow();
    }

    private static String cell(JsonElement value) {
        if (value.isJsonNull()) {
            return "-";
        }
        return value.getAsJsonPrimitive().isNumber()
                ? Numbers.format(value.getAsDouble(), DIGITS)
                : value.getAsString();
    }
}
