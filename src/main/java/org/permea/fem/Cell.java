package org.permea.fem;

import static org.permea.fem.Term.grad;
import static org.permea.fem.Term.laplacian;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.scijava.Context;

/** One cell (an element) as a domain of integration, with its coefficients and its strong residual. */
public final class Cell extends Region {
    private final CellMapping mapping;
    private final Scales scales;
    private Term force;

    Cell(Context context, CellMapping mapping) {
        super(context, mapping.weights());
        this.mapping = mapping;
        scales = context.problem().scales(mapping.cell());
    }

    @Override
    BasisValues makeBasis(Space space) {
        return space.basis(mapping);
    }

    @Override
    double[] position(int point) {
        return mapping.position(point);
    }

    CellMapping mapping() {
        return mapping;
    }

    public Scales scales() {
        return scales;
    }

    public double sigma() {
        return scales.sigma();
    }

    public double nu() {
        return scales.nu();
    }

    public Term f() {
        if (force == null) {
            force = known(context.problem().force());
        }
        return force;
    }

    public Term g() {
        return knownScalar(context.problem().source());
    }

    /**
     * The stabilisation parameter δ: {@link Scales#delta}, and with convection at a speed w at most 2ν/w². Above twice
     * that, δ((w·∇)u, ∇q) outweighs the coercive terms, and the Picard iteration can diverge.
     */
    public double delta(double delta0) {
        if (context.problem().convection().isEmpty()) {
            return scales.delta(delta0);
        }
        double square = Arrays.stream(squareIntegral(u())).sum()
                / Arrays.stream(weights()).sum();
        return 1 / (1 / scales.delta(delta0) + square / (2 * nu()));
    }

    /** σw − νΔw. */
    public Term resistance(Term w) {
        return isLinear()
                ? w.times(sigma())
                : w.times(sigma()).minus(laplacian(w).times(nu()));
    }

    /** σu − νΔu + ∇p − f, with any convection. */
    public Term residual() {
        return resistance(u()).plus(drive());
    }

    /** The strong residual without σu − νΔu: ∇p − f, and any convection. */
    public Term drive() {
        Term drive = grad(p()).minus(f());
        return context.problem()
                .convection()
                .map(form -> drive.plus(form.strong(this)))
                .orElse(drive);
    }

    /** The vector field of a form {@link Form#withProjection with a projection}, as trial or as test function. */
    public Term projection() {
        return vector(context.fields().pressure() + 1);
    }

    private boolean isLinear() {
        return mapping.isAffine() && context.fields().velocityOrder() == 1;
    }

    /** The constant C² of the inverse inequality in this cell: the largest h²‖Δv‖²/‖∇v‖² of the velocity's element. */
    public double inverseConstant() {
        if (isLinear()) {
            return 0;
        }
        Term v = vector(0).component(0);
        DMatrixRMaj factor = gram(grad(v));
        int size = factor.numRows;
        CholeskyDecomposition_F64<DMatrixRMaj> cholesky = DecompositionFactory_DDRM.chol(size, true);
        cholesky.decompose(factor);
        DMatrixRMaj inverse = cholesky.getT(null);
        TriangularSolver_DDRM.invertLower(inverse.data, size);
        DMatrixRMaj ratio =
                CommonOps_DDRM.multTransB(CommonOps_DDRM.mult(inverse, gram(laplacian(v)), null), inverse, null);
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, false, true);
        eigen.decompose(ratio);
        double largest = 0;
        for (int i = 0; i < size; i++) {
            largest = Math.max(largest, eigen.getEigenvalue(i).real);
        }
        return scales.h() * scales.h() * largest;
    }

    /** The Gram matrix of a term's basis functions. Omitting the first removes the constants, its null space. */
    private DMatrixRMaj gram(Term term) {
        int size = context.fields().space(0).element().size();
        DMatrixRMaj gram = new DMatrixRMaj(size, size);
        for (int c = 0; c < term.size(); c++) {
            tabulate(term, c).forEach(part -> part.addInnerProduct(1, part, weights(), gram.data));
        }
        return CommonOps_DDRM.extract(gram, 1, size, 1, size);
    }
}
