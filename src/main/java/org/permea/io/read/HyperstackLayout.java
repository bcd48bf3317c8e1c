package org.permea.io.read;

import java.io.IOException;
import java.util.Optional;
import org.permea.image.Reading;

/**
 * How the planes of an image divide into channels, slices and time points.
 *
 * @param order the letters C, Z and T, from the one that changes fastest
 */
record HyperstackLayout(int channels, int slices, int frames, String order) {
    /** More channels than a colour image has are mislabelled slices, as Python's writers produce them. */
    static final int MAX_COLOUR_CHANNELS = 4;

    static HyperstackLayout of(int slices) {
        return new HyperstackLayout(1, slices, 1, "CZT");
    }

    /**
     * The layout of named axes. An axis with an unknown name is z, if no other is.
     *
     * @param axes a letter for each axis besides x and y, from the one that changes fastest
     */
    static HyperstackLayout of(String axes, int[] lengths) throws IOException {
        int[] czt = {1, 1, 1};
        StringBuilder order = new StringBuilder();
        for (int axis = 0; axis < lengths.length; axis++) {
            String letter = axes.substring(axis, axis + 1).replaceFirst("[^CT]", "Z");
            if (lengths[axis] > 1 && order.indexOf(letter) >= 0) {
                throw new IOException("it has several axes besides x and y, and does not say which axis is z; save one"
                        + " volume, or an ImageJ hyperstack");
            }
            if (lengths[axis] > 1) {
                czt["CZT".indexOf(letter)] = lengths[axis];
                order.append(letter);
            }
        }
        return new HyperstackLayout(czt[0], czt[1], czt[2], order + "CZT".replaceAll("[ " + order + "]", ""));
    }

    long planes() {
        return (long) channels * slices * frames;
    }

    /** "frames" or "channels", if all planes are labelled so, none is asked for, and they are more likely slices. */
    Optional<String> mislabelledAs(Reading reading) {
        if (frames > 1 && planes() == frames && reading.frame() == 0) {
            return Optional.of("frames");
        }
        return channels > MAX_COLOUR_CHANNELS && planes() == channels && reading.channel() == 0
                ? Optional.of("channels")
                : Optional.empty();
    }

    /** The index of a plane. All indices count from 0. */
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
