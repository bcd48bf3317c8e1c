package org.permea.linalg;

import java.util.BitSet;

/**
 * The symmetric Gauss-Seidel smoother of one multigrid level, with each sweep fused with its grid transfer. With D the
 * diagonal and L the links in the rows, the forward sweep solves (D − L)x = b, and leaves the residual Lᵀx. The
 * backward sweep is its transpose.
 *
 * <p>Overflow links are treated as in Jacobi's method, so that subdomains do not wait for each other. D has half of
 * their weights added, as in ℓ1 smoothing, which keeps the sweeps convergent.
 */
final class GaussSeidel {
    private static final double OVERFLOW_SHIFT = 0.5;

    private final Subdomains subdomains;
    private final int[] coarseStarts;
    private final SweepKernels sweeps;
    private final int[] aggregateOf;
    private final Links overflowLinks;
    /** D⁻¹, and 0 for a Dirichlet node. */
    private final Reals inverse;

    /** Overwrites {@code diagonal}, the diagonal of the matrix, with D⁻¹. */
    GaussSeidel(NetworkLevel level, Reals diagonal, BitSet constrained) {
        subdomains = level.subdomains();
        coarseStarts = level.coarseStarts();
        sweeps = SweepKernels.of(level, diagonal);
        overflowLinks = level.network().overflowLinks;
        aggregateOf = level.aggregateOf();
        inverse = diagonal;

        level.network().addOverflowWeights(diagonal, OVERFLOW_SHIFT);
        subdomains.forRanges(inverse::invert);
        for (int i = constrained.nextSetBit(0); i >= 0; i = constrained.nextSetBit(i + 1)) {
            inverse.set(i, 0);
        }
    }

    Reals inverseDiagonal() {
        return inverse;
    }

    int overflowEnds() {
        return 2 * overflowLinks.count();
    }

    /**
     * Sets x from b, and the coarse right-hand side from its residual. It saves x at the ends of the overflow links.
     */
    void forward(Reals b, Reals x, Reals coarse, Reals atEnds) {
        subdomains.forEach(c -> {
            coarse.fill(0, coarseStarts[c], coarseStarts[c + 1]);
            sweeps.forward(b, x, coarse, subdomains.start(c), subdomains.start(c + 1));
        });
        for (int end = 0; end < overflowEnds(); end++) {
            int node = overflowLinks.end(end);
            atEnds.set(end, x.get(node));
            coarse.add(
                    aggregateOf[node],
                    overflowLinks.weight(end / 2) * (x.get(overflowLinks.end(end ^ 1)) + OVERFLOW_SHIFT * x.get(node)));
        }
    }

    /** Adds a coarse correction to the x of the forward sweep, and smooths the sum. */
    void backward(Reals x, Reals coarse, Reals atEnds) {
        for (int end = 0; end < overflowEnds(); end++) {
            int node = overflowLinks.end(end);
            double own = coarse.get(aggregateOf[node]) + atEnds.get(end);
            double other = coarse.get(aggregateOf[overflowLinks.end(end ^ 1)]) + atEnds.get(end ^ 1);
            x.add(node, inverse.get(node) * overflowLinks.weight(end / 2) * (other + OVERFLOW_SHIFT * own));
        }
        subdomains.forRanges((from, to) -> sweeps.backward(x, coarse, from, to));
    }

    /** Replaces b by b − Ax. Each link's term is taken from a difference, so a large constant in x loses no digits. */
    void residual(Reals b, Reals x, Reals ground) {
        subdomains.forRanges((from, to) -> {
            b.addProduct(1, -1, ground, x, from, to);
            sweeps.residual(b, x, from, to);
        });
        for (int end = 0; end < overflowEnds(); end++) {
            b.add(
                    overflowLinks.end(end),
                    overflowLinks.weight(end / 2)
                            * (x.get(overflowLinks.end(end ^ 1)) - x.get(overflowLinks.end(end))));
        }
    }
}
