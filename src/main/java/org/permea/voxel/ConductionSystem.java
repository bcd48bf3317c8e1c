package org.permea.voxel;

import static org.permea.voxel.VoxelFaces.OUTSIDE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.permea.core.Axis;
import org.permea.core.DisjointSets;
import org.permea.core.Workers;
import org.permea.image.Box;
import org.permea.image.Mask;
import org.permea.image.Shape;
import org.permea.linalg.GridPositions;
import org.permea.linalg.Links;
import org.permea.linalg.Minres;
import org.permea.linalg.Network;
import org.permea.linalg.NetworkMultigrid;
import org.permea.linalg.Precision;
import org.permea.linalg.Reals;

/** The linear system of a conduction problem with its multigrid, and the sums that are read from its solutions. */
final class ConductionSystem {
    /**
     * A potential that falls by 1 along an axis: that of the layers in series, plus the unknowns. Layers are then exact
     * from the start, and one that hardly conducts cancels no digits.
     *
     * @param drops from each layer to the next, by the plane between them
     */
    record Potential(Axis axis, double[] drops, Reals unknowns) {
        /** The fall along a link. */
        double across(Axis along, int plane, int before, int after) {
            double difference = fall(unknowns, before, after);
            return along == axis ? drops[plane] + difference : difference;
        }
    }

    private final ConductionProblem problem;
    private final List<Axis> axes;
    private final VoxelFaces faces;
    private final Conductances conductances;
    private final NetworkMultigrid.Cycle cycle;
    private final Minres.Operator matrix;
    private final Workers workers;

    /** @param driven the axis of inlet and outlet; a periodic cell's system serves for any */
    ConductionSystem(
            ConductionProblem problem,
            Axis driven,
            Optional<ConductionWallRule> rule,
            Precision precision,
            Workers workers) {
        this.problem = problem;
        this.workers = workers;
        Shape shape = problem.voxels().shape();
        axes = shape.axes();
        faces = new VoxelFaces(problem.voxels(), problem.periodic() ? Optional.empty() : Optional.of(driven), workers);
        conductances = new Conductances(problem, faces, rule);
        GridPositions positions = positions();
        int[] grounded = problem.periodic() ? bestOfEachCluster() : new int[0];
        // One phase has so few distinct conductances that the multigrid's own rows can hold them exactly.
        NetworkMultigrid multigrid = new NetworkMultigrid(
                (network, from, to) -> assemble(network, from, to, positions, grounded),
                positions,
                problem.isUniform(),
                workers);
        cycle = multigrid.cycle(new BitSet(), precision);
        matrix = problem.isUniform()
                ? multigrid.matrix(cycle)
                : (alpha, y, beta, x) -> multiply(alpha, y[0], beta, x[0], grounded);
    }

    ConductionProblem problem() {
        return problem;
    }

    private GridPositions positions() {
        Shape shape = problem.voxels().shape();
        int[] extent = {shape.nx(), shape.ny(), shape.nz()};
        GridPositions positions = new GridPositions((int) problem.voxels().count(), extent, problem.spacing());
        workers.forEach(
                shape.nz(),
                z -> problem.voxels()
                        .forEachIn(new Box(0, 0, z, new Shape(shape.nx(), shape.ny(), 1)), positions::set));
        return positions;
    }

    /** As a {@link Network.Source}. */
    private void assemble(Network network, int from, int to, GridPositions positions, int[] grounded) {
        Links overflow = new Links();
        Conductances.Link adding = (plane, before, after, conductance) -> {
            if (before == OUTSIDE || after == OUTSIDE) {
                network.addGround(Math.max(before, after), conductance);
            } else {
                network.link(before, after, conductance, overflow);
            }
        };
        int last = axes.size() - 1;
        int lowest = positions.along(from, last);
        // With x last, it is the link that wraps round a periodic row that overflows.
        for (int a = last; a >= 0; a--) {
            conductances.forEach(lowest, positions.along(to - 1, last) + 1, axes.get(a), adding);
        }
        if (problem.periodic() && lowest > 0 && to == positions.size()) {
            conductances.forEach(0, 1, axes.get(last), adding);
        }
        network.addLoose(List.of(overflow));
        for (int voxel : grounded) {
            network.addGround(voxel, conductances.plain(Axis.X, voxel, voxel));
        }
    }

    /** Sets y = αy + βKx, link by link. */
    private void multiply(double alpha, Reals y, double beta, Reals x, int[] grounded) {
        workers.forRanges(y.length(), (from, to) -> y.combine(alpha, 0, y, from, to));
        faces.forEachApart(slab -> {
            for (Axis axis : axes) {
                conductances.forEach(
                        slab,
                        axis,
                        (plane, before, after, conductance) ->
                                addCurrent(y, before, after, beta * conductance * fall(x, before, after)));
            }
        });
        for (int voxel : grounded) {
            y.add(voxel, beta * conductances.plain(Axis.X, voxel, voxel) * x.get(voxel));
        }
    }

    private static double fall(Reals values, int before, int after) {
        return (before == OUTSIDE ? 0 : values.get(before)) - (after == OUTSIDE ? 0 : values.get(after));
    }

