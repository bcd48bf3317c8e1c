package org.permea.linalg;

import java.util.BitSet;
import java.util.List;

/** The solve on a coarse level of a {@link NetworkMultigrid}, with its work space. */
interface CoarseSolver {
    /**
     * The solver for the first of some levels.
     *
     * @param penalty the conductances to the ground that stand for Dirichlet nodes; it is overwritten
     */
    static CoarseSolver of(List<NetworkLevel> levels, Network coarsest, Reals penalty) {
        if (levels.isEmpty()) {
            return new Direct(new CoarseCholesky(coarsest.matrix(penalty)), penalty.length());
        }
        NetworkLevel level = levels.get(0);
        Precision precision = penalty.precision();
        CoarseSolver next = of(levels.subList(1, levels.size()), coarsest, level.coarseGround(penalty));
        Reals ground = precision.of(level.ground());
        Reals diagonal = level.degrees(precision);
        level.subdomains().forRanges((from, to) -> {
            penalty.combine(1, 1, ground, from, to);
            diagonal.combine(1, 1, penalty, from, to);
        });
        GaussSeidel smoother = new GaussSeidel(level, diagonal, new BitSet());
        return new Twice(new NetworkMultigrid.Cycle(smoother, next), penalty, precision.zeros(level.size()));
    }

    int size();

    /** May change b. */
    void solve(Reals b, Reals x);

    /** The same solver with other work space. */
    CoarseSolver copy();

    /** This solver at no more than one cycle, in the same work space. */
    default CoarseSolver once() {
        return this;
    }

    /** The solve on the coarsest level. */
    record Direct(CoarseCholesky factors, int size) implements CoarseSolver {
        @Override
        public void solve(Reals b, Reals x) {
            double[] rightHandSide = new double[size];
            double[] solution = new double[size];
            for (int i = 0; i < size; i++) {
                rightHandSide[i] = b.get(i);
            }
            factors.solve(rightHandSide, solution);
            for (int i = 0; i < size; i++) {
                x.set(i, solution[i]);
            }
        }

        @Override
        public CoarseSolver copy() {
            return this;
        }
    }

    /** Two cycles, which make a W of the whole. With one, each level's error would add to that of the last. */
    record Twice(NetworkMultigrid.Cycle cycle, Reals ground, Reals correction) implements CoarseSolver {
        @Override
        public int size() {
            return ground.length();
        }

        @Override
        public void solve(Reals b, Reals x) {
            cycle.apply(b, x);
            cycle.smoother.residual(b, x, ground);
            cycle.apply(b, correction);
            cycle.smoother.subdomains().forRanges((from, to) -> x.combine(1, 1, correction, from, to));
        }

        @Override
        public CoarseSolver copy() {
            return new Twice(cycle.copy(), ground, ground.precision().zeros(size()));
        }

        @Override
        public CoarseSolver once() {
            return new Once(cycle);
        }
    }

    /**
     * One cycle, over-corrected for what a second would add. It may overshoot, so it must not be below a {@link Twice}.
     */
    record Once(NetworkMultigrid.Cycle cycle) implements CoarseSolver {
        private static final double OVER_CORRECTION = 1.35;

        @Override
        public int size() {
            return cycle.inverseDiagonal().length();
        }

        @Override
        public void solve(Reals b, Reals x) {
            cycle.apply(b, x);
            cycle.smoother.subdomains().forRanges((from, to) -> x.combine(OVER_CORRECTION, 0, x, from, to));
        }

        @Override
        public CoarseSolver copy() {
            return new Once(cycle.copy());
        }
    }
}
