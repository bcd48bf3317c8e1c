package org.permea.linalg;

import org.permea.core.Workers;

/**
 * Preconditioned MINRES (Paige and Saunders) for a symmetric system Kx = b, from x = 0. The caller takes the steps and
 * decides when to stop.
 */
public final class Minres {
    /** A symmetric matrix K. */
    public interface Operator {
        /** Sets y = αy + βKx. */
        void multiply(double alpha, double[][] y, double beta, double[][] x);
    }

    /** A symmetric positive definite matrix M that is cheap to invert. */
    public interface Preconditioner {
        /** Sets z = M⁻¹r. */
        void apply(double[][] r, double[][] z);
    }

    private final Operator operator;
    private final Preconditioner preconditioner;
    private final Vectors vectors;
    private final LanczosMatrix lanczos;
    private final double[][] x;
    private final double[][] z;
    // Lanczos vectors v and search directions w are stored unscaled, which saves a pass over each.
    private double[][] v;
    private double[][] vOld;
    private double[][] w;
    private double[][] wOld;
    private double vNorm;
    private double vOldNorm = 1;
    private double wScale = 1;
    private double wOldScale = 1;

    /** Takes over {@code b} as work space. */
    public Minres(Operator operator, Preconditioner preconditioner, double[][] b, Workers workers) {
        this.operator = operator;
        this.preconditioner = preconditioner;
        vectors = new Vectors(workers);
        x = Vectors.zerosLike(b);
        z = Vectors.zerosLike(b);
        v = b;
        vOld = Vectors.zerosLike(b);
        w = Vectors.zerosLike(b);
        wOld = Vectors.zerosLike(b);
        vNorm = precondition(v);
        lanczos = new LanczosMatrix(vNorm);
    }

    /** One iteration. There is none to take once the residual is exactly 0. */
    public void step() {
        double[][] vNew = vOld;
        operator.multiply(-vNorm / vOldNorm, vNew, 1 / vNorm, z);
        double diagonal = vectors.dot(vNew, z) / vNorm;
        vectors.combine(1, vNew, -diagonal / vNorm, v);

        LanczosMatrix.Column column = lanczos.beginColumn(diagonal);
        double[][] wNew = wOld;
        vectors.combine(-column.secondAbove() / wOldScale, wNew, -column.above() / wScale, w, 1 / vNorm, z);

        vOldNorm = vNorm;
        vNorm = precondition(vNew);
        LanczosMatrix.Step step = lanczos.endColumn(vNorm);
        vectors.combine(1, x, step.length() / step.pivot(), wNew);

        vOld = v;
        v = vNew;
        wOld = w;
        w = wNew;
        wOldScale = wScale;
        wScale = step.pivot();
    }

    private double precondition(double[][] r) {
        preconditioner.apply(r, z);
        return Math.sqrt(vectors.dot(r, z));
    }

    /** The current iterate; later steps change it. */
    public double[][] solution() {
        return x;
    }

    /** What the iterations so far tell of the system and of the iterate. */
    public LanczosMatrix lanczos() {
        return lanczos;
    }
}