    /** Adds the current along a link to what leaves each of its voxels. */
    private static void addCurrent(Reals leaving, int before, int after, double current) {
        if (before != OUTSIDE) {
            leaving.add(before, current);
        }
        if (after != OUTSIDE) {
            leaving.add(after, -current);
        }
    }

    /**
     * In a periodic cell the potential of each cluster is free by a constant. A link to the ground at one of its best
     * conducting voxels fixes that, and carries no current.
     */
    private int[] bestOfEachCluster() {
        int[] best = new int[(int) problem.voxels().count()];
        DisjointSets clusters = new DisjointSets(best.length);
        for (int slab = 0; slab < faces.slabs(); slab++) {
            for (Axis axis : axes) {
                conductances.forEach(slab, axis, (plane, before, after, conductance) -> clusters.join(before, after));
            }
        }

        for (int voxel = 0; voxel < best.length; voxel++) {
            int root = clusters.find(voxel);
            if (root == voxel || problem.conductivity(voxel) > problem.conductivity(best[root])) {
                best[root] = voxel;
            }
        }
        return IntStream.range(0, best.length)
                .filter(voxel -> clusters.find(voxel) == voxel)
                .map(root -> best[root])
                .toArray();
    }

    /** The conductance of each plane of faces across an axis. */
    double[] planeConductances(Axis axis) {
        return byPlane(axis, sums -> (plane, before, after, conductance) -> sums[plane] += conductance);
    }

    /** The current through each plane across the potential's axis. */
    double[] currents(Potential u) {
        return byPlane(
                u.axis,
                sums -> (plane, before, after, conductance) ->
                        sums[plane] += conductance * u.across(u.axis, plane, before, after));
    }

    private double[] byPlane(Axis axis, Function<double[], Conductances.Link> adding) {
        double[] total = new double[problem.voxels().shape().along(axis) + (problem.periodic() ? 0 : 1)];
        for (double[] sums : faces.map(slab -> {
            double[] own = new double[total.length];
            conductances.forEach(slab, axis, adding.apply(own));
            return own;
        })) {
            Arrays.setAll(total, plane -> total[plane] + sums[plane]);
        }
        return total;
    }

    /** MINRES for the unknowns of a potential with some drops. */
    Minres minres(Axis axis, double[] drops) {
        Reals b =
                cycle.inverseDiagonal().precision().zeros((int) problem.voxels().count());
        faces.forEachApart(slab -> conductances.forEach(
                slab,
                axis,
                (plane, before, after, conductance) -> addCurrent(b, before, after, -conductance * drops[plane])));
        return new Minres(matrix, (r, z) -> cycle.apply(r[0], z[0]), new Reals[] {b}, workers);
    }

    /**
     * The sum over all links of the conductance times the falls of two potentials. Of one with itself it is the
     * dissipation.
     *
     * @param withPlainWalls the same for the same currents, through the links without the wall rule
     */
    record Product(double total, double withPlainWalls) {}

    Product product(Potential u, Potential v) {
        List<double[]> parts = faces.map(slab -> {
            double[] sums = new double[2];
            for (Axis axis : axes) {
                conductances.forEach(slab, axis, (plane, before, after, conductance) -> {
                    double falls = u.across(axis, plane, before, after) * v.across(axis, plane, before, after);
                    sums[0] += conductance * falls;
                    sums[1] += conductance * falls * (conductance / conductances.plain(axis, before, after));
                });
            }
            return sums;
        });
        return new Product(
                parts.stream().mapToDouble(sums -> sums[0]).sum(),
                parts.stream().mapToDouble(sums -> sums[1]).sum());
    }

    /**
     * The potential of each voxel, and its flux at a unit mean gradient: the mean of those through its two faces.
     *
     * @param scale multiplies the flux
     */
    FlowField field(Potential u, double scale) {
        Mask voxels = problem.voxels();
        float[][] flux = new float[axes.size()][(int) voxels.count()];
        for (Axis axis : axes) {
            int a = axis.ordinal();
            double perCurrent = scale * problem.length(u.axis) / (problem.shapeFactor(a) * problem.spacing()[a]);
            faces.forEachApart(slab -> conductances.forEach(slab, axis, (plane, before, after, conductance) -> {
                float half = (float) (perCurrent * conductance * u.across(axis, plane, before, after) / 2);
                if (before != OUTSIDE) {
                    flux[a][before] += half;
                }
                if (after != OUTSIDE) {
                    flux[a][after] += half;
                }
            }));
        }
        double[] fallen = u.drops.clone();
        for (int plane = 1; plane < fallen.length; plane++) {
            fallen[plane] += fallen[plane - 1];
        }
        float[] potential = new float[(int) voxels.count()];
        voxels.forEachIn(Box.whole(voxels.shape()), (voxel, x, y, z) -> {
            int layer = u.axis == Axis.X ? x : u.axis == Axis.Y ? y : z;
            potential[voxel] = (float) (1 - fallen[layer] + u.unknowns.get(voxel));
        });
        return new FlowField(voxels, flux, potential);
    }
}
