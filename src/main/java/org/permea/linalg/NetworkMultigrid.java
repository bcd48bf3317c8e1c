package org.permea.linalg;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.permea.core.Internal;
import org.permea.core.Workers;

/** Aggregation multigrid for a network on a grid, as a symmetric positive definite preconditioner. */
public final class NetworkMultigrid {
    private static final int DIRECT_SIZE = 400;

    private final List<NetworkLevel> levels = new ArrayList<>();
    private final Network coarsest;

    public NetworkMultigrid(Network finest, GridPoints points, Workers workers) {
        this(NetworkLevel.of(finest, GridPositions.of(points), workers), workers);
    }

    /** @param exact whether the finest weights are kept as they are, for {@link #matrix}; few may then be distinct */
    @Internal
    public NetworkMultigrid(Network.Source finest, GridPositions points, boolean exact, Workers workers) {
        this(NetworkLevel.of(finest, points, exact ? PackedRows.EXACT : PackedRows.ROUNDED, workers), workers);
    }

    private NetworkMultigrid(NetworkLevel.Coarsening finest, Workers workers) {
        NetworkLevel.Coarsening step = finest;
        levels.add(step.level());
        while (step.coarse().size() > DIRECT_SIZE
                && step.coarse().size() < step.level().size()) {
            step = NetworkLevel.of(step.coarse(), step.points(), workers);
            levels.add(step.level());
        }
        coarsest = step.coarse();
    }

    /**
     * A cycle with work space of its own. Different ones may run at the same time.
     *
     * @param constrained the Dirichlet nodes, whose entry of a right-hand side is ignored, and which are 0 in every
     *     result
     */
    public Cycle cycle(BitSet constrained, Precision precision) {
        return cycles(List.of(constrained), precision).get(0);
    }

    /**
     * A cycle for each of some sets of Dirichlet nodes. They share the finest smoother, which knows only of the nodes
     * that are in all sets. At the others, the caller must set the right-hand side and the result to 0.
     */
    @Internal
    public List<Cycle> cycles(List<BitSet> constrained, Precision precision) {
        NetworkLevel finest = levels.get(0);
        Reals diagonal = finest.degrees(precision);
        BitSet common = (BitSet) constrained.get(0).clone();
        List<CoarseSolver> below = new ArrayList<>();
        for (BitSet nodes : constrained) {
            common.and(nodes);
            int equal = constrained.indexOf(nodes);
            // The coarse levels treat a Dirichlet node by a penalty: a conductance to the ground equal to its degree.
            below.add(
                    equal < below.size()
                            ? below.get(equal).copy()
                            : CoarseSolver.of(
                                    levels.subList(1, levels.size()), coarsest, finest.coarseGround(diagonal, nodes)));
        }
        Reals ground = precision.of(finest.ground());
        finest.subdomains().forRanges((from, to) -> diagonal.combine(1, 1, ground, from, to));
        GaussSeidel smoother = new GaussSeidel(finest, diagonal, common);
        return below.stream().map(solver -> new Cycle(smoother, solver)).toList();
    }

    /** The product with the network's own matrix, for vectors of the precision of one of its cycles. */
    @Internal
    public Minres.Operator matrix(Cycle cycle) {
        Subdomains subdomains = levels.get(0).subdomains();
        Reals ground = cycle.inverseDiagonal().precision().of(levels.get(0).ground());
        return (alpha, y, beta, x) -> subdomains.forEach(c -> {
            // αy + βKx = −β(−αy/β − Kx)
            y[0].combine(-alpha / beta, 0, y[0], subdomains.start(c), subdomains.start(c + 1));
            cycle.smoother.residual(c, y[0], x[0], ground);
            y[0].combine(-beta, 0, y[0], subdomains.start(c), subdomains.start(c + 1));
        });
    }

    /**
     * Joins three {@link #cycles} in single precision, so that they sweep the finest level together. That is faster,
     * and gives the same results. Cycle n acts on field n, and any further fields are left alone.
     *
     * @return empty for any other cycles
     */
    @Internal
    public static Optional<Minres.Preconditioner> together(List<Cycle> cycles, Workers workers) {
        GaussSeidel smoother = cycles.get(0).smoother;
        if (cycles.size() != 3
                || smoother.inverseDiagonal().precision() != Precision.SINGLE
                || cycles.stream().anyMatch(cycle -> cycle.smoother != smoother)) {
            return Optional.empty();
        }
        Reals[] coarseB = cycles.stream().map(cycle -> cycle.coarseB).toArray(Reals[]::new);
        Reals[] coarseX = cycles.stream().map(cycle -> cycle.coarseX).toArray(Reals[]::new);
        Reals[][] atEnds = cycles.stream().map(cycle -> cycle.atEnds).toArray(Reals[][]::new);
        return Optional.of((b, x) -> {
            smoother.forwardThree(b, x, coarseB, atEnds);
            workers.forEach(cycles.size(), n -> cycles.get(n).below.solve(coarseB[n], coarseX[n]));
            smoother.backwardThree(x, coarseX, atEnds);
        });
    }

    /** One cycle from a level down. */
    public static final class Cycle {
        final GaussSeidel smoother;

        private final CoarseSolver below;
        private final Reals coarseB;
        private final Reals coarseX;
        private final Reals[] atEnds;

        Cycle(GaussSeidel smoother, CoarseSolver below) {
            this.smoother = smoother;
            this.below = below;
            Precision precision = smoother.inverseDiagonal().precision();
            coarseB = precision.zeros(below.size());
            coarseX = precision.zeros(below.size());
            atEnds = smoother.zerosAtEnds();
        }

        /** The same cycle with other work space. */
        public Cycle copy() {
            return new Cycle(smoother, below.copy());
        }

        /**
         * A cheaper cycle to take this one's place. It visits the first coarse level once, which is as good where no
         * node is far from the ground.
         */
        @Internal
        public Cycle withOneVisit() {
            return new Cycle(smoother, below.once());
        }

        /** Sets x, which must be finite, to an approximation of A⁻¹b. */
        public void apply(Reals b, Reals x) {
            smoother.forward(b, x, coarseB, atEnds);
            below.solve(coarseB, coarseX);
            smoother.backward(x, coarseX, atEnds);
        }

        /** About one over the matrix's diagonal, and 0 for a Dirichlet node. */
        public Reals inverseDiagonal() {
            return smoother.inverseDiagonal();
        }
    }
}
