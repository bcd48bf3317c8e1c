package org.permea.study.uncertainty;

import java.util.Optional;
import org.permea.core.Internal;
import org.permea.core.Progress;
import org.permea.image.Levels;
import org.permea.image.Sample;
import org.permea.image.Scan;
import org.permea.image.Segmentation;

/**
 * How the porosity of a thresholded image depends on its threshold.
 *
 * @param porosityRate dφ/dT, per unit of the stored values; negative where the pores are bright
 * @param step the change of threshold to tell a reader of: 1, or for fractional values a power of ten
 */
@Internal
public record GreyLevels(double porosityRate, double step) {
    /** The histogram is averaged over this share of the range on either side, in case it has gaps. */
    private static final double WINDOW = 1.0 / 128;

    /** Empty unless the sample was cut from a grey image by a threshold. It reads the image twice. */
    public static Optional<GreyLevels> of(Scan scan, Sample sample, Segmentation segmentation, Progress progress) {
        if (segmentation.threshold().isEmpty()) {
            return Optional.empty();
        }
        Levels levels = new Levels(scan, sample.box(), progress);
        if (!levels.areMany()) {
            return Optional.empty();
        }
        double threshold = Double.parseDouble(segmentation.threshold().get());
        double share = WINDOW * (levels.max() - levels.min());
        double reach = levels.areIntegers() ? Math.ceil(share) : share;
        Segmentation near = new Segmentation(
                value -> value > threshold - reach && value <= threshold + reach, "", Optional.empty());
        double rate = near.apply(scan, sample.box(), progress).fraction() / sample.coverage() / (2 * reach);
        return Optional.of(new GreyLevels(
                segmentation.isPore().test(levels.max()) ? -rate : rate,
                levels.areIntegers() ? 1 : Math.pow(10, Math.floor(Math.log10(share)))));
    }
}
