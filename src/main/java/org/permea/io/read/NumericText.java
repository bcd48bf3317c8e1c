package org.permea.io.read;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.permea.core.Numbers;

/** Recognises numbers that are written as text. Their characters would otherwise be read as binary voxels. */
final class NumericText {
    /** How many bytes are looked at. */
    static final int WINDOW = 1 << 13;

    static final String REASON = "its voxels are numbers written as text, which is not read; convert it to a binary raw"
            + " file, whose size and layout (the order of the axes) are then given as options";

    private static final int MIN_NUMBERS = 8;
    private static final int MIN_VOXELS = 256;
    private static final int MAX_LABELS = 16;
    private static final int MIN_COLUMNS = 32;
    private static final String SEPARATOR = "[\\s,;]+";

    private NumericText() {}

    /** Rejects data that are text in their middle, where no title can be. */
    static void requireBinary(ByteSource data) throws IOException {
        long length = Math.min(WINDOW, data.size() / 2);
        String middle = new String(data.read((data.size() - length) / 2, length), StandardCharsets.ISO_8859_1);
        if (numbers(middle).size() >= MIN_NUMBERS) {
            throw new IOException(REASON);
        }
    }

    /** Whether a text file holds voxels, and not a table: labels of few values, or rows as long as an image's. */
    static boolean holdsVoxels(String start) {
        List<String> numbers = numbers(start.substring(start.length() / 4));
        long lines = start.substring(start.length() / 4).lines().count();
        return numbers.size() >= MIN_VOXELS
                && (numbers.stream().distinct().count() <= MAX_LABELS || numbers.size() >= MIN_COLUMNS * (lines - 1));
    }

    /** The words of a text, less the two that its ends may have cut; none unless all are numbers. */
    private static List<String> numbers(String text) {
        List<String> words = Arrays.asList(text.split(SEPARATOR));
        List<String> inner = words.size() > 2 ? words.subList(1, words.size() - 1) : List.of();
        return inner.stream()
                        .allMatch(word ->
                                word.length() < 32 && Numbers.parse(word).isPresent())
                ? inner
                : List.of();
    }
}
