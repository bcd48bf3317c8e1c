package org.permea.core;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Parses and formats numbers, the same in every locale. */
public final class Numbers {
    /** A decimal number, as a regular expression with no groups. */
    public static final String DECIMAL = "[+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?";

    private static final Pattern NUMBER = Pattern.compile(DECIMAL);
    private static final Pattern INTEGERS = Pattern.compile("\\d{1,9}(\\s*[,x]\\s*\\d{1,9})*");

    private Numbers() {}

    /** Empty unless the text is one finite decimal number. */
    public static OptionalDouble parse(String text) {
        double value = NUMBER.matcher(text.strip()).matches() ? Double.parseDouble(text) : Double.NaN;
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /**
     * One number as a person typed it, perhaps with a unit, with its decimal comma made a point. A comma that could
     * mark thousands, as in 1,000, is left for the reader to reject.
     */
    public static String withPoint(String text) {
        return text.matches("\\s*[+-]?(?![1-9]\\d{0,2},\\d{3}(?![\\deE]))\\d+,\\d[^,.]*")
                ? text.replace(',', '.')
                : text;
    }

    /** The numbers of a list such as {@code 0,0,64,64} or {@code 64x64}; none if the text is anything else. */
    public static int[] wholeNumbers(String text) {
        if (!INTEGERS.matcher(text.strip()).matches()) {
            return new int[0];
        }
        return Arrays.stream(text.split("[,x]"))
                .mapToInt(part -> Integer.parseInt(part.strip()))
                .toArray();
    }

    /** Rounded to some significant digits, with no trailing zeros, and with an exponent only where it is shorter. */
    public static String format(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= -4 && exponent < 10
                ? rounded.toPlainString()
                : rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }

    /** With all the digits that a person could have typed. */
    public static String format(double value) {
        return format(value, 15);
    }
}
