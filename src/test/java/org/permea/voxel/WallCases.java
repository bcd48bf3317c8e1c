package org.permea.voxel;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.permea.Fixtures;
import org.permea.core.Axis;
import org.permea.core.Progress;
import org.permea.core.Workers;
import org.permea.image.Mask;
import org.permea.image.Shape;
import org.permea.image.Winding;
import org.permea.linalg.Precision;
import org.permea.linalg.Reals;

/** Periodic cells with smooth walls, drawn in voxels, whose permeability is known or can be drawn finer. */
final class WallCases {
    /**
     * A cell, and its permeability along each axis, which is 0 along one that does not count. Errors fall as 1/size.
     */
    record Case(String kind, double size, Mask pores, double[] exact) {
        /**
         * For each axis that counts: the logarithm of k over its true value, and then what each other rule adds to it.
         */
        List<double[]> errors(WallRule rule, List<WallRule> others) {
            List<Axis> axes = Arrays.stream(Axis.values())
                    .filter(axis -> exact[axis.ordinal()] > 0)
                    .toList();
            FlowProblem problem = periodic(pores, axes);
            try (Workers workers = new Workers(2, Progress.NONE)) {
                var preconditioner =
                        new StokesPreconditioner(new DofLayout(problem, rule, Precision.DOUBLE, workers), axes);
                Discretisation grid = preconditioner.grid();
                List<Discretisation> changed = others.stream()
                        .map(other -> new DofLayout(problem, other, Precision.DOUBLE, workers).grid())
                        .toList();
                return preconditioner.drives().stream()
                        .map(drive -> {
                            BodyForce force = drive.force();
                            Reals[] unknowns = new StokesSolve(Solves.DEFAULT, preconditioner, drive)
                                    .run(false, Progress.NONE)
                                    .unknowns();
                            double k = k(grid, force, unknowns);
                            return DoubleStream.concat(
                                            DoubleStream.of(Math.log(k / exact[force.axis()])),
                                            changed.stream().mapToDouble(other -> k(other, force, unknowns) / k - 1))
                                    .toArray();
                        })
                        .toList();
            }
        }

        /** This is stationary in the unknowns, so those of one rule give the slope of k towards any other. */
        private static double k(Discretisation grid, BodyForce force, Reals[] x) {
            StokesSystem system = new StokesSystem(grid);
            Reals[] work = grid.zeros();
            return (system.rightHandSide(force, work) + system.functional(force, x, force, x, work)) / grid.volume();
        }
    }

    /** Overlapping spheres in a periodic cube of side 1. */
    record Pack(double radius, double[] centres) {
        static Pack random(double radii, double porosity, long seed) {
            int count = (int) Math.round(-Math.log(porosity) * Math.pow(radii, 3) / (4 * Math.PI / 3));
            return new Pack(
                    1 / radii, new Random(seed * 7919).doubles(3L * count).toArray());
        }

        /** The pores, with spheres of so many voxels in radius. */
        Mask draw(int voxels) {
            int n = (int) Math.round(voxels / radius);
            BitSet solid = new BitSet();
            for (int at = 0; at < centres.length; at += 3) {
                double[] c = Arrays.stream(centres, at, at + 3)
                        .map(share -> share * n - 0.5)
                        .toArray();
                for (int z = (int) Math.ceil(c[2] - voxels); z <= c[2] + voxels; z++) {
                    for (int y = (int) Math.ceil(c[1] - voxels); y <= c[1] + voxels; y++) {
                        double reach = Math.sqrt(voxels * voxels - Math.pow(z - c[2], 2) - Math.pow(y - c[1], 2));
                        for (int x = (int) Math.ceil(c[0] - reach); x <= c[0] + reach; x++) {
                            solid.set((x + n) % n + n * ((y + n) % n + n * ((z + n) % n)));
                        }
                    }
                }
            }
            return Fixtures.mask(new Shape(n, n, n), (x, y, z) -> !solid.get(x + n * (y + n * z)));
        }

        /** k along each axis, in squared radii. */
        double[] k(int voxels) {
            List<Axis> axes = List.of(Axis.values());
            return Solves.DEFAULT
                    .solve(periodic(draw(voxels), axes), axes, axis -> false, Progress.NONE)
                    .flows()
                    .stream()
                    .mapToDouble(flow -> flow.kVoxel2() / voxels / voxels)
                    .toArray();
        }

        Case at(int voxels, double[] k) {
            return new Case(
                    "pack",
                    voxels,
                    draw(voxels),
                    Arrays.stream(k).map(each -> each * voxels * voxels).toArray());
        }
    }

    private WallCases() {}

    private static FlowProblem periodic(Mask pores, List<Axis> axes) {
        return new FlowProblem(new Winding(pores).along(axes), 1, 1, axes.get(0), Boundary.PERIODIC, Walls.SMOOTH, 1);
    }

    /** Slits of about some width, normal to (a, b, c). */
    static Case slit(int a, int b, int c, double width) {
        double length = Math.sqrt(a * a + b * b + c * c);
        int layers = (int) Math.round(width * length);
        int n = layers + a + b + c + 1;
        Mask pores = Fixtures.mask(new Shape(n, n, c == 0 ? 2 : n), (x, y, z) -> (a * x + b * y + c * z) % n < layers);
        double inPlane = pores.fraction() * Math.pow(layers / length, 2) / 12;
        double[] exact = {0, inPlane * (1 - b * b / length / length), inPlane * (1 - c * c / length / length)};
        return new Case("slit", width, pores, exact);
    }

    /** Tubes of about some radius, along (1, b, c) where b and c are 0 or 1. */
    static Case tube(int b, int c, double radius) {
        int n = (int) (4 * radius) + 5;
        double slope = 1 + b + c;
        Mask pores = Fixtures.mask(new Shape(n, n, n), (x, y, z) -> {
            double dy = Math.floorMod(y - b * x, n) - n / 2 - 0.27;
            double dz = Math.floorMod(z - c * x, n) - n / 2 - 0.13;
            return dy * dy + dz * dz - Math.pow(b * dy + c * dz, 2) / slope < radius * radius;
        });
        double squaredRadius = pores.fraction() * n * n / Math.sqrt(slope) / Math.PI;
        return new Case("tube", 2 * radius, pores, new double[] {pores.fraction() * squaredRadius / 8 / slope, 0, 0});
    }
}
