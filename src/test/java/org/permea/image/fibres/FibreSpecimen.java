package org.permea.image.fibres;

import ij.ImagePlus;
import ij.io.FileSaver;
import ij.process.FloatProcessor;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.permea.core.Progress;
import org.permea.image.Blur;
import org.permea.image.Shape;

/** Random parallel fibres in a square, which the border cuts, and pictures of them. */
public record FibreSpecimen(int size, List<Ellipse> fibres) {
    /**
     * Random discs in a periodic square, pushed apart until they are a gap apart. Many end at just that gap.
     *
     * @param variation the standard deviation of the radius over its mean
     */
    public static FibreSpecimen random(
            int size, double radius, double variation, double fraction, double gap, long seed) {
        return periodic(size, pushedApart(size, radius, variation, fraction, gap, new Random(seed)));
    }

    /** The same after Monte Carlo moves, so that the gaps are those of hard discs in equilibrium. */
    public static FibreSpecimen shaken(
            int size, double radius, double variation, double fraction, double gap, long seed) {
        Random random = new Random(seed);
        List<double[]> discs = pushedApart(size, radius, variation, fraction, gap, random);
        for (int move = 0; move < 200 * discs.size(); move++) {
            double[] old = discs.get(move % discs.size());
            double[] tried = {
                old[0] + radius * random.nextDouble(-0.3, 0.3), old[1] + radius * random.nextDouble(-0.3, 0.3), old[2]
            };
            if (discs.stream().allMatch(other -> other == old || lack(tried, other, size, gap) == 0)) {
                discs.set(move % discs.size(), tried);
            }
        }
        return periodic(size, discs);
    }

    /** Each disc is its x, y and radius. */
    private static List<double[]> pushedApart(
            int size, double radius, double variation, double fraction, double gap, Random random) {
        List<double[]> discs = new ArrayList<>();
        for (double area = 0; area < fraction * size * size; ) {
            double own = radius * (1 + variation * Math.sqrt(3) * random.nextDouble(-1, 1));
            discs.add(new double[] {random.nextDouble(size), random.nextDouble(size), own});
            area += Math.PI * own * own;
        }
        for (int sweep = 0; sweep < 200; sweep++) {
            for (int i = 0; i < discs.size(); i++) {
                for (int j = 0; j < i; j++) {
                    pushApart(discs.get(i), discs.get(j), size, gap);
                }
            }
        }
        return discs;
    }

    private static FibreSpecimen periodic(int size, List<double[]> discs) {
        List<Ellipse> fibres = new ArrayList<>();
        for (double[] disc : discs) {
            for (int k = 0; k < 9; k++) {
                double x = disc[0] + size * (k % 3 - 1 - Math.floor(disc[0] / size));
                double y = disc[1] + size * (k / 3 - 1 - Math.floor(disc[1] / size));
                if (Math.min(x, y) > -disc[2] && Math.max(x, y) < size + disc[2]) {
                    fibres.add(Ellipse.circle(x, y, disc[2]));
                }
            }
        }
        return new FibreSpecimen(size, fibres);
    }

    private static double offset(double from, double to, int size) {
        return to - from - size * Math.rint((to - from) / size);
    }

    /** How much too near two discs are, over their distance. */
    private static double lack(double[] a, double[] b, int size, double gap) {
        double dx = offset(a[0], b[0], size);
        double dy = offset(a[1], b[1], size);
        return Math.max(0, (a[2] + b[2] + gap) / Math.sqrt(dx * dx + dy * dy) - 1);
    }

    private static void pushApart(double[] a, double[] b, int size, double gap) {
        double push = 0.6 * lack(a, b, size, gap);
        for (int k = 0; k < 2; k++) {
            double step = push * offset(a[k], b[k], size);
            a[k] -= step;
            b[k] += step;
        }
    }

    /** Stretched along x, as by an oblique cut. */
    public FibreSpecimen stretched(double aspect) {
        double e = (aspect - 1) / (aspect + 1);
        return new FibreSpecimen(
                size,
                fibres.stream()
                        .map(disc -> new Ellipse(aspect * disc.x(), disc.y(), disc.radius() * Math.sqrt(aspect), e, 0))
                        .toList());
    }

    /** With a resin-rich band. */
    public FibreSpecimen withChannel() {
        return new FibreSpecimen(
                size,
                fibres.stream()
                        .filter(fibre -> Math.abs(fibre.x() - size / 2.0) > size / 6.0)
                        .toList());
    }

    /** 1 in the fibres and 0 in the resin, on pixels that are some times finer. */
    public GreyImage sharp(int finer) {
        GreyImage image = new GreyImage(size * finer, size * finer, new float[size * finer * size * finer]);
        for (Ellipse fibre : fibres) {
            Ellipse drawn = fibre.scaled(finer);
            drawn.forEachPixel(1, image.nx(), image.ny(), (x, y) -> {
                if (drawn.distance(x + 0.5, y + 0.5) < 0) {
                    image.values()[x + image.nx() * y] = 1;
                }
            });
        }
        return image;
    }

    public double fraction() {
        float[] values = sharp(4).values();
        return IntStream.range(0, values.length).mapToDouble(at -> values[at]).sum() / values.length;
    }

    /** With resin at 128 − contrast/2. The blur is in pixels, and the noise in grey levels. */
    public GreyImage photo(double contrast, double blur, double noise) {
        float[] values = sharp(4).binned(4, contrast).values();
        Blur.apply(new Shape(size, size, 1), values, blur, false, Progress.NONE);
        Random random = new Random(fibres.size());
        for (int at = 0; at < values.length; at++) {
            values[at] = Math.round(values[at] + 128 - contrast / 2 + noise * random.nextGaussian());
        }
        return new GreyImage(size, size, values);
    }

    public static FibreSpecimen sample() {
        return shaken(240, 7, 0.04, 0.55, 0.3, 1);
    }

    /** Paints sample-data/fibre-section.tif to the path that it is given. */
    public static void main(String[] args) {
        GreyImage photo = sample().photo(100, 1.1, 10);
        ImagePlus image =
                new ImagePlus("", new FloatProcessor(photo.nx(), photo.ny(), photo.values()).convertToByte(false));
        image.getLocalCalibration().setUnit("um");
        image.getLocalCalibration().pixelWidth = 0.5;
        image.getLocalCalibration().pixelHeight = 0.5;
        new FileSaver(image).saveAsTiff(args[0]);
    }
}
