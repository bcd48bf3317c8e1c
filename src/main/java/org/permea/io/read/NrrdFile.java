package org.permea.io.read;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.permea.core.Numbers;
import org.permea.image.Shape;

/** Teem's NRRD, raw or gzipped, with its pixels after the header or in a file beside it. */
final class NrrdFile {
    private static final Pattern VECTOR = Pattern.compile("\\(([^)]*)\\)");
    private static final Pattern UNIT = Pattern.compile("[^\"\\s]+");

    private NrrdFile() {}

    static Stored open(Bytes bytes, Optional<Path> file) throws IOException {
        TextHeader header = TextHeader.read(bytes, ":", String::isEmpty);
        Shape shape = header.shape("sizes");
        NumberType type = NumberType.named(header.get("type"));
        String encoding = header.get("encoding").toLowerCase(Locale.ROOT);
        if (!encoding.matches("raw|gz|gzip") || header.whole("line skip") != 0) {
            throw new IOException(
                    "only the encodings raw and gzip are read, with no line skip, and it has " + encoding);
        }
        if (!header.get("kinds", "").matches("(?i)(\\s*(domain|space|\\?\\?\\?|none))*")) {
            throw new IOException("its axes are '" + header.get("kinds") + "', and only those of space are read");
        }
        String name = header.get("data file", "");
        List<Path> parts = name.isEmpty() ? List.of() : List.of(TextHeader.dataFile(file, name));
        Bytes data = parts.isEmpty() ? bytes : Bytes.of(parts.get(0));
        long offset = parts.isEmpty() ? header.end() : 0;
        long length = shape.voxels() * type.bytes();
        long skipped = header.whole("byte skip");
        if (!encoding.equals("raw")) {
            data = Bytes.unpacked(new GZIPInputStream(data.from(offset)), length + Math.max(0, skipped));
            offset = 0;
        }
        boolean big = type.bytes() > 1 && header.get("endian").equalsIgnoreCase("big");
        RawPlanes planes = RawPlanes.of(
                data,
                skipped == -1 ? data.size() - length : offset + skipped,
                shape,
                type,
                big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        return Stored.of(shape, planes, spacing(header)).with(List.of(), parts);
    }

    private static Spacing spacing(TextHeader header) {
        double[] edges = header.numbers("spacings");
        Matcher direction = VECTOR.matcher(header.get("space directions", ""));
        for (int axis = 0; axis < 3 && direction.find(); axis++) {
            edges[axis] = Math.sqrt(Stream.of(direction.group(1).split(","))
                    .mapToDouble(part -> Math.pow(Numbers.parse(part).orElse(Double.NaN), 2))
                    .sum());
        }
        List<String> units = UNIT.matcher(header.get("space units", header.get("units", "")))
                .results()
                .map(MatchResult::group)
                .toList();
        IntFunction<Spacing.Edge> edge =
                axis -> new Spacing.Edge(edges[axis], axis < units.size() ? units.get(axis) : "");
        return Double.isNaN(edges[0]) ? Spacing.NONE : new Spacing(edge.apply(0), edge.apply(1), edge.apply(2));
    }
}
