package org.permea.linalg;

import java.util.BitSet;

/**
 * The two sweeps of a multigrid cycle on one level, each fused with its transfer. With D the diagonal and L the links
 * in the rows, the sweep down solves (D − L)x = b, and leaves the residual Lᵀx. The sweep up is its transpose.
 *
 * <p>Loose links take no part in the solve, so that chunks do not wait for each other. D has half of their weights
 * added, which keeps the sweeps convergent.
 */
final class GaussSeidel {
    private static final double LOOSE = 0.5;

    private final Chunks chunks;
    private final int[] coarseStarts;
    private final int[] back;
    private final float[] weights;
    private final int[] owner;
    private final Links loose;
    /** D⁻¹, and 0 for a fixed node. */
    private final Reals inverse;

    /** Takes over the diagonal of the matrix. */
    GaussSeidel(NetworkLevel level, Reals diagonal, BitSet fixed) {
        chunks = level.chunks();
        coarseStarts = level.coarseStarts();
        back = level.network().back;
        weights = level.network().weights;
        loose = level.network().loose;
        owner = level.owner();
        inverse = diagonal;

        level.network().addLooseWeights(diagonal, LOOSE);
        chunks.forRanges((from, to) -> {
            for (int i = from; i < to; i++) {
                inverse.set(i, diagonal.get(i) > 0 ? 1 / diagonal.get(i) : 0);
            }
        });
        for (int i = fixed.nextSetBit(0); i >= 0; i = fixed.nextSetBit(i + 1)) {
            inverse.set(i, 0);
        }
    }

    Reals inverseDiagonal() {
        return inverse;
    }

    int looseEnds() {
        return 2 * loose.count();
    }

    /** Sets x from b, and the coarse right-hand side from its residual. It notes x at the loose links' ends. */
    void down(Reals b, Reals x, Reals coarse, Reals atEnds) {
        chunks.forEach(c -> {
            coarse.fill(0, coarseStarts[c], coarseStarts[c + 1]);
            down(b, x, coarse, chunks.start(c), chunks.start(c + 1));
        });
        for (int end = 0; end < looseEnds(); end++) {
            int node = loose.end(end);
            atEnds.set(end, x.get(node));
            coarse.add(owner[node], loose.weight(end / 2) * (x.get(loose.end(end ^ 1)) + LOOSE * x.get(node)));
        }
    }

    private void down(Reals b, Reals x, Reals coarse, int from, int to) {
        double last = 0;
        int lastOwner = owner[from];
        for (int i = from; i < to; i++) {
            int j = i - back[2 * i];
            int k = i - back[2 * i + 1];
            double toLast = weights[3 * i];
            double toJ = weights[3 * i + 1];
            double toK = weights[3 * i + 2];
            double d = inverse.get(i);
            // All else is known sooner than the last node's value, so that comes in last.
            last = d * (b.get(i) + toJ * x.get(j) + toK * x.get(k)) + d * toLast * last;
            x.set(i, last);
            coarse.add(lastOwner, toLast * last);
            coarse.add(owner[j], toJ * last);
            coarse.add(owner[k], toK * last);
            lastOwner = owner[i];
        }
    }

    /** Adds a coarse correction to the x of the sweep down, and smooths the sum. */
    void up(Reals x, Reals coarse, Reals atEnds) {
        for (int end = 0; end < looseEnds(); end++) {
            int node = loose.end(end);
            double own = coarse.get(owner[node]) + atEnds.get(end);
            double other = coarse.get(owner[loose.end(end ^ 1)]) + atEnds.get(end ^ 1);
            x.add(node, inverse.get(node) * loose.weight(end / 2) * (other + LOOSE * own));
        }
        chunks.forRanges((from, to) -> up(x, coarse, from, to));
    }

    private void up(Reals x, Reals coarse, int from, int to) {
        double next = 0;
        double toNext = 0;
        for (int i = to - 1; i >= from; i--) {
            int j = i - back[2 * i];
            int k = i - back[2 * i + 1];
            double toLast = weights[3 * i];
            double toJ = weights[3 * i + 1];
            double toK = weights[3 * i + 2];
            double d = inverse.get(i);
            double corrected = toLast * coarse.get(owner[Math.max(from, i - 1)])
                    + toJ * coarse.get(owner[j])
                    + toK * coarse.get(owner[k]);
            next = x.get(i) + d * corrected + d * toNext * next;
            x.add(j, inverse.get(j) * toJ * next);
            x.add(k, inverse.get(k) * toK * next);
            x.set(i, next);
            toNext = toLast;
        }
    }

    /** Replaces b by b − Ax. Each link's term is taken from a difference, so a large even x loses no digits. */
    void residual(Reals b, Reals x, Reals ground) {
        chunks.forRanges((from, to) -> {
            b.addProduct(1, -1, ground, x, from, to);
            residual(b, x, from, to);
        });
        for (int end = 0; end < looseEnds(); end++) {
            b.add(loose.end(end), loose.weight(end / 2) * (x.get(loose.end(end ^ 1)) - x.get(loose.end(end))));
        }
    }

    private void residual(Reals b, Reals x, int from, int to) {
        double fromNext = 0;
        for (int i = to - 1; i >= from; i--) {
            int j = i - back[2 * i];
            int k = i - back[2 * i + 1];
            double own = x.get(i);
            double toLast = weights[3 * i] * (own - x.get(Math.max(from, i - 1)));
            double toJ = weights[3 * i + 1] * (own - x.get(j));
            double toK = weights[3 * i + 2] * (own - x.get(k));
            b.add(j, toJ);
            b.add(k, toK);
            b.add(i, fromNext - toLast - toJ - toK);
            fromNext = toLast;
        }
    }
}
