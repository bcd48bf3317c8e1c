package org.permea.image;

import java.util.Optional;
import org.permea.core.Internal;

/**
 * What a file or an open image says of itself, beside its pixels.
 *
 * @param foreground why the higher of two values seems to be the phase that its author marked, as a clause that can
 *     follow "since": "the array is boolean"
 * @param threshold the stored values that are thresholded in ImageJ
 */
@Internal
public record Metadata(
        Optional<StatedSpacing> spacing,
        Optional<String> foreground,
        Optional<Threshold> threshold,
        Optional<IntensityCalibration> intensity,
        Optional<ResultMark> result) {
    public static final Metadata NONE =
            new Metadata(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());

    /** Both limits belong to the range. */
    @Internal
    public record Threshold(double lower, double upper) {}

    public Metadata withSpacing(Optional<StatedSpacing> stated) {
        return new Metadata(stated, foreground, threshold, intensity, result);
    }

    public Metadata withForeground(String reason) {
        return new Metadata(spacing, Optional.of(reason), threshold, intensity, result);
    }

    public Metadata withThreshold(Threshold range) {
        return new Metadata(spacing, foreground, Optional.of(range), intensity, result);
    }

    public Metadata withIntensity(Optional<IntensityCalibration> function) {
        return new Metadata(spacing, foreground, threshold, function, result);
    }

    public Metadata withResult(Optional<ResultMark> mark) {
        return new Metadata(spacing, foreground, threshold, intensity, mark);
    }
}
