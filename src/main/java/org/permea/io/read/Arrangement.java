package org.permea.io.read;

import java.util.Optional;
import org.permea.image.Reading;

/**
 * How the planes of a file are channels, slices and time points.
 *
 * @param order the letters C, Z and T, from the one that changes fastest
 */
record Arrangement(int channels, int slices, int frames, String order) {
    /** More channels than a colour image has are slices under the wrong name, as Python's writers make them. */
    private static final int MOST_COLOURS = 4;

    static Arrangement of(int slices) {
        return new Arrangement(1, slices, 1, "CZT");
    }

    long planes() {
        return (long) channels * slices * frames;
    }

    /** What the planes are marked as, if they are all marked alike, none is asked for, and they are better slices. */
    Optional<String> misnamed(Reading asked) {
        if (frames > 1 && planes() == frames && asked.frame() == 0) {
            return Optional.of("frames");
        }
        return channels > MOST_COLOURS && planes() == channels && asked.channel() == 0
                ? Optional.of("channels")
                : Optional.empty();
    }

    /** All are counted from 0. */
    int plane(int channel, int slice, int frame) {
        int plane = 0;
        for (int place = 2; place >= 0; place--) {
            plane = switch (order.charAt(place)) {
                case 'C' -> plane * channels + channel;
                case 'Z' -> plane * slices + slice;
                default -> plane * frames + frame;
            };
        }
        return plane;
    }
}
