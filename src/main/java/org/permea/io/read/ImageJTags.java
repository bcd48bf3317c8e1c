package org.permea.io.read;

import ij.measure.Calibration;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.stream.IntStream;
import org.permea.core.Numbers;
import org.permea.image.IntensityCalibration;
import org.permea.image.Metadata;
import org.permea.image.ResultMark;

/** What ImageJ keeps in a TIFF beside the pixels and their size. */
final class ImageJTags {
    private ImageJTags() {}

    static Metadata metadata(TiffDirectory first, TiffSamples samples) throws IOException {
        Metadata metadata = Metadata.NONE.withResult(ResultMark.in(info(first)));
        TextHeader entries =
                TextHeader.read(Bytes.of(first.text(270).getBytes(StandardCharsets.UTF_8)), "=", line -> false);
        if (entries.get("cf", "").matches("\\d{1,2}")) {
            Calibration function = new Calibration();
            function.setFunction(
                    Integer.parseInt(entries.get("cf")),
                    IntStream.range(0, 5)
                            .mapToObj(k -> Numbers.parse(entries.get("c" + k, "")))
                            .flatMapToDouble(java.util.OptionalDouble::stream)
                            .toArray(),
                    entries.get("vunit", ""));
            metadata = metadata.withIntensity(intensity(function, samples.bits()));
        }
        return first.whole(262, 1) == 0
                ? metadata.withForeground("the TIFF is white-is-zero")
                : samples.bits() == 1 ? metadata.withForeground("the image has one bit per pixel") : metadata;
    }

    static Optional<IntensityCalibration> intensity(Calibration calibration, int bits) {
        if (!calibration.calibrated() || bits != 8 && bits != 16) {
            return Optional.empty();
        }
        Calibration copy = calibration.copy();
        copy.setImage(ij.IJ.createImage("", 1, 1, 1, bits));
        return copy.isSigned16Bit()
                ? Optional.empty()
                : Optional.of(new IntensityCalibration(copy::getCValue, copy.getValueUnit(), (1 << bits) - 1));
    }

    private static String info(TiffDirectory first) throws IOException {
        long[] lengths = first.wholes(50838);
        ByteBuffer data = ByteBuffer.wrap(first.raw(50839)).order(first.order());
        boolean hasInfo = lengths.length > 1
                && data.limit() >= lengths[0] + lengths[1]
                && lengths[0] >= 12
                && data.getInt(4) == 0x696e666f;
        return hasInfo
                ? data.position((int) lengths[0])
                        .asCharBuffer()
                        .limit((int) lengths[1] / 2)
                        .toString()
                : "";
    }
}
