package org.permea.linalg;

import java.util.BitSet;
import java.util.List;

/**
 * The symmetric Gauss-Seidel smoother of one multigrid level, with each sweep fused with its grid transfer. With D the
 * diagonal and L the links in the rows, the forward sweep solves (D − L)x = b, and leaves the residual Lᵀx. The
 * backward sweep is its transpose.
 *
 * <p>Overflow links are treated as in Jacobi's method, so that subdomains do not wait for each other. D has half of
 * their weights added, as in ℓ1 smoothing, which keeps the sweeps convergent.
 */
final class GaussSeidel {
    private final Subdomains subdomains;
    private final int[] coarseStarts;
    private final SweepKernels sweeps;
    private final float[][] tables;
    private final int[] aggregateOf;
    private final List<OverflowEnds> overflow;
    /** D⁻¹, and 0 for a Dirichlet node. */
    private final Reals inverse;

    /** Overwrites {@code diagonal}, the diagonal of the matrix, with D⁻¹. */
    GaussSeidel(NetworkLevel level, Reals diagonal, BitSet constrained) {
        subdomains = level.subdomains();
        coarseStarts = level.coarseStarts();
        sweeps = SweepKernels.of(level, diagonal);
        tables = level.rows().tables();
        overflow = level.overflow();
        aggregateOf = level.aggregateOf();
        inverse = diagonal;
        subdomains.forEach(c -> {
            overflow.get(c).addWeights(diagonal, 0, OverflowEnds.SHIFT);
            inverse.invert(subdomains.start(c), subdomains.start(c + 1));
        });
        for (int i = constrained.nextSetBit(0); i >= 0; i = constrained.nextSetBit(i + 1)) {
            inverse.set(i, 0);
        }
    }

    Subdomains subdomains() {
        return subdomains;
    }

    Reals inverseDiagonal() {
        return inverse;
    }

    /** For each subdomain, a vector on the ends of its overflow links. */
    Reals[] zerosAtEnds() {
        Reals[] atEnds = new Reals[overflow.size()];
        for (int c = 0; c < atEnds.length; c++) {
            atEnds[c] = inverse.precision().zeros(overflow.get(c).count());
        }
        return atEnds;
    }

    /**
     * Sets x from b, and the coarse right-hand side from its residual.
     *
     * @param atEnds gets the part of that residual that is due to each end of an overflow link
     */
    void forward(Reals b, Reals x, Reals coarse, Reals[] atEnds) {
        subdomains.forEach(c -> {
            coarse.fill(0, coarseStarts[c], coarseStarts[c + 1]);
            sweeps.forward(tables[c], b, x, coarse, subdomains.start(c), subdomains.start(c + 1));
        });
        subdomains.forEach(c -> overflow.get(c).restrict(aggregateOf, x, coarse, atEnds[c]));
    }

    /** Adds a coarse correction to the x of the forward sweep, and smooths the sum. */
    void backward(Reals x, Reals coarse, Reals[] atEnds) {
        subdomains.forEach(c -> {
            overflow.get(c).prolong(aggregateOf, inverse, x, coarse, atEnds[c]);
            sweeps.backward(tables[c], x, coarse, subdomains.start(c), subdomains.start(c + 1));
        });
    }

    /** {@link #forward} for three fields in single precision. */
    void forwardThree(Reals[] b, Reals[] x, Reals[] coarse, Reals[][] atEnds) {
        TripleSweepKernels together = new TripleSweepKernels((FloatSweepKernels) sweeps);
        subdomains.forEach(c -> {
            for (Reals each : coarse) {
                each.fill(0, coarseStarts[c], coarseStarts[c + 1]);
            }
            together.forward(tables[c], b, x, coarse, subdomains.start(c), subdomains.start(c + 1));
        });
        subdomains.forEach(c -> {
            for (int n = 0; n < coarse.length; n++) {
                overflow.get(c).restrict(aggregateOf, x[n], coarse[n], atEnds[n][c]);
            }
        });
    }

    /** {@link #backward} likewise. */
    void backwardThree(Reals[] x, Reals[] coarse, Reals[][] atEnds) {
        TripleSweepKernels together = new TripleSweepKernels((FloatSweepKernels) sweeps);
        subdomains.forEach(c -> {
            for (int n = 0; n < coarse.length; n++) {
                overflow.get(c).prolong(aggregateOf, inverse, x[n], coarse[n], atEnds[n][c]);
            }
            together.backward(tables[c], x, coarse, subdomains.start(c), subdomains.start(c + 1));
        });
    }

    /** Replaces b by b − Ax. Each link's term is taken from a difference, so a large constant in x loses no digits. */
    void residual(Reals b, Reals x, Reals ground) {
        subdomains.forEach(c -> residual(c, b, x, ground));
    }

    /** The same in one subdomain. */
    void residual(int subdomain, Reals b, Reals x, Reals ground) {
        int from = subdomains.start(subdomain);
        int to = subdomains.start(subdomain + 1);
        b.addProduct(1, -1, ground, x, from, to);
        sweeps.residual(tables[subdomain], b, x, from, to);
        overflow.get(subdomain).residual(b, x);
    }
}
