package org.permea.io.read;

import ij.measure.Calibration;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.permea.core.LengthUnit;
import org.permea.image.IntensityCalibration;
import org.permea.image.Metadata;
import org.permea.image.ResultMark;

/** What ImageJ keeps in a TIFF: lines "key=value" in the description, and the Info text in a private tag. */
final class ImageJDescription {
    static final String SOURCE = "the ImageJ calibration";

    private static final Pattern ESCAPE = Pattern.compile("\\\\u(\\p{XDigit}{4})");
    private static final int INFO_TYPE = 0x696e666f;
    private static final int MAX_COEFFICIENTS = 5;

    private ImageJDescription() {}

    static TiffDescription read(TextHeader entries, TiffDirectory first, TiffPage page, boolean stack)
            throws IOException {
        int planes = TiffDescription.count(entries.get("images", "1"));
        int channels = TiffDescription.count(entries.get("channels", "1"));
        int frames = TiffDescription.count(entries.get("frames", "1"));
        String order = entries.get("order", "").equals("zct") ? "ZCT" : "CZT";
        HyperstackLayout layout = new HyperstackLayout(channels, planes / channels / frames, frames, order);
        if (layout.planes() != planes) {
            throw new IOException(
                    "its " + planes + " planes cannot be " + channels + " channels at " + frames + " times");
        }
        PixelType type = page.samples().type();
        boolean shifted = entries.number("cf") == Calibration.STRAIGHT_LINE
                && entries.number("c0") == Short.MIN_VALUE
                && entries.number("c1") == 1;
        Metadata metadata = Metadata.NONE
                .withResult(resultMark(first))
                .withIntensity(shifted ? Optional.empty() : intensity(entries, first, page.samples()));
        // ImageJ leaves out a slice spacing of 1, and any slice spacing from a single slice.
        double depth = entries.has("spacing") ? Math.abs(entries.number("spacing")) : stack ? 1 : Double.NaN;
        return new TiffDescription(
                Optional.of(layout).filter(stated -> planes > 1),
                ImageHeader.of(spacing(entries, first, depth)).withMetadata(metadata),
                shifted && type == PixelType.UINT16 ? Short.MIN_VALUE : 0);
    }

    /** Decodes the escapes in which ImageJ and SCIFIO write a micro sign. */
    static String unescape(String unit) {
        return ESCAPE.matcher(unit)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    private static Spacing spacing(TextHeader entries, TiffDirectory first, double depth) throws IOException {
        Length x = TiffDescription.pixelWidth(first);
        Length y = TiffDescription.pixelHeight(first);
        boolean tagged = x.value() > 0 && y.value() > 0 && Double.isFinite(x.value() * y.value());
        if (!entries.has("unit") && tagged && x.hasUnit() && x.value() != 1) {
            return TiffDescription.resolution(first);
        }
        String unit = unescape(entries.get("unit", ""));
        Length width = new Length(tagged ? x.value() : 1, unit);
        Length height = new Length(tagged ? y.value() : 1, unescape(entries.get("yunit", unit)));
        Length z = new Length(depth, unescape(entries.get("zunit", unit)));
        Spacing spacing = new Spacing(width, height, z, Spacing.Kind.IMAGEJ, SOURCE);
        boolean twoUnits = tagged
                && x.isIn(LengthUnit.CENTIMETRE)
                && !width.isIn(LengthUnit.CENTIMETRE)
                && width.metres().isPresent();
        return twoUnits ? resolveUnits(spacing, x, y) : PrintResolution.filter(spacing);
    }

    /**
     * For resolution tags in pixels per centimetre, and another unit in the description. SCIFIO and Bio-Formats mean
     * the tags' unit, as ImageJ assumes for "um". Other writers mean the description's. Mostly only one is plausible.
     */
    private static Spacing resolveUnits(Spacing described, Length x, Length y) {
        Predicate<Length> plausible = width -> width.metres()
                .filter(metres -> metres >= 1e-9 && metres <= 1e-3)
                .isPresent();
        if (plausible.test(x) && (described.x().unit().equals("um") || !plausible.test(described.x()))) {
            return new Spacing(x, y, described.z(), Spacing.Kind.IMAGEJ, SOURCE);
        }
        return plausible.test(described.x()) && !plausible.test(x)
                ? described
                : Spacing.rejected("The TIFF's resolution tags make a pixel " + x + " wide, and the unit in its"
                        + " description " + described.x() + ", so both are ignored. Give the voxel size.");
    }

    private static Optional<IntensityCalibration> intensity(
            TextHeader entries, TiffDirectory first, TiffSampleFormat samples) throws IOException {
        double function = entries.number("cf");
        if (!(function >= 0) || !entries.has("vunit") || !(samples.maximum() == 255 || samples.maximum() == 65535)) {
            return Optional.empty();
        }
        double[] coefficients = IntStream.range(0, MAX_COEFFICIENTS)
                .mapToDouble(k -> entries.number("c" + k))
                .takeWhile(value -> !Double.isNaN(value))
                .toArray();
        Calibration calibration = new Calibration();
        calibration.setFunction(
                (int) function,
                coefficients.length < 2 ? null : coefficients,
                unescape(entries.get("vunit")),
                entries.get("zeroclip", "").equals("true"));
        // Optical density is a function of the displayed grey.
        boolean inverted = function == Calibration.UNCALIBRATED_OD && first.integer(TiffTag.PHOTOMETRIC, 1) == 0;
        return intensity(calibration, (int) samples.maximum(), inverted ? value -> 255 - value : value -> value);
    }

    /** Empty if the function leaves the values as they are, as that of many DICOM files does. */
    static Optional<IntensityCalibration> intensity(Calibration calibration, int maximum, DoubleUnaryOperator input) {
        DoubleUnaryOperator function = input.andThen(calibration::getCValue);
        return IntStream.of(0, 1, maximum).allMatch(value -> function.applyAsDouble(value) == value)
                ? Optional.empty()
                : Optional.of(new IntensityCalibration(function, calibration.getValueUnit(), maximum));
    }

    /**
     * The private tag starts with "IJIJ" and a type and a count for each kind of block. The blocks follow, with their
     * lengths in another tag.
     */
    static Optional<ResultMark> resultMark(TiffDirectory first) throws IOException {
        long[] lengths = first.integers(TiffTag.IMAGEJ_BYTE_COUNTS);
        ByteBuffer data = ByteBuffer.wrap(first.bytes(TiffTag.IMAGEJ_METADATA)).order(first.order());
        if (lengths.length < 2 || Arrays.stream(lengths).sum() > data.limit()) {
            return Optional.empty();
        }
        long block = 1;
        for (int at = 4; at + 8 <= lengths[0] && block > 0 && block < lengths.length; at += 8) {
            if (data.getInt(at) == INFO_TYPE) {
                int start = (int) Arrays.stream(lengths, 0, (int) block).sum();
                return ResultMark.in(data.position(start)
                        .asCharBuffer()
                        .limit((int) lengths[(int) block] / 2)
                        .toString());
            }
            block += data.getInt(at + 4);
        }
        return Optional.empty();
    }
}
