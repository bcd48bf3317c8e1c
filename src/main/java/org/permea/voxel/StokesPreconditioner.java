package org.permea.voxel;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.permea.core.Axis;
import org.permea.core.Workers;
import org.permea.linalg.BlockReals;
import org.permea.linalg.DictionaryVector;
import org.permea.linalg.Minres;
import org.permea.linalg.Network;
import org.permea.linalg.NetworkMultigrid;
import org.permea.linalg.Reals;

/**
 * A block-diagonal preconditioner of Cahouet-Chabard type: a multigrid cycle for each velocity component, and for the
 * pressure the inverse lumped mass plus a cycle on a Darcy operator. The mass approximates the Schur complement within
 * a pore, and the Darcy operator from pore to pore. In Darcy flow that cycle is all there is.
 */
final class StokesPreconditioner implements Minres.Preconditioner {
    /** The seven-point Laplacian is too stiff for oscillatory fields; a Jacobi step of this weight makes up for it. */
    private static final double JACOBI_WEIGHT = 1.5;
    /** The weight of the inverse mass. Both weights minimise the iterations over rocks, packs and fibres. */
    private static final double MASS_WEIGHT = 2.3;
    /** The weight of the Darcy cycle after a {@link DarcyGuess}, which leaves it less to do. */
    private static final double DARCY_WEIGHT_AFTER_GUESS = 0.7;

    /** With fewer velocity nodes, compiling the loops that sweep three components together costs what they save. */
    private static final int MIN_NODES_TOGETHER = 1 << 20;

    /**
     * Below this typical free velocity, as in a sandstone, the walls are so near that a second visit to the first
     * coarse level saves fewer iterations than it costs.
     */
    private static final double NARROW = 15;

    private final Discretisation grid;
    private final Workers workers;

    /** A small system starts from 0, and so does Darcy flow, whose guess would be the solve itself. */
    private final boolean guesses;
    /** One for each velocity component, and the pressure's last. */
    private final List<NetworkMultigrid.Cycle> cycles = new ArrayList<>();
    /** The cycles of the velocity as one, where that is faster. */
    private final Optional<Minres.Preconditioner> velocityCycle;
    /** The Dirichlet nodes of each velocity component. */
    private final List<int[]> fixed;
    /** The diagonal term that is added to the pressure's cycle. */
    private final DictionaryVector diagonal;

    private final BiConsumer<Reals, Reals> contacts;
    private final List<Drive> drives;

    /** @param axes those along which a flow will be driven */
    StokesPreconditioner(DofLayout layout, List<Axis> axes) {
        grid = layout.grid();
        workers = grid.workers();
        int components = grid.components();
        guesses = components > 0 && StoppingRule.isLarge(grid.unknowns());
        List<BitSet> constrained = workers.map(components, layout::dirichletVelocities);
        fixed = constrained.stream().map(nodes -> nodes.stream().toArray()).toList();
        for (int set = 0; set < grid.frictions().length; set++) {
            cycles.addAll(velocityMultigrid(layout, set)
                    .cycles(grid.isIsotropic() ? constrained : List.of(constrained.get(set)), grid.precision()));
        }
        LocalPermeability local = new LocalPermeability(grid, cycles);
        if (guesses && local.typicalFreeVelocity() < NARROW) {
            cycles.replaceAll(NetworkMultigrid.Cycle::withOneVisit);
        }

        velocityCycle = components > 0 && grid.velocity().count() >= MIN_NODES_TOGETHER
                ? NetworkMultigrid.together(List.copyOf(cycles), workers)
                : Optional.empty();

        List<BodyForce> forces = axes.stream().map(local::force).toList();
        Discretisation darcy = local.darcyFlow();
        BitSet atEnds = layout.dirichletPressures();
        cycles.add(DarcyOperator.multigrid(darcy, layout.pressurePoints()).cycle(atEnds, grid.precision()));
        diagonal = pressureDiagonal(layout, atEnds);
        contacts = grid.contacts().correction(diagonal);
        drives = forces.stream()
                .map(force -> new Drive(force, initialPressure(darcy, force)))
                .toList();
    }

    private Reals initialPressure(Discretisation darcy, BodyForce force) {
        return guesses
                ? new DarcyGuess(darcy, cycles.get(cycles.size() - 1)).pressure(force)
                : grid.precision().zeros(grid.pressure().count());
    }

    /** Components with equal coefficients share it. */
    private NetworkMultigrid velocityMultigrid(DofLayout layout, int component) {
        DictionaryVector viscosity = grid.along(component).viscosity();
        DictionaryVector friction = grid.friction(component);
        SevenPointLaplacian laplacian = new SevenPointLaplacian(
                grid,
                grid.velocity(),
                layout.velocityPoints(),
                layout.dummies(),
                (block, axis) -> block.load(0, viscosity));
        Network.Source source = (network, from, to) -> {
            laplacian.assemble(network, from, to);
            for (int node = from; node < to; node++) {
                network.addGround(node, friction.get(node));
            }
        };
        return new NetworkMultigrid(source, layout.velocityPoints(), false, workers);
    }

    /**
     * In the Darcy limit the mass term is negligible, and the Darcy cycle needs its own Jacobi step.
     */
    private DictionaryVector pressureDiagonal(DofLayout layout, BitSet constrained) {
        boolean viscous = grid.problem().drag().viscous();
        // First the mass, and then the diagonal in its place.
        Reals values = viscous
                ? grid.loop().lump(grid.pressure(), grid.problem().element().cornerVolume(), layout.massWeights())
                : grid.precision().zeros(grid.pressure().count());
        Reals darcy = cycles.get(cycles.size() - 1).inverseDiagonal();
        double ofDarcy = grid.problem().drag().isNone() ? 0 : JACOBI_WEIGHT;
        workers.forRanges(values.length(), (from, to) -> {
            for (int node = from; node < to; node++) {
                values.set(node, (viscous ? MASS_WEIGHT / values.get(node) : 0) + ofDarcy * darcy.get(node));
            }
        });
        constrained.stream().forEach(node -> values.set(node, 0));
        return DictionaryVector.rounded(values, workers);
    }

    Discretisation grid() {
        return grid;
    }

    /** For each of the axes. The force is part of the preconditioning where the layers differ. */
    List<Drive> drives() {
        return drives;
    }

    /** Also sets r to 0 at the velocity's Dirichlet nodes, where it has no meaning. */
    @Override
    public void apply(Reals[] r, Reals[] z) {
        int pressure = cycles.size() - 1;
        clearFixed(r);
        if (velocityCycle.isPresent()) {
            workers.all(
                    () -> velocityCycle.get().apply(r, z),
                    () -> cycles.get(pressure).apply(r[pressure], z[pressure]));
        } else {
            workers.forEach(cycles.size(), field -> cycles.get(field).apply(r[field], z[field]));
        }
        new BlockReals(workers).forRanges(z, (field, from, to) -> {
            if (field == pressure) {
                diagonal.addProduct(guesses ? DARCY_WEIGHT_AFTER_GUESS : 1, z[field], 1, r[field], from, to);
            } else {
                z[field].addProduct(1, JACOBI_WEIGHT, cycles.get(field).inverseDiagonal(), r[field], from, to);
            }
        });
        clearFixed(z);
        contacts.accept(r[pressure], z[pressure]);
    }

    private void clearFixed(Reals[] vector) {
        workers.forEach(fixed.size(), component -> {
            for (int node : fixed.get(component)) {
                vector[component].set(node, 0);
            }
        });
    }
}
