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
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The files of a folder that are the slices of one stack, in the order of their numbers.
 *
 * @param warnings of images that were passed over, and of a numbering that skips
 */
record SliceNames(List<String> slices, List<String> warnings) {
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final int MOST_NAMED = 3;

    /** Takes the names of the images. Slices are the most that differ only in one number. */
    static SliceNames of(List<String> images) throws IOException {
        Map<String, List<String>> series = new TreeMap<>();
        for (String name : images) {
            DIGITS.matcher(name)
                    .results()
                    .forEach(number -> series.computeIfAbsent(
                                    name.substring(0, number.start()) + "\0"
                                            + name.substring(number.end()).toLowerCase(Locale.ROOT),
                                    pattern -> new ArrayList<>())
                            .add(name));
        }
        Map.Entry<String, List<String>> longest = series.entrySet().stream()
                .max(Comparator.comparing(each -> each.getValue().size()))
                .filter(each -> each.getValue().size() > 1)
                .orElseThrow(
                        () -> new IOException("its images, such as " + some(images) + ", are not numbered as slices"));
        Set<String> chosen = Set.copyOf(longest.getValue());
        List<String> others =
                images.stream().filter(name -> !chosen.contains(name)).sorted().toList();
        for (List<String> rival : series.values()) {
            List<String> left = rival.stream()
                    .filter(name -> !chosen.contains(name))
                    .sorted()
                    .toList();
            if (left.size() > 1 && 2 * left.size() > chosen.size()) {
                throw new IOException(
                        "it holds more than one series of slices: " + some(longest.getValue()) + ", and " + some(left));
            }
        }
        List<String> warnings = new ArrayList<>();
        if (!others.isEmpty()) {
            warnings.add(others.size() + " image(s) are not named like the slices, and were passed over: "
                    + some(others) + ".");
        }
        return new SliceNames(inOrder(longest.getValue(), longest.getKey().indexOf('\0'), warnings), warnings);
    }

    /** Takes where the number starts in each name. */
    private static List<String> inOrder(List<String> names, int start, List<String> warnings) throws IOException {
        Function<String, BigInteger> number =
                name -> new BigInteger(name.substring(start).replaceFirst("(?s)\\D.*", ""));
        List<String> sorted =
                names.stream().sorted(Comparator.comparing(number)).toList();
        List<BigInteger> steps = IntStream.range(1, sorted.size())
                .mapToObj(k -> number.apply(sorted.get(k)).subtract(number.apply(sorted.get(k - 1))))
                .toList();
        BigInteger step = sorted.size() > 2 ? Collections.min(steps) : BigInteger.ONE;
        for (int k = 0; k < steps.size(); k++) {
            String pair = sorted.get(k) + " and " + sorted.get(k + 1);
            if (steps.get(k).signum() == 0) {
                throw new IOException(pair + " have the same number");
            }
            if (step.signum() > 0 && !steps.get(k).equals(step)) {
                throw new IOException("slice " + number.apply(sorted.get(k)).add(step)
                        + " is missing: there is a gap in the" + " numbering between " + pair);
            }
        }
        if (!step.equals(BigInteger.ONE)) {
            warnings.add(
                    "The slices are numbered in steps of " + step + ". If those between them are missing, k is wrong.");
        }
        return sorted;
    }

    private static String some(List<String> names) {
        return names.stream().sorted().limit(MOST_NAMED).collect(Collectors.joining(", "))
                + (names.size() > MOST_NAMED ? " and more" : "");
    }
}
