package org.permea.study.fibres;

import static org.permea.study.fibres.FibreGrid.NONE;
import static org.permea.study.fibres.SumOfSquares.FIRST_FREE;
import static org.permea.study.fibres.SumOfSquares.ZERO;

import java.util.BitSet;
import java.util.Optional;
import org.permea.core.DisjointSets;
import org.permea.core.Workers;
import org.permea.study.fibres.FibreGrid.Chord;

/**
 * Flow along fibres: −Δw = 1 in the resin, w = 0 on the fibres, and no shear at the specimen's edge. The nodes are the
 * centres of finite volumes. A link that meets a fibre ends at its exact outline, which is of second order.
 */
final class AxialFlow {
    private final FibreGrid grid;
    private final BitSet inside;
    private final int[] ofNode;
    private final SumOfSquares energy;
    private final DisjointSets connected;

    /** @param k in cells² */
    record Solution(double k, Optional<NodalField> velocity) {}

    private AxialFlow(FibreGrid grid, BitSet inside) {
        this.grid = grid;
        this.inside = inside;
        ofNode = grid.owners();
        int count = FIRST_FREE;
        for (int node = 0; node < ofNode.length; node++) {
            ofNode[node] = ofNode[node] == NONE && inside.get(node) ? count++ : ZERO;
        }
        energy = new SumOfSquares(grid.nx(), grid.ny(), count);
        connected = new DisjointSets(count);
    }

    /** @param inside the nodes that are in the specimen */
    static Solution solve(FibreGrid grid, BitSet inside, boolean withField, Workers workers) {
        AxialFlow flow = new AxialFlow(grid, inside);
        grid.forEachChord(1, 0, flow::addLinks);
        grid.forEachChord(0, 1, flow::addLinks);
        int cells = inside.cardinality() - flow.addLoad();
        FrontalSolver.Minimum least = FrontalSolver.minimise(flow.energy, withField, workers);
        // At its minimum, ∫|∇w|² − 2∫w is −∫w.
        return new Solution(
                -least.energy() / cells,
                withField ? Optional.of(NodalField.of(grid, flow.ofNode, least.values())) : Optional.empty());
    }

    private void addLinks(Chord chord) {
        double before = chord.from();
        int previous = chord.fromFibre() == NONE ? NONE : ZERO;
        for (int step = (int) Math.ceil(chord.from()); step <= chord.to(); step++) {
            int node = grid.node(chord.line(), step);
            int dof = inside.get(node) ? ofNode[node] : NONE;
            link(chord.line(), step, dof, previous, step - before);
            before = step;
            previous = dof;
        }
        link(chord.line(), before, previous, chord.toFibre() == NONE ? NONE : ZERO, chord.to() - before);
    }

    private void link(FibreGrid.Line line, double place, int first, int second, double length) {
        if (first != NONE && second != NONE) {
            energy.addDifference(line.x(place), line.y(place), first, second, 1 / length);
            connected.join(first, second);
        }
    }

    /** A detached part of the specimen that has no fibre has no finite flow. Returns the nodes left out for that. */
    private int addLoad() {
        int leftOut = 0;
        for (int node = 0; node < ofNode.length; node++) {
            int dof = ofNode[node];
            if (connected.find(dof) != ZERO) {
                energy.addDifference(node % (grid.nx() + 1), node / (grid.nx() + 1), dof, ZERO, 1);
                leftOut++;
            } else if (dof != ZERO) {
                energy.load[dof] = 1;
            }
        }
        return leftOut;
    }
}
