package org.permea.image.fibres;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.permea.core.Progress;

/** The parts of an image that have the grey of fibres, and that no fitted fibre covers. */
record Unexplained(GreyImage image, GreyImage coverage, LocalLevels levels, double blur) {
    /** In pixels. Anything smaller is as likely to be noise. */
    private static final double SMALLEST_RADIUS = 2.5;

    /** The fall in the squared error that is worth a fibre beyond the border, in pixels: that of a sliver. */
    private static final double MIN_GAIN = 0.6;
    /** The same for one whose centre is in the specimen, in squared radii. */
    private static final double MIN_GAIN_INSIDE = 0.7;

    private static final double PLAINLY_FIBRE = 0.7;
    private static final double[][] COMPASS = {
        {1, 0}, {0.7, 0.7}, {0, 1}, {-0.7, 0.7}, {-1, 0}, {-0.7, -0.7}, {0, -1}, {0.7, -0.7}
    };

    private record Proposal(Ellipse outline, double gain) {}

    /** The coverage that a pixel's grey value implies, less that of the model; NaN outside the specimen. */
    private double at(int x, int y) {
        return Math.min(1, levels.normalised(image.at(x, y), x, y)) - coverage.at(x, y);
    }

    /** Tries a shape everywhere, also beyond the border. Returns it where the squared error would fall, best first. */
    List<Ellipse> proposals(Ellipse shape, Progress progress) {
        double radius = shape.radius();
        double step = radius / 4;
        List<Proposal> found = new ArrayList<>();
        for (double y = step - radius; y < image.ny() + radius && radius >= SMALLEST_RADIUS; y += step) {
            progress.throwIfCancelled();
            for (double x = step - radius; x < image.nx() + radius; x += step) {
                if (isPromising(x, y, radius)) {
                    Ellipse trial = shape.moved(x, y);
                    double gain = gain(trial);
                    if (gain > (Double.isNaN(near(x, y)) ? MIN_GAIN : MIN_GAIN_INSIDE * radius * radius)) {
                        found.add(new Proposal(trial, gain));
                    }
                }
            }
        }
        return found.stream()
                .sorted(Comparator.comparingDouble(proposal -> -proposal.gain))
                .map(Proposal::outline)
                .toList();
    }

    /** A centre outside the specimen is judged by points about it. */
    private boolean isPromising(double x, double y, double reach) {
        double centre = near(x, y);
        if (!Double.isNaN(centre)) {
            return centre > 0.5;
        }
        for (double[] way : COMPASS) {
            if (near(x + reach * way[0], y + reach * way[1]) > 0.2
                    || near(x + reach * way[0] / 2, y + reach * way[1] / 2) > 0.2) {
                return true;
            }
        }
        return false;
    }

    private double near(double x, double y) {
        return at((int) Math.floor(x), (int) Math.floor(y));
    }

    private double gain(Ellipse trial) {
        double[] sum = {0};
        // A ramp of the same slope stands in for the blurred edge.
        double width = Math.sqrt(2 * Math.PI) * blur;
        trial.forEachPixel(width / 2, image.nx(), image.ny(), (x, y) -> {
            if (image.has(x, y)) {
                double covered = Math.max(0, Math.min(1, 0.5 - trial.distance(x + 0.5, y + 0.5) / width));
                sum[0] += covered * (2 * at(x, y) - covered);
            }
        });
        return sum[0];
    }

    /** The fraction of the resin that plainly has the grey of fibres, over more than a speck of noise. */
    double shareOfResin(double radius, Progress progress) {
        float[] excess = new float[image.values().length];
        for (int at = 0; at < excess.length; at++) {
            excess[at] = (float) at(at % image.nx(), at / image.nx());
        }
        float[] smooth = new GreyImage(image.nx(), image.ny(), excess)
                .blurred(radius / 4, progress)
                .values();
        double resin = 0;
        double bright = 0;
        for (int at = 0; at < smooth.length; at++) {
            resin += coverage.values()[at] < 0.5 && !Float.isNaN(smooth[at]) ? 1 : 0;
            bright += smooth[at] > PLAINLY_FIBRE ? 1 : 0;
        }
        return bright / Math.max(1, resin);
    }
}
