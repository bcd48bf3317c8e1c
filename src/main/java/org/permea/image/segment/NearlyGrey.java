package org.permea.image.segment;

import java.util.Arrays;
import org.permea.core.Internal;
import org.permea.image.Scan;

/** A colour camera gives a grey sample a tint, noise and fringes. Such an image is taken as grey. */
@Internal
public final class NearlyGrey {
    /** The largest difference between two channels, of the brightness of white, once the tint is taken out. */
    private static final double MAX_CHROMA = 0.15;
    /** The fraction of the pixels that may have more. */
    private static final double STRAY = 0.005;

    private NearlyGrey() {}

    /** Whether the selected part of a scan has no colour to speak of. Leave coloured annotations out of it first. */
    public static boolean test(Scan scan) {
        if (!scan.coloured()) {
            return true;
        }
        Photo photo = Photo.of(scan, scan.selection().shape().nz() / 2);
        int[] samples = photo.samples();
        double[] tint = Arrays.stream(photo.channels())
                .mapToDouble(channel -> Arrays.stream(samples)
                        .mapToDouble(at -> channel[at] + 1e-3)
                        .sum())
                .toArray();
        double mean = Arrays.stream(tint).sum() / 3;
        double[] brightness =
                Arrays.stream(samples).mapToDouble(photo::brightness).sorted().toArray();
        double limit = samples.length == 0 ? 0 : MAX_CHROMA * Photo.quantile(brightness, 1 - STRAY);
        long coloured = Arrays.stream(samples)
                .filter(at -> {
                    double red = photo.channels()[0][at] * mean / tint[0];
                    double green = photo.channels()[1][at] * mean / tint[1];
                    double blue = photo.channels()[2][at] * mean / tint[2];
                    return Math.max(red, Math.max(green, blue)) - Math.min(red, Math.min(green, blue)) > limit;
                })
                .count();
        return coloured <= STRAY * samples.length;
    }

    /** A scan whose values are the mean of red, green and blue, as ImageJ converts to 8 bits. */
    public static Scan asGrey(Scan scan) {
        return !scan.coloured()
                ? scan
                : new Scan(
                        scan.name(),
                        scan.raster().map(NearlyGrey::brightness),
                        false,
                        scan.voxelSize(),
                        scan.selection(),
                        scan.outline(),
                        scan.readWarnings(),
                        scan.voxelSizeWarnings(),
                        scan.origin(),
                        scan.metadata());
    }

    private static double brightness(double colour) {
        int rgb = (int) colour;
        return Double.isNaN(colour) ? colour : Math.round(((rgb >> 16) + (rgb >> 8 & 0xff) + (rgb & 0xff)) / 3.0);
    }
}
