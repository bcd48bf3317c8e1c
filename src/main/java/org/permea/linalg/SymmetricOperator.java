package org.permea.linalg;

/** A symmetric positive definite matrix A, stored or not. */
public interface SymmetricOperator {
    int size();

    /** Sets r = b − Ax. The array r may be b. */
    void residual(double[] b, double[] x, double[] r);

    /** The entries, for setting up a preconditioner. The result may hold large tables, so do not keep it. */
    Rows rows();
}
