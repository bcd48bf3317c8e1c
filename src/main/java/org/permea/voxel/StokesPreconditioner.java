package org.permea.voxel;

import java.util.ArrayList;
import java.util.List;
import org.permea.core.Workers;
import org.permea.linalg.Minres;
import org.permea.linalg.Multigrid;

/**
 * A multigrid cycle for each velocity component, and for the pressure the inverse lumped mass plus a cycle on a Darcy
 * operator. The mass stands for the Schur complement within a pore, and the Darcy operator from pore to pore.
 */
final class StokesPreconditioner implements Minres.Preconditioner {
    /** The share of w, where −Δw = 1, that stands in for the local permeability. It sets speed, never the result. */
    private static final double DARCY_SHARE = 0.3;

    private final Workers workers;
    /** One for each velocity component, and the pressure's last. */
    private final List<Multigrid.Cycle> cycles = new ArrayList<>();

    private final double[] inverseMass;

    StokesPreconditioner(Discretisation grid) {
        workers = grid.sections().workers();
        // Sealed sides pin every component, so the two across the flow have the same operator.
        int shared = grid.problem().boundary() == Boundary.SEALED ? 1 : 2;
        int dimensions = grid.problem().dimensions();
        List<Multigrid> fromFlowAxis = workers.map(
                Math.min(shared + 1, dimensions),
                turn -> grid.viscous((grid.flowAxis() + turn) % dimensions).multigrid());
        for (int component = 0; component < dimensions; component++) {
            int turn = Math.floorMod(component - grid.flowAxis(), dimensions);
            cycles.add(fromFlowAxis.get(Math.min(turn, shared)).cycle());
        }
        float[] permeability = localPermeability(grid, cycles.get(grid.flowAxis()));
        cycles.add(grid.darcy(permeability).multigrid().cycle());

        inverseMass = grid.lumpedMass(grid.pressure());
        for (int node = 0; node < inverseMass.length; node++) {
            inverseMass[node] = 1 / inverseMass[node];
        }
        grid.fixedPressures().stream().forEach(node -> inverseMass[node] = 0);
    }

    private static float[] localPermeability(Discretisation grid, Multigrid.Cycle viscous) {
        double[] load = grid.lumpedMass(grid.velocity());
        double[] w = new double[load.length];
        viscous.apply(load, w);
        viscous.improve(load, w);
        float[] permeability = new float[grid.sections().count()];
        Nodes.forEachBatch(grid.sections(), (from, to, modes) -> {
            grid.velocity().gather(w, from, to, modes);
            for (int s = from; s < to; s++) {
                double mean = grid.ones()[s] * Math.max(0, modes[8 * (s - from)] / 8);
                permeability[s] =
                        (float) (DARCY_SHARE * mean + grid.stabilisation().delta(s));
            }
        });
        return permeability;
    }

    @Override
    public void apply(double[][] r, double[][] z) {
        workers.forEach(cycles.size(), field -> cycles.get(field).apply(r[field], z[field]));
        double[] pressureIn = r[r.length - 1];
        double[] pressureOut = z[z.length - 1];
        workers.forRanges(inverseMass.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                pressureOut[i] += inverseMass[i] * pressureIn[i];
            }
        });
    }
}
