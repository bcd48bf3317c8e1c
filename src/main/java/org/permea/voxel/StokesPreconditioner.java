package org.permea.voxel;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.permea.core.Axis;
import org.permea.core.Workers;
import org.permea.linalg.Minres;
import org.permea.linalg.NetworkMultigrid;
import org.permea.linalg.Reals;

/**
 * A multigrid cycle for each velocity component, and for the pressure the inverse lumped mass plus a cycle on a Darcy
 * operator. The mass stands for the Schur complement within a pore, and the Darcy operator from pore to pore. In Darcy
 * flow that cycle is all there is.
 */
final class StokesPreconditioner implements Minres.Preconditioner {
    /** Rough fields are softer on the elements than on their edges; this share of a Jacobi step makes up for it. */
    private static final double ROUGH = 1.5;
    /**
     * The weight of the inverse mass. Like the last, it is where a sweep over rocks, packs and fibres took fewest
     * steps.
     */
    private static final double MASS = 2.3;

    private final Discretisation grid;
    private final Workers workers;
    /** One for each velocity component, and the pressure's last. */
    private final NetworkMultigrid.Cycle[] cycles;
    /** What is added to each cycle, on the diagonal and over {@link #ROUGH}. */
    private final Reals[] diagonals;

    private final List<Drive> drives;

    /** For flows along some axes. */
    StokesPreconditioner(Layout layout, List<Axis> axes) {
        grid = layout.grid();
        workers = grid.workers();
        int components = grid.problem().components();
        cycles = new NetworkMultigrid.Cycle[components + 1];
        diagonals = new Reals[cycles.length];
        BitSet fixed = new BitSet();
        workers.all(() -> viscous(layout, components), () -> {
            fixed.or(layout.fixedPressures());
            diagonals[components] = components > 0 ? inverseMass(layout, fixed) : null;
        });
        LocalPermeability local = new LocalPermeability(grid, Arrays.copyOf(cycles, components));
        drives = axes.stream().map(local::drive).toList();
        cycles[components] = local.darcy().multigrid(layout.pressurePoints()).cycle(fixed, grid.precision());
        if (components > 0 && !grid.problem().drag().isNone()) {
            // In a tight medium the mass is of no account, and the Darcy cycle needs its Jacobi step.
            diagonals[components].combine(
                    1,
                    1,
                    cycles[components].inverseDiagonal(),
                    0,
                    grid.pressure().count());
        }
        Arrays.setAll(
                diagonals, field -> diagonals[field] == null ? cycles[field].inverseDiagonal() : diagonals[field]);
    }

    /** In a nook only δ holds the pressure, so its mass falls with that. */
    private Reals inverseMass(Layout layout, BitSet fixed) {
        Reals mass = grid.batches()
                .lump(grid.pressure(), grid.problem().brick().share() * ROUGH / MASS, layout.keptByNooks());
        workers.forRanges(mass.length(), mass::invert);
        fixed.stream().forEach(node -> mass.set(node, 0));
        return mass;
    }

    /** Components share all that they have in common. */
    private void viscous(Layout layout, int components) {
        List<NetworkMultigrid> multigrids = workers.map(grid.frictions().length, component -> {
            float[][] weights = {grid.along(component).viscosity()};
            EdgeNetwork network = new EdgeNetwork(grid, grid.velocity(), layout.spares(), weights);
            network.addGround(grid.friction(component));
            return network.multigrid(layout.velocityPoints());
        });
        List<BitSet> fixed = workers.map(components, layout::fixedVelocities);
        int[] firstLike = new int[components];
        Arrays.setAll(firstLike, own -> grid.isIsotropic() ? fixed.indexOf(fixed.get(own)) : own);
        workers.forEach(components, own -> {
            if (firstLike[own] == own) {
                cycles[own] = multigrids.get(own % multigrids.size()).cycle(fixed.get(own), grid.precision());
            }
        });
        for (int own = 0; own < components; own++) {
            cycles[own] = firstLike[own] == own ? cycles[own] : cycles[firstLike[own]].copy();
        }
    }

    Discretisation grid() {
        return grid;
    }

    /** The force for each of the axes, which is part of the preconditioning where the layers differ. */
    List<Drive> drives() {
        return drives;
    }

    @Override
    public void apply(Reals[] r, Reals[] z) {
        workers.forEach(cycles.length, field -> {
            cycles[field].apply(r[field], z[field]);
            workers.forRanges(
                    r[field].length(),
                    (from, to) -> z[field].addProduct(1, ROUGH, diagonals[field], r[field], from, to));
        });
    }
}
