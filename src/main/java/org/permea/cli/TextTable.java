package org.permea.cli;

import java.util.List;
import org.permea.io.Table;

/** The shell's table, in aligned columns. The cells that all rows share are left out, since the summary has them. */
final class TextTable {
    private TextTable() {}

    static String of(Table table) {
        if (table.rows().isEmpty()) {
            return "";
        }
        List<List<String>> lines = table.lines();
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

    private static int width(List<List<String>> lines, int column) {
        return lines.stream().mapToInt(line -> line.get(column).length()).max().orElseThrow();
    }
}
