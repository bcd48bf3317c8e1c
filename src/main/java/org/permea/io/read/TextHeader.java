package org.permea.io.read;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permea.core.Numbers;
import org.permea.image.Shape;

/**
 * Lines of keys and values, as in a MetaImage or NRRD header, an ImageJ description or a scanner's log.
 *
 * @param entries by their keys, in lower case and without spaces; the last of a key counts
 * @param lines all but blank lines and comments
 * @param end the offset of the first byte after the header
 */
record TextHeader(Map<String, String> entries, List<String> lines, int end) {
    private static final int MAX_BYTES = 1 << 20;
    private static final Pattern LINE = Pattern.compile("([^\\r\\n]*+)(?:\\r*\\n|\\r|\\z)");

    /** Of lines "key=value". */
    static TextHeader of(String text) {
        return parse(text, "=", line -> false);
    }

    /** @param separator a regular expression for what stands between a key and its value */
    static TextHeader read(ByteSource bytes, String separator, Predicate<String> isLastLine) throws IOException {
        return parse(start(bytes, MAX_BYTES), separator, isLastLine);
    }

    /** The first bytes, as one character each. UTF-16, as Windows editors save it, is decoded. */
    static String start(ByteSource bytes, int maxBytes) throws IOException {
        String text = bytes.start(maxBytes);
        boolean littleEndian = text.matches("(?s)\u00ff\u00fe[^\0]\0.*|([ -~]\0){4}[\t-~]\0.*");
        if (!littleEndian && !text.matches("(?s)\u00fe\u00ff\0[^\0].*|(\0[ -~]){4}\0[\t-~].*")) {
            return text;
        }
        return new String(
                        text.getBytes(StandardCharsets.ISO_8859_1),
                        littleEndian ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE)
                .replace("\ufeff", "");
    }

    private static TextHeader parse(String text, String separator, Predicate<String> isLastLine) {
        Map<String, String> entries = new HashMap<>();
        List<String> lines = new ArrayList<>();
        Pattern split = Pattern.compile(separator);
        int end = 0;
        boolean last = false;
        for (Matcher found = LINE.matcher(text); !last && end < text.length() && found.find(); end = found.end()) {
            String line = decode(found.group(1))
                    .replace("\ufeff", "")
                    .replace('\u00a0', ' ')
                    .strip();
            if (!line.isEmpty() && !line.startsWith("#") && !line.startsWith("//")) {
                lines.add(line);
                String[] parts = split.split(line, 2);
                if (parts.length == 2) {
                    entries.put(normalise(parts[0]), parts[1].strip());
                }
            }
            last = !lines.isEmpty() && isLastLine.test(line);
        }
        return new TextHeader(entries, lines, end);
    }

    private static String normalise(String key) {
        return key.replace(" ", "").replace("\t", "").toLowerCase(Locale.ROOT);
    }

    /** Decodes UTF-8 that was read as one character for each byte. Other text is returned as it is. */
    static String decode(String bytes) {
        String text = new String(bytes.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
        return text.contains("\ufffd") || bytes.chars().anyMatch(code -> code > 0xff) ? bytes : text;
    }

    boolean has(String key) {
        return !get(key, "").isEmpty();
    }

    String get(String key, String otherwise) {
        return entries.getOrDefault(normalise(key), otherwise);
    }

    String get(String key) throws IOException {
        if (!has(key)) {
            throw new IOException("its header has no " + key + ", or is not text with a line for each key");
        }
        return get(key, "");
    }

    /** 0 if the key is absent. */
    long integer(String key) throws IOException {
        String value = get(key, "0");
        if (!value.matches("-?\\d{1,18}")) {
            throw new IOException("its " + key + " is '" + value + "', which is not an integer");
        }
        return Long.parseLong(value);
    }

    /** NaN if the key is absent, or its value does not start with a number. */
    double number(String key) {
        return numbers(key, 1)[0];
    }

    /** The first numbers of a value, with NaN for each that is missing. A decimal comma is accepted. */
    double[] numbers(String key, int count) {
        String[] words = get(key, "").split("\\s+");
        return IntStream.range(0, count)
                .mapToDouble(k -> k < words.length ? parseNumber(words[k]) : Double.NaN)
                .toArray();
    }

    /** NaN unless the text is a number. */
    static double parseNumber(String text) {
        return Numbers.parse(Numbers.withPoint(text)).orElse(Double.NaN);
    }

    /** The spacing that a key gives, as a number for each axis. */
    Spacing spacing(String key, String unit, String source) {
        double[] xyz = Arrays.stream(numbers(key, 3)).map(Math::abs).toArray();
        if (Double.isNaN(xyz[0]) && !get(key, "").matches("(?i)(nan\\s*)*")) {
            return Spacing.rejected("The " + key + " '" + get(key, "") + "', from " + source + ", is not a number for"
                    + " each axis, and is ignored. Write it like 2.5 2.5 4, or give the voxel size.");
        }
        return Spacing.of(xyz, unit, Spacing.Kind.HEADER, source);
    }

    Shape shape(String key) throws IOException {
        String sides = get(key);
        if (!sides.matches("\\d{1,18}(\\s+\\d{1,18}){1,2}(\\s+1)?")) {
            throw new IOException("its " + key + " is '" + sides + "', and only two or three axes are read");
        }
        long[] n = Stream.of((sides + " 1").split("\\s+"))
                .mapToLong(Long::parseLong)
                .toArray();
        return SizeLimits.shape(n[0], n[1], n[2]);
    }
}
