package org.permea.io.read;

import java.util.function.DoublePredicate;
import org.permea.core.LengthUnit;
import org.permea.core.Numbers;

/**
 * The rule for resolution fields, such as TIFF's XResolution and PNG's pHYs. They are meant for printing, and most
 * programs fill them with a default, so they are trusted only where they are finer than any printer's setting.
 */
final class PrintResolution {
    /** 2540 dpi. ImageJ, too, takes such a pixel for a microscope's, and converts it to micrometres. */
    private static final double MAX_TRUSTED_METRES = 10.001e-6;

    /** The lowest default resolution. With no unit, such a number is no spacing. */
    private static final double SCREEN_DPI = 72;

    private PrintResolution() {}

    /** @param source the field that states the width and the height of a pixel */
    static Spacing spacing(Length x, Length y, String source) {
        boolean square = x.value() == y.value();
        if (!(x.value() > 0 && y.value() > 0 && Double.isFinite(x.value() * y.value()))
                || square && (x.value() == 1 || !x.hasUnit() && 1 / x.value() > SCREEN_DPI - 1)) {
            return Spacing.NONE;
        }
        return x.metres().filter(metres -> metres > MAX_TRUSTED_METRES).isPresent()
                ? rejected(x, source)
                : new Spacing(x, y, Length.UNKNOWN, Spacing.Kind.RESOLUTION, source);
    }

    /**
     * Filters a calibration of ImageJ's whose origin is not known. ImageJ turns a resolution field into a calibration
     * in inches or centimetres, and saves that like one that a user has set.
     */
    static Spacing filter(Spacing calibration) {
        Length x = calibration.x();
        if (x.isInInches() || x.isIn(LengthUnit.CENTIMETRE) && x.over(calibration.y()) == 1 && isIntegerResolution(x)) {
            return x.metres().filter(metres -> metres > MAX_TRUSTED_METRES).isPresent()
                    ? rejected(x, calibration.source())
                    : calibration;
        }
        return calibration;
    }

    /**
     * Whether there is an integer number of pixels per inch or per centimetre, and the width is not a short decimal,
     * such as 0.05 cm, as a user would type it. Writers round pixels per centimetre to two decimals, which is 0.013
     * dpi.
     */
    private static boolean isIntegerResolution(Length width) {
        DoublePredicate nearInteger = dots -> dots >= 2 && Math.abs(dots - Math.rint(dots)) < 0.013;
        double rounded = Double.parseDouble(Numbers.format(width.value(), 2));
        boolean typed = Math.abs(rounded / width.value() - 1) < 1e-6;
        return !typed && (nearInteger.test(dotsPerInch(width)) || nearInteger.test(1 / width.value()));
    }

    static double dotsPerInch(Length width) {
        return Length.METRES_PER_INCH / width.metres().orElse(Double.NaN);
    }

    private static Spacing rejected(Length width, String source) {
        return Spacing.rejected("The resolution of " + Numbers.format(dotsPerInch(width), 4) + " dots per inch, from "
                + source + ", looks like a printer's or a screen's, and is ignored. If the pixels really are " + width
                + " wide, give that as the voxel size.");
    }
}
