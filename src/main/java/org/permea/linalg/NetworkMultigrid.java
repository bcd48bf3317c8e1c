package org.permea.linalg;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.permea.core.Workers;

/** Aggregation multigrid for a network on a grid, as a symmetric positive definite preconditioner. */
public final class NetworkMultigrid {
    private static final int DIRECT_SIZE = 400;

    private final List<NetworkLevel> levels = new ArrayList<>();
    private final Network coarsest;

    /** Takes over the network. */
    public NetworkMultigrid(Network finest, GridPoints points, Workers workers) {
        NetworkLevel.Step step = NetworkLevel.of(finest, points, workers);
        levels.add(step.level());
        while (step.coarse().size() > DIRECT_SIZE
                && step.coarse().size() < step.level().network().size()) {
            step = NetworkLevel.of(step.coarse(), step.points(), workers);
            levels.add(step.level());
        }
        coarsest = step.coarse();
    }

    /**
     * A cycle with work space of its own. Different ones may run at the same time.
     *
     * @param fixed the nodes whose entry of a right-hand side is ignored, and which are 0 in every result
     */
    public Cycle cycle(BitSet fixed, Precision precision) {
        NetworkLevel finest = levels.get(0);
        Reals diagonal = finest.linked(precision);
        // To the coarse levels, a fixed node is one that is held to the ground as firmly as to its neighbours.
        Reals held = precision.zeros(diagonal.length());
        for (int i = fixed.nextSetBit(0); i >= 0; i = fixed.nextSetBit(i + 1)) {
            held.set(i, diagonal.get(i));
        }
        diagonal.combine(1, 1, precision.of(finest.network().ground), 0, diagonal.length());
        return new Cycle(new GaussSeidel(finest, diagonal, fixed), below(1, finest.coarseGround(held)));
    }

    /** Takes over the weights to the ground that the fixed nodes add. */
    private Coarse below(int depth, Reals held) {
        Precision precision = held.precision();
        int size = held.length();
        if (depth == levels.size()) {
            held.combine(1, 1, precision.of(coarsest.ground), 0, size);
            return new Direct(new Cholesky(coarsest.matrix(held)), size);
        }
        NetworkLevel level = levels.get(depth);
        Coarse next = below(depth + 1, level.coarseGround(held));
        held.combine(1, 1, precision.of(level.network().ground), 0, size);
        Reals diagonal = level.linked(precision);
        diagonal.combine(1, 1, held, 0, size);
        return new Twice(new Cycle(new GaussSeidel(level, diagonal, new BitSet()), next), held, precision.zeros(size));
    }

    /** The solve on a coarse level. */
    private interface Coarse {
        int size();

        /** May change b. */
        void solve(Reals b, Reals x);

        Coarse copy();
    }

    private record Direct(Cholesky factors, int size) implements Coarse {
        @Override
        public void solve(Reals b, Reals x) {
            double[] given = new double[size];
            double[] found = new double[size];
            for (int i = 0; i < size; i++) {
                given[i] = b.get(i);
            }
            factors.solve(given, found);
            for (int i = 0; i < size; i++) {
                x.set(i, found[i]);
            }
        }

        @Override
        public Coarse copy() {
            return this;
        }
    }

    /** Two cycles, which make a W of the whole. With one, each level's error would add to that of the last. */
    private record Twice(Cycle cycle, Reals ground, Reals correction) implements Coarse {
        @Override
        public int size() {
            return ground.length();
        }

        @Override
        public void solve(Reals b, Reals x) {
            cycle.apply(b, x);
            cycle.smoother.residual(b, x, ground);
            cycle.apply(b, correction);
            x.combine(1, 1, correction, 0, size());
        }

        @Override
        public Coarse copy() {
            return new Twice(cycle.copy(), ground, ground.precision().zeros(size()));
        }
    }

    /** One cycle from a level down. */
    public static final class Cycle {
        private final GaussSeidel smoother;
        private final Coarse below;
        private final Reals coarseB;
        private final Reals coarseX;
        private final Reals atEnds;

        private Cycle(GaussSeidel smoother, Coarse below) {
            this.smoother = smoother;
            this.below = below;
            Precision precision = smoother.inverseDiagonal().precision();
            coarseB = precision.zeros(below.size());
            coarseX = precision.zeros(below.size());
            atEnds = precision.zeros(smoother.looseEnds());
        }

        /** The same cycle with other work space. */
        public Cycle copy() {
            return new Cycle(smoother, below.copy());
        }

        /** Sets x, which must be finite, to an approximation of A⁻¹b. */
        public void apply(Reals b, Reals x) {
            smoother.down(b, x, coarseB, atEnds);
            below.solve(coarseB, coarseX);
            smoother.up(x, coarseX, atEnds);
        }

        /** About one over the matrix's diagonal, and 0 for a fixed node. */
        public Reals inverseDiagonal() {
            return smoother.inverseDiagonal();
        }
    }
}
