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
    private final Sweeps sweeps;
    private final int[] owner;
    private final Links loose;
    /** D⁻¹, and 0 for a fixed node. */
    private final Reals inverse;

    /** Takes over the diagonal of the matrix. */
    GaussSeidel(NetworkLevel level, Reals diagonal, BitSet fixed) {
        chunks = level.chunks();
        coarseStarts = level.coarseStarts();
        sweeps = Sweeps.of(level, diagonal);
        loose = level.network().loose;
        owner = level.owner();
        inverse = diagonal;

        level.network().addLooseWeights(diagonal, LOOSE);
        chunks.forRanges(inverse::invert);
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
            sweeps.down(b, x, coarse, chunks.start(c), chunks.start(c + 1));
        });
        for (int end = 0; end < looseEnds(); end++) {
            int node = loose.end(end);
            atEnds.set(end, x.get(node));
            coarse.add(owner[node], loose.weight(end / 2) * (x.get(loose.end(end ^ 1)) + LOOSE * x.get(node)));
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
        chunks.forRanges((from, to) -> sweeps.up(x, coarse, from, to));
    }

    /** Replaces b by b − Ax. Each link's term is taken from a difference, so a large even x loses no digits. */
    void residual(Reals b, Reals x, Reals ground) {
        chunks.forRanges((from, to) -> {
            b.addProduct(1, -1, ground, x, from, to);
            sweeps.residual(b, x, from, to);
        });
        for (int end = 0; end < looseEnds(); end++) {
            b.add(loose.end(end), loose.weight(end / 2) * (x.get(loose.end(end ^ 1)) - x.get(loose.end(end))));
        }
    }
}
