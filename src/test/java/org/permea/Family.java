package org.permea;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.permea.core.Progress;
import org.permea.image.Blur;
import org.permea.image.LevelSet;
import org.permea.image.Mask;
import org.permea.image.Shape;
import org.permea.mesh.Vector;

/** Kinds of periodic, isotropic media to calibrate on. Each has grains of about one radius, in voxels. */
public enum Family {
    /** Equal spheres that overlap. */
    SPHERES {
        @Override
        public LevelSet make(Shape shape, double radius, double porosity, Random random) {
            LevelSet set = LevelSet.empty(shape);
            for (double left = -Math.log(porosity) * shape.voxels() / ball(radius); left > 0; left--) {
                set.addSphere(place(shape, random), radius, 3);
            }
            return set;
        }
    },
    /** Bricks of many sizes and shapes that overlap, turned at random. */
    BRICKS {
        @Override
        public LevelSet make(Shape shape, double radius, double porosity, Random random) {
            LevelSet set = LevelSet.empty(shape);
            for (double left = -Math.log(porosity) * shape.voxels(); left > 0; ) {
                double size = 0.65 * radius * Math.exp(0.3 * random.nextGaussian());
                double[] half = random.doubles(3, 0.6 * size, 1.4 * size).toArray();
                Vector first = unit(gaussian(random));
                Vector second = unit(first.cross(gaussian(random)));
                Vector third = first.cross(second);
                double reach = Math.sqrt(new Vector(half[0], half[1], half[2]).square()) + 2;
                set.add(place(shape, random), reach, (x, y, z) -> {
                    Vector step = new Vector(x, y, z);
                    return Math.max(
                            Math.abs(step.dot(first)) - half[0],
                            Math.max(Math.abs(step.dot(second)) - half[1], Math.abs(step.dot(third)) - half[2]));
                });
                left -= 8 * half[0] * half[1] * half[2];
            }
            return set;
        }
    },
    /** A dense pack of hard spheres, on which cement has grown evenly. */
    CEMENTED {
        @Override
        public LevelSet make(Shape shape, double radius, double porosity, Random random) {
            int count = (int) (0.62 * shape.voxels() / ball(radius));
            double[] radii = random.doubles(count, 0.8 * radius, 1.2 * radius).toArray();
            double[][] centres = new double[count][];
            Arrays.setAll(centres, i -> place(shape, random));
            for (int round = 0; round < 60; round++) {
                pushApart(shape, centres, radii);
            }
            LevelSet set = LevelSet.empty(shape);
            IntStream.range(0, count).forEach(i -> set.addSphere(centres[i], radii[i], radius));
            return set;
        }
    },
    /** The same, with cement that is patchy and rough. */
    PATCHY {
        @Override
        public LevelSet make(Shape shape, double radius, double porosity, Random random) {
            LevelSet set = CEMENTED.make(shape, radius, porosity, random);
            float[] patches = noise(shape, radius * 0.6, random);
            float[] roughness = noise(shape, radius / 6, random);
            for (int at = 0; at < patches.length; at++) {
                set.values()[at] += (float) (radius * (0.1 * patches[at] + 0.05 * roughness[at]));
            }
            return set;
        }
    },
    /** A Gaussian random field, from noise that has passed a band of wavelengths. */
    FIELD {
        @Override
        public LevelSet make(Shape shape, double radius, double porosity, Random random) {
            float[] values = noise(shape, radius / 3, random);
            float[] slow = values.clone();
            Blur.apply(shape, slow, radius / 2, true, Progress.NONE);
            for (int at = 0; at < values.length; at++) {
                values[at] -= slow[at];
            }
            return new LevelSet(shape, values);
        }
    };

    public abstract LevelSet make(Shape shape, double radius, double porosity, Random random);

    public Mask pores(Shape shape, double radius, double porosity, long seed) {
        return make(shape, radius, porosity, new Random(new SplittableRandom(seed).nextLong()))
                .highest(porosity);
    }

    static double ball(double radius) {
        return 4 * Math.PI / 3 * Math.pow(radius, 3);
    }

    static double[] place(Shape shape, Random random) {
        return shape.axes().stream()
                .mapToDouble(axis -> random.nextDouble() * shape.along(axis))
                .toArray();
    }

    static Vector gaussian(Random random) {
        return new Vector(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
    }

    static Vector unit(Vector vector) {
        return vector.times(1 / Math.sqrt(vector.square()));
    }

    /** Blurred, and of a standard deviation of 1. */
    public static float[] noise(Shape shape, double sigma, Random random) {
        float[] values = new float[(int) shape.voxels()];
        IntStream.range(0, values.length).forEach(at -> values[at] = (float) random.nextGaussian());
        Blur.apply(shape, values, sigma, true, Progress.NONE);
        double spread = Math.sqrt(IntStream.range(0, values.length)
                .mapToDouble(at -> values[at] * values[at])
                .average()
                .orElseThrow());
        IntStream.range(0, values.length).forEach(at -> values[at] /= (float) spread);
        return values;
    }

    static void pushApart(Shape shape, double[][] centres, double[] radii) {
        int[] sides = {shape.nx(), shape.ny(), shape.nz()};
        double[] step = new double[3];
        for (int i = 1; i < centres.length; i++) {
            for (int j = 0; j < i; j++) {
                double touching = radii[i] + radii[j];
                double square = 0;
                for (int a = 0; a < 3 && square < touching * touching; a++) {
                    step[a] = centres[i][a] - centres[j][a];
                    step[a] -= sides[a] * Math.rint(step[a] / sides[a]);
                    square += step[a] * step[a];
                }
                for (int a = 0; a < 3 && square < touching * touching; a++) {
                    double push = 0.5 * (touching / Math.sqrt(square) - 1) * step[a];
                    centres[i][a] += push;
                    centres[j][a] -= push;
                }
            }
        }
    }
}
