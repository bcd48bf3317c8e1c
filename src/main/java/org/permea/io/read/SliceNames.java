package org.permea.io.read;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The files of a folder that are the slices of one stack, in the order of their numbers.
 *
 * @param step the difference between the numbers of neighbouring slices
 */
record SliceNames(List<FileEntry> slices, BigInteger step) {
    private static final Pattern DIGITS = Pattern.compile("\\d+");

    /** The slices are the largest set of images whose names differ in one number only. */
    static SliceNames of(List<FileEntry> images) throws IOException {
        Map<String, List<FileEntry>> series = new TreeMap<>();
        for (FileEntry image : images) {
            String name = image.name();
            DIGITS.matcher(name)
                    .results()
                    .forEach(number -> series.computeIfAbsent(
                                    name.substring(0, number.start()) + "\0"
                                            + name.substring(number.end()).toLowerCase(Locale.ROOT),
                                    pattern -> new ArrayList<>())
                            .add(image));
        }
        Map.Entry<String, List<FileEntry>> longest = series.entrySet().stream()
                .max(Comparator.comparing(each -> each.getValue().size()))
                .filter(each -> each.getValue().size() > 1)
                .orElseThrow(() -> new IOException(
                        "its images, " + SampleFiles.describe(images) + ", are not numbered as slices"));
        Set<FileEntry> chosen = Set.copyOf(longest.getValue());
        for (List<FileEntry> other : series.values()) {
            List<FileEntry> rest =
                    other.stream().filter(image -> !chosen.contains(image)).toList();
            if (rest.size() > 1 && 2 * rest.size() > chosen.size()) {
                throw new IOException("it holds more than one series of slices: "
                        + SampleFiles.describe(longest.getValue()) + "; and " + SampleFiles.describe(rest));
            }
        }
        return inOrder(longest.getValue(), longest.getKey().indexOf('\0'));
    }

    /** @param start where the number starts in each name */
    private static SliceNames inOrder(List<FileEntry> slices, int start) throws IOException {
        Function<FileEntry, BigInteger> number =
                slice -> new BigInteger(slice.name().substring(start).replaceFirst("(?s)\\D.*", ""));
        List<FileEntry> sorted =
                slices.stream().sorted(Comparator.comparing(number)).toList();
        List<BigInteger> steps = IntStream.range(1, sorted.size())
                .mapToObj(k -> number.apply(sorted.get(k)).subtract(number.apply(sorted.get(k - 1))))
                .toList();
        BigInteger step = sorted.size() > 2 ? Collections.min(steps) : BigInteger.ONE;
        for (int k = 0; k < steps.size(); k++) {
            String pair = sorted.get(k).name() + " and " + sorted.get(k + 1).name();
            if (steps.get(k).signum() == 0) {
                throw new IOException(pair + " have the same number");
            }
            if (step.signum() > 0 && !steps.get(k).equals(step)) {
                throw new IOException("slice " + number.apply(sorted.get(k)).add(step)
                        + " is missing: there is a gap in the numbering between " + pair);
            }
        }
        return new SliceNames(sorted, step);
    }
}
