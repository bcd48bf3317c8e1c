package org.permea.study.uncertainty;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.permea.Family;
import org.permea.Fixtures;
import org.permea.core.Axis;
import org.permea.core.Progress;
import org.permea.image.Box;
import org.permea.image.LevelSet;
import org.permea.image.Mask;
import org.permea.image.RandomMedia;
import org.permea.image.Scan;
import org.permea.image.Segmentation;
import org.permea.image.Shape;
import org.permea.io.read.ImageFiles;

/** The media on which the resolution interval is calibrated. All sides are multiples of 12, to coarsen evenly. */
final class StudyMedia {
    private static final Shape CUBE = new Shape(144, 144, 144);
    private static final Shape SQUARE = new Shape(720, 720, 1);

    /** @param group those of one group are left out of the fit together */
    record Medium(String group, String name, boolean real, Axis axis, Supplier<Mask> pores) {}

    private final List<Medium> media = new ArrayList<>();

    private StudyMedia() {}

    static List<Medium> all() {
        StudyMedia list = new StudyMedia();
        list.addReal();
        list.addGenerated();
        return list.media;
    }

    private void addReal() {
        crops("bone", "bone-100.tif", "0", "0,0,0,96,96,96", "2,2,2,96,96,96", "4,3,1,96,96,96");
        crops("FiberForm", "fiberform-100.tif", "0-90", "0,0,0,96,96,96", "2,2,2,96,96,96", "4,3,1,96,96,96");
        crops("sandstone", "sandstone-200.tif", "0", "0,0,0,192,192,192", "4,4,4,192,192,192", "7,5,3,192,192,192");
        crops("sandstone", "sandstone-200.tif", "0", "0,0,0,120,120,120", "80,80,0,120,120,120", "0,80,80,120,120,120");
        crops("Berea", "berea-400.zip", "0", "0,0,0,192,192,192", "200,200,0,192,192,192", "0,200,200,192,192,192");
        crops("Berea", "berea-400.zip", "0", "250,0,0,144,144,144", "0,250,0,120,120,120", "200,0,200,120,120,120");
        crops("NREL cathode", "electrode-nrel.tif", "0", "0,0,0,144,144,144", "150,150,0,120,120,120");
        crops("NREL cathode", "electrode-nrel.tif", "0", "0,150,120,120,120,120", "150,0,120,120,120,120");
        crops("electrode", "electrode-256.tif", "0", "0,0,0,144,144,144", "130,130,0,120,120,120");
        crops("electrode", "electrode-256.tif", "0", "0,130,130,120,120,120", "130,0,130,120,120,120");
        crops("Fontainebleau", "fontainebleau-480.tif", "0", "0,0,0,240,240,240", "240,240,240,240,240,240");
        for (String box : List.of("300,0,1200,1152", "1400,0,1200,1152", "300,1160,1200,1152", "1400,1160,1200,1152")) {
            crop("micromodel", "berea-micromodel.tif", "255", box, Axis.X);
        }
    }

    /** The axes take turns. */
    private void crops(String group, String file, String values, String... boxes) {
        for (String box : boxes) {
            crop(group, file, values, box, Axis.values()[media.size() % 3]);
        }
    }

    private void crop(String group, String file, String values, String box, Axis axis) {
        media.add(new Medium(group, file + " " + box, true, axis, () -> {
            Scan scan = ImageFiles.at(Fixtures.realSample(file)).only();
            return Segmentation.parse(values).apply(scan, Box.parse(box, scan.shape()), Progress.NONE);
        }));
    }

    private void addGenerated() {
        double[][] settings = {{10, 0.35}, {14, 0.22}, {18, 0.14}, {20, 0.3}, {26, 0.2}, {30, 0.4}};
        for (double[] setting : settings) {
            double radius = setting[0];
            double porosity = setting[1];
            long seed = media.size();
            for (Family family : Family.values()) {
                String name = family.name().toLowerCase(Locale.ROOT);
                add(name, radius, porosity, () -> family.pores(CUBE, radius, porosity, seed));
            }
            add("rough spheres", radius, porosity, () -> rough(Family.SPHERES, CUBE, radius, porosity, 0.06, seed));
            add("rough pack", radius, porosity, () -> rough(Family.CEMENTED, CUBE, radius, porosity, 0.08, seed));
            add("spheres with binder", radius, porosity, () -> withBinder(radius, porosity + 0.25, seed));
            double open = 0.55 + porosity / 2;
            add("discs", radius, open, () -> RandomMedia.spheres(SQUARE, radius, open, seed, Progress.NONE));
            add("rough discs", radius, open, () -> rough(Family.SPHERES, SQUARE, radius, open, 0.06, seed));
        }
        for (double[] setting : new double[][] {{2.5, 0.85}, {4, 0.8}, {4, 0.6}, {7, 0.7}}) {
            Shape small = new Shape(96, 96, 96);
            add(
                    "fibres",
                    setting[0],
                    setting[1],
                    () -> RandomMedia.fibres(small, setting[0], setting[1], 1, Progress.NONE));
        }
    }

    private void add(String group, double radius, double porosity, Supplier<Mask> pores) {
        String name = String.format(Locale.ROOT, "%s %.1f %.2f", group, radius, porosity);
        media.add(new Medium(group, name, false, Axis.X, pores));
    }

    /** Self-affine walls: three octaves of noise, from one voxel up, the longest so many radii high. */
    private static Mask rough(Family family, Shape shape, double radius, double porosity, double height, long seed) {
        Random random = new Random(new SplittableRandom(seed).split().nextLong());
        LevelSet set = family == Family.SPHERES
                ? spheres(shape, radius, porosity, random)
                : family.make(shape, radius, porosity, random);
        for (int octave = 0; octave < 3; octave++) {
            float[] noise = Family.noise(shape, 1 << octave, random);
            for (int at = 0; at < noise.length; at++) {
                set.values()[at] += (float) (height * radius * Math.pow(0.7, 2 - octave) * noise[at]);
            }
        }
        return set.highest(porosity);
    }

    /** Two scales: between the grains, patches of a solid so fine that a coarser image loses it. */
    private static Mask withBinder(double radius, double porosity, long seed) {
        Shape shape = new Shape(96, 96, 96);
        Random random = new Random(new SplittableRandom(seed).split().nextLong());
        Mask between = Family.SPHERES.pores(shape, 0.6 * radius, porosity, seed);
        float[] patches = Family.noise(shape, 4, random);
        float[] fine = Family.noise(shape, 0.6 + radius / 30, random);
        return Fixtures.mask(shape, (x, y, z) -> {
            int at = x + shape.nx() * (y + shape.ny() * z);
            return between.runAt(x, y, z) >= 0 && fine[at] + 0.7 * patches[at] < 1.2;
        });
    }

    /** With heights far enough from the grains for the roughness to reach. */
    private static LevelSet spheres(Shape shape, double radius, double porosity, Random random) {
        LevelSet set = LevelSet.empty(shape);
        double grain = Math.PI * radius * radius * (shape.dimensions() == 3 ? 4 * radius / 3 : 1);
        for (double left = -Math.log(porosity) * shape.voxels() / grain; left > 0; left--) {
            double[] centre = random.doubles(3, 0, shape.nx()).toArray();
            centre[2] = shape.dimensions() == 3 ? centre[2] : 0.5;
            set.addSphere(centre, radius, radius / 3);
        }
        return set;
    }
}
