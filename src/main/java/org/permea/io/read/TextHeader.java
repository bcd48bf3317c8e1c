package org.permea.io.read;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permea.core.Numbers;
import org.permea.image.Shape;

/**
 * The lines of keys and values that MetaImage and NRRD files start with.
 *
 * @param entries by their keys, in lower case and without spaces
 * @param end where the header's bytes end
 */
record TextHeader(Map<String, String> entries, int end) {
    private static final int LONGEST = 1 << 20;

    /** Takes the mark between a key and its value, and a test for the last line. */
    static TextHeader read(Bytes bytes, String mark, Predicate<String> isLast) throws IOException {
        String text = bytes.start(LONGEST);
        Map<String, String> entries = new HashMap<>();
        int at = 0;
        for (boolean last = false; !last && at < text.length(); ) {
            int end = text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at) + 1;
            String line = decode(text.substring(at, end)).replace("\ufeff", "").strip();
            String[] parts = line.split(mark, 2);
            if (parts.length == 2) {
                entries.put(parts[0].replaceAll("\\s", "").toLowerCase(Locale.ROOT), parts[1].strip());
            }
            last = isLast.test(line);
            at = end;
        }
        return new TextHeader(entries, at);
    }

    /** Takes a character for each byte. Text that is not UTF-8 is left as Latin-1. */
    static String decode(String bytes) {
        String text = new String(bytes.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
        return text.contains("\ufffd") ? bytes : text;
    }

    String get(String key, String otherwise) {
        return entries.getOrDefault(key.replace(" ", "").toLowerCase(Locale.ROOT), otherwise);
    }

    String get(String key) throws IOException {
        String value = get(key, "");
        if (value.isEmpty()) {
            throw new IOException("its header has no " + key + ", or is not UTF-8 text with a line for each key");
        }
        return value;
    }

    long whole(String key) throws IOException {
        String value = get(key, "0");
        if (!value.matches("-?\\d{1,18}")) {
            throw new IOException("its " + key + " is '" + value + "', which is no whole number");
        }
        return Long.parseLong(value);
    }

    /** One for each axis, and NaN for each that is missing. */
    double[] numbers(String key) {
        String[] words = get(key, "").split("\\s+");
        return IntStream.range(0, 3)
                .mapToDouble(
                        axis -> axis < words.length ? Numbers.parse(words[axis]).orElse(Double.NaN) : Double.NaN)
                .toArray();
    }

    Shape shape(String key) throws IOException {
        String sides = get(key);
        if (!sides.matches("\\d{1,18}(\\s+\\d{1,18}){1,2}(\\s+1)?")) {
            throw new IOException("its " + key + " is '" + sides + "', and only two or three axes are read");
        }
        long[] n = Stream.of((sides + " 1").split("\\s+"))
                .mapToLong(Long::parseLong)
                .toArray();
        return Limits.shape(n[0], n[1], n[2]);
    }

    /** The one file beside a header that holds its pixels. */
    static Path dataFile(Optional<Path> header, String name) throws IOException {
        Optional<Path> file = header.map(path -> path.resolveSibling(name)).filter(Files::isRegularFile);
        return file.orElseThrow(() -> new IOException("its pixels are said to be in '" + name
                + "', and there is no such file beside it (a list or a pattern of files is not read)"));
    }
}
