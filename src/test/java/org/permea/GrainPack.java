package org.permea;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.permea.image.LevelSet;
import org.permea.image.Mask;
import org.permea.image.Shape;
import org.permea.mesh.Vector;

/**
 * Periodic, isotropic packs that have lost their porosity by compaction, where those of {@link Family} are cemented.
 * Soft spheres that fill the solid's share of the cell are pushed apart, and each is replaced by a grain. Grains
 * interpenetrate at their contacts, as after pressure solution.
 */
public enum GrainPack {
    /** Well sorted ellipsoids that are nearly spheres, as in an oolite. */
    COMPACTED(0.15, false, 0),
    /** Convex polyhedra. */
    ANGULAR(0.15, true, 0),
    /** Ellipsoids of a wide range of sizes. */
    POORLY_SORTED(0.4, false, 0),
    /** Polyhedra, of which some have dissolved and left oversized pores. */
    LEACHED(0.25, true, 0.2);

    private static final int FACES = 16;

    private final double sorting;
    private final boolean angular;
    private final double moulds;

    /**
     * @param sorting the standard deviation of the radius's logarithm
     * @param moulds the share of the porosity that dissolved grains left
     */
    GrainPack(double sorting, boolean angular, double moulds) {
        this.sorting = sorting;
        this.angular = angular;
        this.moulds = moulds;
    }

    /** The radius, in voxels, is that of a grain of the mean volume. */
    public Mask pores(Shape shape, double radius, double porosity, long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        double solid = 1 - (1 - moulds) * porosity;
        double median = radius * Math.exp(-1.5 * sorting * sorting);
        double[] radii = DoubleStream.generate(random::nextGaussian)
                .filter(deviate -> Math.abs(deviate) < 2.5)
                .map(deviate -> median * Math.exp(sorting * deviate))
                .limit((long) (solid * shape.voxels() / Family.ball(radius)))
                .toArray();
        double[][] centres = new double[radii.length][];
        Arrays.setAll(centres, i -> Family.place(shape, random));
        for (int round = 0; round < 100; round++) {
            Family.pushApart(shape, centres, radii);
        }
        LevelSet set = LevelSet.empty(shape);
        for (int i = (int) (moulds * porosity / solid * radii.length); i < radii.length; i++) {
            LevelSet.Grain grain = angular ? polyhedron(radii[i], random) : ellipsoid(radii[i], random);
            set.add(centres[i], 1.4 * radii[i] + 0.25 * radius, grain);
        }
        return set.highest(porosity);
    }

    private static LevelSet.Grain ellipsoid(double radius, Random random) {
        Vector axis = Family.unit(Family.gaussian(random));
        double stretch = Math.exp(random.nextDouble(-0.2, 0.2));
        return (x, y, z) -> {
            double along = x * axis.x() + y * axis.y() + z * axis.z();
            double across = x * x + y * y + z * z - along * along;
            return Math.sqrt(Math.abs(across) * stretch + along * along / (stretch * stretch)) - radius;
        };
    }

    /** Faces in random directions may leave a long spike, so a sphere bounds it. */
    private static LevelSet.Grain polyhedron(double radius, Random random) {
        Vector[] normals = Stream.generate(() -> Family.unit(Family.gaussian(random)))
                .limit(FACES)
                .toArray(Vector[]::new);
        return (x, y, z) -> {
            double height = Math.sqrt(x * x + y * y + z * z) - 1.35 * radius;
            for (Vector normal : normals) {
                double above = x * normal.x() + y * normal.y() + z * normal.z() - 0.85 * radius;
                height = above > height ? above : height;
            }
            return height;
        };
    }
}
