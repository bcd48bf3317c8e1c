package org.permea.voxel;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.permea.core.Axis;
import org.permea.core.Workers;
import org.permea.linalg.Minres;
import org.permea.linalg.Multigrid;

/**
 * A multigrid cycle for each velocity component, and for the pressure the inverse lumped mass plus a cycle on a Darcy
 * operator. The mass stands for the Schur complement within a pore, and the Darcy operator from pore to pore. In Darcy
 * flow that cycle is all there is.
 */
final class StokesPreconditioner implements Minres.Preconditioner {
    private final Workers workers;
    /** One for each velocity component, and the pressure's last. */
    private final List<Multigrid.Cycle> cycles = new ArrayList<>();

    private final double[] inverseMass;
    private final List<Drive> drives;

    /** For flows along some axes. */
    StokesPreconditioner(Discretisation grid, List<Axis> axes) {
        workers = grid.sections().workers();
        int components = grid.problem().components();
        List<Integer> distinct = IntStream.range(0, components)
                .map(grid::firstLike)
                .distinct()
                .boxed()
                .toList();
        boolean jumps = !grid.problem().drag().isNone();
        List<Multigrid> viscous =
                workers.map(distinct.size(), i -> grid.viscous(distinct.get(i)).multigrid(jumps));
        for (int component = 0; component < components; component++) {
            cycles.add(viscous.get(distinct.indexOf(grid.firstLike(component))).cycle());
        }
        LocalPermeability local = new LocalPermeability(grid, cycles);
        drives = axes.stream().map(local::drive).toList();
        cycles.add(local.darcy().multigrid(jumps).cycle());

        double share = grid.problem().brick().volume() / 8;
        inverseMass =
                components == 0 ? new double[0] : grid.pressure().load(grid.sections(), 0, s -> share * grid.ones()[s]);
        // A periodic pressure is held for the Darcy cycle alone. Held here too, its node would be a sink that the
        // residual hardly shows, and beside a small grain that is an error in k which the estimate does not see.
        for (int node = 0; node < inverseMass.length; node++) {
            inverseMass[node] =
                    grid.fixedPressures().get(node) && !grid.problem().periodic() ? 0 : 1 / inverseMass[node];
        }
    }

    /** The force for each of the axes, which is part of the preconditioning where the layers differ. */
    List<Drive> drives() {
        return drives;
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
