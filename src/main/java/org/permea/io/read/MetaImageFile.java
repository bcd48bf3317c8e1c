package org.permea.io.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;
import org.permea.core.Numbers;
import org.permea.core.Warning;
import org.permea.core.WarningCode;
import org.permea.image.Shape;

/**
 * ITK's MetaImage: a header (.mhd) beside its pixels, or both in one file (.mha). The pore-scale codes of Imperial
 * College (pnextract, porefoam) add a key Unit, and lines of commands that edit the image as it is read.
 */
final class MetaImageFile {
    private static final String SOURCE = "the MetaImage header";
    private static final Pattern ENTRY = Pattern.compile("[^\\s=:][^=:]*[=:].*");
    private static final Pattern STANDARD_ENTRY =
            Pattern.compile("(?i)(Element\\w+|Binary\\w+|Compressed\\w+|Object\\w+"
                    + "|NDims|DimSize|HeaderSize|Offset|Origin|Position|TransformMatrix"
                    + "|Rotation|Orientation|CenterOfRotation"
                    + "|AnatomicalOrientation|DistanceUnits|Modality|Comment|Name|Unit"
                    + "|OutputFormat|DefaultImageFormat)\\b.*");
    private static final int MAX_QUOTED_LINES = 4;

    private MetaImageFile() {}

    static StoredImage open(FileEntry file, ByteSource bytes) throws IOException {
        TextHeader header =
                TextHeader.read(bytes, "[=:]", line -> line.matches("(?i)ElementDataFile\\s*[=:]\\s*LOCAL"));
        Shape shape = header.shape("DimSize");
        PixelType type = PixelType.named(
                header.get("ElementType").replaceFirst("(?i)^MET_CHAR", "int8").replaceFirst("(?i)^MET_", ""));
        if (header.integer("ElementNumberOfChannels") > 1) {
            throw new IOException("its pixels have several channels, which is not read");
        }
        if (!flag(header, "BinaryData", true)) {
            throw new IOException(NumericText.REASON);
        }
        String name = header.get("ElementDataFile");
        List<FileEntry> parts = name.equalsIgnoreCase("local") ? List.of() : List.of(file.dataFile(name));
        if (FileEntry.hasExtension(name, ImageOpener.SLICE + "|am")) {
            throw new IOException("its pixels are in " + name + ", and only raw pixels are read through a header; give"
                    + " that file itself");
        }
        ByteSource data = parts.isEmpty() ? bytes : parts.get(0).bytes();
        long length = shape.voxels() * type.bytes();
        long skipped = header.integer("HeaderSize");
        long offset = skipped == -1 ? data.size() - length : skipped > 0 || !parts.isEmpty() ? skipped : header.end();
        if (name.endsWith(".gz") || flag(header, "CompressedData", false)) {
            data = decompress(data.from(Math.max(0, offset)), name.endsWith(".gz"), length);
            offset = 0;
        }
        boolean big = flag(header, "BinaryDataByteOrderMSB", flag(header, "ElementByteOrderMSB", false));
        return StoredImage.of(
                shape,
                RawPlanes.of(data, offset, shape, type, big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN),
                type,
                ImageHeader.of(spacing(header)).plusWarnings(warnings(header)).plusParts(FileEntry.paths(parts)));
    }

    private static ByteSource decompress(InputStream in, boolean gzip, long length) throws IOException {
        return ByteSource.decompressed(gzip ? new GZIPInputStream(in) : new InflaterInputStream(in), length);
    }

    /** ITK takes any word that starts with T, t or 1 as true, and so "yes" as false. That is not guessed at. */
    private static boolean flag(TextHeader header, String key, boolean otherwise) throws IOException {
        String value = header.get(key, "");
        if (!value.matches("(?i)|t(rue)?|1|f(alse)?|0")) {
            throw new IOException("its " + key + " is '" + value + "', and must be True or False");
        }
        return value.isEmpty() ? otherwise : value.matches("(?i)[t1].*");
    }

    private static Spacing spacing(TextHeader header) {
        String key = header.has("ElementSpacing") ? "ElementSpacing" : "ElementSize";
        double metresPerUnit = header.number("Unit");
        if (metresPerUnit > 0 && header.number(key) > 0 && !header.has("DistanceUnits")) {
            double[] metres = Arrays.stream(header.numbers(key, 3))
                    .map(length -> TextHeader.parseNumber(Numbers.format(length * metresPerUnit)))
                    .toArray();
            return Spacing.of(metres, "m", Spacing.Kind.HEADER, SOURCE);
        }
        return header.spacing(key, header.get("DistanceUnits", "").replace("\"", ""), SOURCE);
    }

    private static List<Warning> warnings(TextHeader header) {
        List<Warning> warnings = new ArrayList<>();
        List<String> ignored = ignoredLines(header);
        if (!ignored.isEmpty()) {
            warnings.add(WarningCode.HEADER_IGNORED.with("These lines of the header are not applied, so the voxels are"
                    + " used as they are stored: '"
                    + String.join("', '", ignored.subList(0, Math.min(MAX_QUOTED_LINES, ignored.size())))
                    + (ignored.size() > MAX_QUOTED_LINES ? "' and more" : "'")
                    + ". If they define the sample, use the options pore, threshold and crop instead."));
        }
        directions(header).ifPresent(directions -> warnings.addAll(directions.warnings()));
        return warnings;
    }

    /** Commands, other keys after ElementDataFile, where ITK stops reading, and a rescaling of the values. */
    private static List<String> ignoredLines(TextHeader header) {
        List<String> ignored = new ArrayList<>();
        boolean afterDataFile = false;
        boolean rescaled = Math.abs(header.number("ElementToIntensityFunctionSlope") - 1) > 0
                || Math.abs(header.number("ElementToIntensityFunctionOffset")) > 0;
        for (String line : header.lines()) {
            boolean harmless = ENTRY.matcher(line).matches()
                    ? !afterDataFile || STANDARD_ENTRY.matcher(line).matches()
                    : line.matches("(?i)(OutputFormat|DefaultImageFormat)\\b.*|\\W*");
            if (!harmless || rescaled && line.startsWith("ElementToIntensityFunction")) {
                ignored.add(line.length() > 60 ? line.substring(0, 60) + "..." : line);
            }
            afterDataFile |= line.matches("(?i)ElementDataFile\\b.*");
        }
        return ignored;
    }

    private static Optional<AxisDirections> directions(TextHeader header) {
        return Stream.of("ElementDirection", "TransformMatrix", "Rotation", "Orientation")
                .filter(header::has)
                .findFirst()
                .map(key -> {
                    double[] matrix = header.numbers(key, 9);
                    int size = Double.isNaN(matrix[8]) ? 2 : 3;
                    return new AxisDirections(
                            "directions (" + key + ")",
                            IntStream.range(0, size)
                                    .mapToObj(axis -> Arrays.copyOfRange(matrix, axis * size, (axis + 1) * size))
                                    .toList());
                });
    }
}
