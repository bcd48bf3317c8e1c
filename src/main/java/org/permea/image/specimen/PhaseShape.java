package org.permea.image.specimen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.permea.core.Internal;
import org.permea.image.Connectivity;
import org.permea.image.Mask;
import org.permea.image.Shape;

/**
 * What the shape of two phases says of which is pore. Grains and fibres are convex, and meet in cusps that are pore.
 * So the solid fraction of a small ball on the wall is mostly a little under a half, and now and then far above it:
 * the skewness of that distribution tells the phases apart at any porosity.
 */
@Internal
public enum PhaseShape {
    /** The solid is grains, fibres or the bodies of a lattice. */
    CONVEX_SOLID,
    /** The pore has that shape. */
    CONVEX_PORES,
    /**
     * The solid is smooth and holds together, as bone does, where the pores of a rock would leave many loose pieces.
     */
    FRAMEWORK,
    /** One grain or one channel, whose porosity says nothing either. */
    SINGLE_BODY,
    UNDECIDED;

    /** Below this porosity, the other phase would be more open than rock or soil ever is. */
    public static final double LOW_POROSITY = 0.35;

    private static final int WALL_POINTS = 2400;

    /** In voxels. The smaller serves where the larger reaches through the thinner phase. */
    private static final double[] RADII = {3.3, 2.3};

    private static final int MARGIN = (int) Math.ceil(RADII[0]);

    /** How far the mean solid fraction of the balls may be from a half, for each radius. */
    private static final double[] RESOLVED = {0.12, 0.16};

    /** In 2D and in 3D. A plane has fewer grains, and so more scatter. */
    private static final double[] CONVEX_SOLID_SKEWNESS = {0.5, 0.25};

    private static final double CONVEX_PORES_SKEWNESS = -0.5;

    /** In the smaller balls, a solid whose skewness is above this has no sharp ridges. */
    private static final double SMOOTH_SKEWNESS = -0.22;

    /** Fibres that hardly touch have no cusps, and less than this part of their wall is concave. */
    private static final double FEW_CONCAVE = 0.08;

    /** The chords of equal spheres vary by 0.35 of their mean, and those of a random network by 0.7 or more. */
    private static final double CONVEX_CHORDS = 0.55;

    /** Voxel steps make up to this part of the wall of a large convex body seem concave. */
    private static final double LATTICE_CONCAVE = 0.35;

    /** Of the solid's volume, the part that noise alone leaves loose. */
    private static final double LOOSE = 3e-4;

    /** In voxels. Fewer give no estimate of that part. */
    private static final int FEWEST_LOOSE = 25;

    /** The porosity from which on a solid may be a framework of struts. */
    private static final double OPEN = 0.7;

    static PhaseShape of(Mask pores) {
        if (pores.fraction() < LOW_POROSITY && !(skewness(balls(pores, WALL_POINTS / 6)) < 0)) {
            // Only pores that are like grains would matter here, and a smaller sample has ruled them out.
            return UNDECIDED;
        }
        LineSample lines = new LineSample(pores);
        if (!lines.isPorousMedium()) {
            return SINGLE_BODY;
        }
        double[] balls = balls(pores, WALL_POINTS);
        double skewness = skewness(balls);
        double concave =
                (double) DoubleStream.of(balls).filter(solid -> solid > 0.5).count() / balls.length;
        boolean lattice = lines.solidChordVariation() < CONVEX_CHORDS && concave < LATTICE_CONCAVE;
        if (concave < FEW_CONCAVE
                || skewness >= CONVEX_SOLID_SKEWNESS[pores.shape().dimensions() - 2]
                || lattice && pores.fraction() > 0.5) {
            return CONVEX_SOLID;
        }
        if (skewness <= CONVEX_PORES_SKEWNESS) {
            return CONVEX_PORES;
        }
        return pores.fraction() > OPEN && pores.shape().dimensions() == 3 && isFramework(pores) ? FRAMEWORK : UNDECIDED;
    }

    /** An image with next to no loose pieces is too small, or has been cleaned of them, and so tells nothing. */
    private static boolean isFramework(Mask pores) {
        Mask solid = pores.complement();
        long loose = new Connectivity(solid).enclosed().count();
        return loose >= FEWEST_LOOSE
                && loose < LOOSE * solid.count()
                && skewness(solidFractions(pores, wallPoints(pores, WALL_POINTS, MARGIN), RADII[1])) > SMOOTH_SKEWNESS;
    }

