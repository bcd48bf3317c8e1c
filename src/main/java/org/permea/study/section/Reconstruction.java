package org.permea.study.section;

import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.permea.core.Axis;
import org.permea.core.Progress;
import org.permea.core.VoxelSize;
import org.permea.image.Box;
import org.permea.image.LevelSet;
import org.permea.image.Mask;
import org.permea.image.Morphology;
import org.permea.image.Picture;
import org.permea.image.Sample;
import org.permea.image.Shape;
import org.permea.study.AxisResult;
import org.permea.study.FlowModel;
import org.permea.study.Numerics;
import org.permea.study.PermeabilityResult;
import org.permea.study.PermeabilityStudy;
import org.permea.voxel.Boundary;
import org.permea.voxel.VoxelSolver;
import org.permea.voxel.Walls;

/**
 * A stochastic reconstruction: a periodic 3D medium with the porosity and the two-point correlation S of a section, and
 * its permeability. It is made of overlapping spheres of many sizes, as in Thovert, Yousefian, Spanne, Jacquin and
 * Adler (2001). For these, ln(S/φ²) is the sum over the sizes of their density times the overlap of two of them, so the
 * densities are a linear fit.
 *
 * @param edge its voxel size, in the section's pixels
 * @param permeability in pixels², as the mean over the three axes; 0 if no path percolates periodically
 */
public record Reconstruction(Mask pores, double edge, double permeability) {
    /** The correlation's half length in voxels, which makes a pore about six wide. */
    private static final double HALF_LENGTH = 3.5;
    /** The number of pore voxels to aim at, and the limit on the side: they set the time of the solve. */
    private static final double PORE_VOXELS = 150_000;

    private static final int MAX_SIDE = 128;
    private static final double MIN_RADIUS = 1.5;
    private static final double RADIUS_GROWTH = 1.25;
    private static final int FIT_SWEEPS = 2000;
    /** How far the spheres may be grown, in voxels, to meet the porosity exactly. */
    private static final double MARGIN = 3;

    private static final double TOLERANCE = 0.01;
    private static final int MAX_ITERATIONS = 2000;

    static Reconstruction of(Morphology section, long seed, int threads, Progress progress) {
        progress.report("reconstructing", 0);
        double edge = section.halfLength() / HALF_LENGTH;
        int side = (int) Math.min(MAX_SIDE, Math.cbrt(PORE_VOXELS / section.porosity()));
        double[] radii = DoubleStream.iterate(
                        MIN_RADIUS, radius -> radius < side / 5.0, radius -> RADIUS_GROWTH * radius)
                .toArray();
        double[] shares = fit(section, edge, radii);
        LevelSet grains = LevelSet.empty(new Shape(side, side, side));
        Random random = new Random(seed);
        for (int i = 0; i < radii.length; i++) {
            double count = -Math.log(section.porosity()) * shares[i] * Math.pow(side / radii[i], 3) * 3 / (4 * Math.PI);
            for (long left = (long) (count + random.nextDouble()); left > 0; left--) {
                progress.throwIfCancelled();
                grains.addSphere(random.doubles(3, 0, side).toArray(), radii[i], MARGIN);
            }
        }
        Mask pores = grains.highest(section.porosity());
        FlowModel model = new FlowModel(Boundary.PERIODIC, Walls.SMOOTH, 1, true, Double.POSITIVE_INFINITY);
        Numerics numerics = new Numerics.OnVoxels(new VoxelSolver(TOLERANCE, MAX_ITERATIONS, threads));
        PermeabilityResult solved = new PermeabilityStudy(Axis.first(3), model, numerics, false)
                .run(new Sample(pores, Optional.empty(), Box.whole(pores.shape())), progress);
        double mean =
                solved.axes().stream().mapToDouble(AxisResult::k).average().orElseThrow();
        return new Reconstruction(pores, edge, mean * edge * edge);
    }

    /** With pore 0 and solid 255. Its voxel size follows from the section's pixel size. */
    public Picture picture(String name, Optional<VoxelSize> pixel) {
        Optional<VoxelSize> voxel =
                pixel.map(size -> edge * size.dx()).map(metres -> new VoxelSize(metres, metres, metres));
        return new Picture(name, pores.toImage(), voxel, Box.whole(pores.shape()));
    }

    /**
     * The share of the spheres' volume that each radius has. Volume is moved between pairs of radii for as long as that
     * lowers the squared error, so the shares stay above 0 and sum to 1. Short lags weigh most: they set the surface.
     */
    private static double[] fit(Morphology section, double edge, double[] radii) {
        double porosity = section.porosity();
        double[] lags = DoubleStream.iterate(1, lag -> lag <= radii[radii.length - 1], lag -> RADIUS_GROWTH * lag)
                .filter(lag -> lag == 1 || lag * edge <= section.reach())
                .toArray();
        double[][] overlaps = new double[radii.length][lags.length];
        double[] residual = new double[lags.length];
        for (int j = 0; j < lags.length; j++) {
            double correlation = Math.max(porosity * porosity, section.correlationAt(lags[j] * edge));
            double weight = correlation / Math.sqrt(lags[j]);
            for (int i = 0; i < radii.length; i++) {
                double x = Math.min(2, lags[j] / radii[i]);
                overlaps[i][j] = weight * (1 - 3 * x / 4 + x * x * x / 16);
            }
            residual[j] = weight * (2 - Math.log(correlation) / Math.log(porosity)) - overlaps[0][j];
        }
        double[] shares = new double[radii.length];
        shares[0] = 1;
        for (int move = 0; move < FIT_SWEEPS * radii.length * radii.length; move++) {
            int from = move / radii.length % radii.length;
            int to = move % radii.length;
            double along = 0;
            double square = Double.MIN_NORMAL;
            for (int j = 0; j < lags.length; j++) {
                along += residual[j] * (overlaps[to][j] - overlaps[from][j]);
                square += Math.pow(overlaps[to][j] - overlaps[from][j], 2);
            }
            double moved = Math.max(0, Math.min(shares[from], along / square));
            shares[from] -= moved;
            shares[to] += moved;
            for (int j = 0; j < lags.length; j++) {
                residual[j] -= moved * (overlaps[to][j] - overlaps[from][j]);
            }
        }
        return shares;
    }
}
