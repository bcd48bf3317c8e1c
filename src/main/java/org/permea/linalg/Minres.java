package org.permea.linalg;

import java.util.function.Supplier;
import org.permea.core.Internal;
import org.permea.core.Workers;

/**
 * Preconditioned MINRES (Paige and Saunders) for a symmetric system Kx = b, from x = 0. The caller takes the steps and
 * decides when to stop. A vector has one part for each field of the system.
 */
public final class Minres {
    /** A symmetric matrix K. */
    public interface Operator {
        /** Sets y = αy + βKx. */
        void multiply(double alpha, Reals[] y, double beta, Reals[] x);
    }

    /** A symmetric positive definite matrix M that is cheap to invert. */
    public interface Preconditioner {
        /** Sets z = M⁻¹r. */
        void apply(Reals[] r, Reals[] z);
    }

    private final Operator operator;
    private final Preconditioner preconditioner;
    private final BlockReals blocks;
    private final LanczosMatrix lanczos;
    private final Reals[] x;
    private final Reals[] z;
    // Lanczos vectors v and search directions w are stored unscaled, which saves a pass over each.
    private final SearchDirections[] w;
    private Reals[] v;
    private Reals[] vOld;
    private double vNorm;
    private double vOldNorm = 1;
    private double wScale = 1;
    private double wOldScale = 1;
    private boolean lent;

    /** Overwrites {@code b}, which it uses as work space. */
    public Minres(Operator operator, Preconditioner preconditioner, Reals[] b, Workers workers) {
        this(operator, preconditioner, b, new BlockReals(workers).zerosLike(b), 0, workers);
    }

    /**
     * The same from an initial guess, and in less memory. The {@link #lanczos} matrix is that of the correction.
     *
     * @param b the residual of the guess
     * @param x the guess, which becomes the solution
     * @param shortFields how many leading fields, which must be in single precision, keep their search directions in 16
     *     bits
     */
    @Internal
    public Minres(
            Operator operator, Preconditioner preconditioner, Reals[] b, Reals[] x, int shortFields, Workers workers) {
        this.operator = operator;
        this.preconditioner = preconditioner;
        blocks = new BlockReals(workers);
        v = b;
        this.x = x;
        z = new Reals[b.length];
        vOld = new Reals[b.length];
        w = new SearchDirections[b.length];
        // All at once, because the page faults of fresh memory are slow.
        workers.forEach(b.length, field -> {
            Supplier<Reals> zeros = () -> b[field].precision().zeros(b[field].length());
            workers.all(
                    () -> z[field] = zeros.get(),
                    () -> vOld[field] = zeros.get(),
                    () -> w[field] = field < shortFields
                            ? new ShortDirections(b[field].length())
                            : new SearchDirections.Full(zeros.get(), zeros.get()));
        });
        vNorm = precondition(v);
        lanczos = new LanczosMatrix(vNorm, b[0].precision().rounding());
    }

    /**
     * For a stored positive definite matrix, with a multigrid cycle for M⁻¹. It overwrites b, which must be in double
     * precision.
     */
    public static Minres of(SparseMatrix matrix, Reals b, Workers workers) {
        Multigrid.Cycle cycle = new Multigrid(matrix, workers).cycle();
        return new Minres(
                (alpha, y, beta, x) -> {
                    y[0].combine(alpha, 0, y[0], 0, b.length());
                    matrix.addProduct(beta, DoubleVector.values(x[0]), DoubleVector.values(y[0]), workers);
                },
                (r, z) -> cycle.apply(DoubleVector.values(r[0]), DoubleVector.values(z[0])),
                new Reals[] {b},
                workers);
    }

    /** One iteration. There is none to take once the residual is exactly 0. */
    public void step() {
        if (lent) {
            precondition(v);
            lent = false;
        }
        Reals[] vNew = vOld;
        operator.multiply(-vNorm / vOldNorm, vNew, 1 / vNorm, z);
        double diagonal = blocks.dot(vNew, z) / vNorm;
        LanczosMatrix.Column column = lanczos.beginColumn(diagonal);
        for (SearchDirections directions : w) {
            directions.swap();
        }
        double ofOlder = -column.secondAbove() / wOldScale;
        double ofOld = -column.above() / wScale;
        blocks.forRanges(x, (field, from, to) -> {
            vNew[field].combine(1, -diagonal / vNorm, v[field], from, to);
            w[field].form(ofOlder, ofOld, 1 / vNorm, z[field], from, to);
        });

        vOldNorm = vNorm;
        vNorm = precondition(vNew);
        LanczosMatrix.Step step = lanczos.endColumn(vNorm);
        blocks.forRanges(x, (field, from, to) -> w[field].addTo(x[field], step.length() / step.pivot(), from, to));

        vOld = v;
        v = vNew;

        wOldScale = wScale;
        wScale = step.pivot();
    }

    private double precondition(Reals[] r) {
        preconditioner.apply(r, z);
        return Math.sqrt(blocks.dot(r, z));
    }

    /** The current iterate; later steps change it. */
    public Reals[] solution() {
        return x;
    }

    /** Lends a work vector until the next step, which then costs one more application of the preconditioner. */
    public Reals[] lend() {
        lent = true;
        return z;
    }

    /** The Lanczos matrix so far, which gives the residual and estimates of the spectrum. */
    public LanczosMatrix lanczos() {
        return lanczos;
    }
}