    /** The solid fractions of some balls on the wall; none if the walls are too close to each other to judge. */
    private static double[] balls(Mask pores, int count) {
        List<double[]> points = wallPoints(pores, count, MARGIN);
        for (int size = 0; size < RADII.length; size++) {
            double[] solid = solidFractions(pores, points, RADII[size]);
            double mean = DoubleStream.of(solid).average().orElse(Double.NaN);
            if (Math.abs(mean - 0.5) <= RESOLVED[size]) {
                return solid;
            }
        }
        return new double[0];
    }

    private static double[] solidFractions(Mask pores, List<double[]> centres, double radius) {
        double[] solid = new double[centres.size()];
        for (int ball = 0; ball < solid.length; ball++) {
            solid[ball] = solidFraction(pores, centres.get(ball), radius);
        }
        return solid;
    }

    /** NaN of no values. */
    private static double skewness(double[] values) {
        double mean = DoubleStream.of(values).average().orElse(Double.NaN);
        return moment(values, mean, 3) / Math.pow(moment(values, mean, 2), 1.5);
    }

    private static double moment(double[] values, double mean, int power) {
        double sum = 0;
        for (double value : values) {
            sum += Math.pow(value - mean, power);
        }
        return sum / values.length;
    }

    /** The centres of faces between pore and solid, on random lines along each axis, a margin from the border. */
    private static List<double[]> wallPoints(Mask pores, int count, int margin) {
        Shape shape = pores.shape();
        List<double[]> points = new ArrayList<>();
        int[] room = {shape.nx() - 2 * margin, shape.ny() - 2 * margin, shape.nz() == 1 ? 1 : shape.nz() - 2 * margin};
        int[] first = {margin, margin, shape.nz() == 1 ? 0 : margin};
        if (IntStream.of(room).min().orElseThrow() < 1) {
            return points;
        }
        Random random = new Random(1);
        for (int line = 0; line < 2 * count && points.size() < count; line++) {
            int axis = line % shape.dimensions();
            int[] at = new int[3];
            Arrays.setAll(at, a -> first[a] + (a == axis ? 0 : random.nextInt(room[a])));
            addWalls(pores, at, axis, room[axis], points);
        }
        return points;
    }

    private static void addWalls(Mask pores, int[] at, int axis, int length, List<double[]> points) {
        boolean wasPore = pores.runAt(at[0], at[1], at[2]) >= 0;
        for (int step = 1; step < length; step++) {
            at[axis]++;
            if (pores.runAt(at[0], at[1], at[2]) >= 0 != wasPore) {
                double[] centre = {at[0], at[1], at[2]};
                centre[axis] -= 0.5;
                points.add(centre);
                wasPore = !wasPore;
            }
        }
    }

    private static double solidFraction(Mask pores, double[] centre, double radius) {
        double depth = pores.shape().nz() == 1 ? 0 : radius;
        int voxels = 0;
        int open = 0;
        for (int z = (int) Math.ceil(centre[2] - depth); z <= centre[2] + depth; z++) {
            for (int y = (int) Math.ceil(centre[1] - radius); y <= centre[1] + radius; y++) {
                double rest = radius * radius - (z - centre[2]) * (z - centre[2]) - (y - centre[1]) * (y - centre[1]);
                if (rest > 0) {
                    int start = (int) Math.ceil(centre[0] - Math.sqrt(rest));
                    int end = (int) Math.floor(centre[0] + Math.sqrt(rest)) + 1;
                    voxels += end - start;
                    open += inRow(pores, y + pores.shape().ny() * z, start, end);
                }
            }
        }
        return 1 - (double) open / voxels;
    }

    private static int inRow(Mask pores, int row, int start, int end) {
        int count = 0;
        for (int run = pores.firstRun(row); run < pores.firstRun(row + 1) && pores.start(run) < end; run++) {
            count += Math.max(0, Math.min(end, pores.end(run)) - Math.max(start, pores.start(run)));
        }
        return count;
    }
}
