package org.permea.voxel;

import java.util.Arrays;
import java.util.Optional;
import org.permea.core.Workers;
import org.permea.linalg.Reals;

/**
 * Recovers the {@link WallShear} of a solution.
 *
 * <p>The {@link WallTraction} gives the pattern of the stress τ. On a staircase it misses the form drag of the steps,
 * and is noisy. So it is scaled to satisfy Hadamard's formula, dk/dn = ∮ τ² dS / V, with the {@link ShapeDerivative}.
 */
final class WallShearRecovery {
    /** Stresses are binned by the bits of a float above these, which makes a bin under 1 % wide. */
    private static final int BIN_SHIFT = 16;

    /** The parts that the voxels are binned in, side by side. */
    private static final int PARTS = 32;

    private static final int MIN_PART = 1 << 18;

    private final Discretisation grid;
    private final double derivative;
    private final WallTraction traction;

    /** The wall area in each bin of stress, and the integral of the stress over that. */
    private record Bins(double[] area, double[] force) {
        Bins() {
            this(new double[1 << Integer.SIZE - 1 - BIN_SHIFT], new double[1 << Integer.SIZE - 1 - BIN_SHIFT]);
        }

        void add(Bins other) {
            for (int bin = 0; bin < area.length; bin++) {
                area[bin] += other.area[bin];
                force[bin] += other.force[bin];
            }
        }

        /** The mean stress of the bin that has so much of the wall's area at or below it. */
        double percentile(double covered) {
            int bin = 0;
            for (double below = area[0]; below < covered; below += area[bin]) {
                bin++;
            }
            return force[bin] / area[bin];
        }
    }

    private WallShearRecovery(Discretisation grid, BodyForce force, Reals[] solution, WallFaces walls) {
        this.grid = grid;
        Reals[] displacement = WallDisplacement.of(grid, walls);
        derivative = ShapeDerivative.of(grid, force, solution, displacement);
        // With these vectors reused, the recovery fits in the memory that MINRES has freed.
        traction = new WallTraction(grid, force, solution, walls, displacement);
    }

    /** The same solution with its wall shear, if that was asked for and the open pores have walls. */
    static FlowSolution addTo(FlowSolution flow, Discretisation grid, BodyForce force, Reals[] solution) {
        return grid.problem()
                .shearRegion()
                .filter(specimen -> grid.problem().drag().viscous())
                .map(specimen ->
                        new WallShearRecovery(grid, force, solution, new WallFaces(grid, specimen)).addTo(flow))
                .orElse(flow);
    }

    private FlowSolution addTo(FlowSolution flow) {
        int refine = grid.problem().refine();
        Workers workers = grid.workers();
        int voxels = traction.area.length;
        double swept = workers.sum(voxels, this::swept);
        double hadamard = workers.sum(voxels, this::hadamard);
        // At a microporous wall the derivative has other terms, so it says nothing of the stress.
        boolean scalable = grid.porous().isEmpty() && hadamard > 0 && derivative > 0;
        double scale = scalable ? Math.sqrt(derivative * grid.volume() / hadamard) : 1;
        int part = Math.max(MIN_PART, Workers.pieces(voxels, PARTS));
        Bins bins = new Bins();
        workers.map(Workers.pieces(voxels, part), k -> toStresses(scale, k * part, Math.min(voxels, (k + 1) * part)))
                .forEach(bins::add);
        double area = Arrays.stream(bins.area).sum();
        if (area == 0) {
            return flow;
        }
        WallShear shear = new WallShear(
                Math.max(0, derivative) / refine / flow.kVoxel2(),
                swept * refine / grid.volume(),
                hydraulicDiameter(area),
                Arrays.stream(bins.force).sum() / area,
                bins.percentile(0.05 * area),
                bins.percentile(0.5 * area),
                bins.percentile(0.95 * area));
        return flow.with(Optional.of(shear), flow.field().map(field -> field.withWallShear(traction.force)));
    }

    private double swept(int from, int to) {
        double sum = 0;
        for (int voxel = from; voxel < to; voxel++) {
            sum += traction.swept[voxel];
        }
        return sum;
    }

    /** ∮ τ² dS over the walls that move. */
    private double hadamard(int from, int to) {
        double sum = 0;
        for (int voxel = from; voxel < to; voxel++) {
            if (traction.swept[voxel] > 0) {
                double stress = traction.force[voxel] / traction.area[voxel];
                sum += stress * stress * traction.swept[voxel];
            }
        }
        return sum;
    }

    /** Replaces the force on the walls of some voxels by their mean stress, in dx, or NaN where there are none. */
    private Bins toStresses(double scale, int from, int to) {
        Bins bins = new Bins();
        float[] stress = traction.force;
        double toVoxels = 1.0 / grid.problem().refine();
        for (int voxel = from; voxel < to; voxel++) {
            float area = traction.area[voxel];
            stress[voxel] *= (float) (toVoxels * (traction.swept[voxel] > 0 ? scale : 1) / area);
            if (area > 0) {
                int bin = Float.floatToRawIntBits(stress[voxel]) >> BIN_SHIFT;
                bins.area[bin] += area;
                bins.force[bin] += (double) area * stress[voxel];
            }
        }
        return bins;
    }

    /** The plates of a micromodel are wetted too. */
    private double hydraulicDiameter(double area) {
        FlowProblem problem = grid.problem();
        double volume = (grid.stream().mask().count() - grid.porous().cardinality())
                * problem.element().volume();
        return 4
                / (area * problem.refine() / volume
                        + 2 * problem.drag().dxMetres() / problem.drag().depthMetres());
    }
}
