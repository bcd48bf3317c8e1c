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

/** One cell. */
public final class Cell extends Region {
    private final Mapping mapping;
    private final Scales scales;
    private Term force;

    Cell(Pass pass, Mapping mapping) {
        super(pass, mapping.weights());
        this.mapping = mapping;
        scales = pass.problem().scales(mapping.cell());
    }

    @Override
    Basis makeBasis(Space space) {
        return space.basis(mapping);
    }

    @Override
    double[] position(int point) {
        return mapping.position(point);
    }

    Mapping mapping() {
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
            force = known(pass.problem().force());
        }
        return force;
    }

    public Term g() {
        return knownScalar(pass.problem().source());
    }

    /**
     * The weight of the residual: {@link Scales#delta}, and with convection at a speed w no more than 2ν/w². Past twice
     * that, δ((w·∇)u, ∇q) outweighs the terms that hold it, and Picard's iteration can diverge.
     */
    public double delta(double delta0) {
        if (pass.problem().convection().isEmpty()) {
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

    /** The residual but for σu − νΔu. */
    public Term drive() {
        Term drive = grad(p()).minus(f());
        return pass.problem()
                .convection()
                .map(form -> drive.plus(form.strong(this)))
                .orElse(drive);
    }

    /** The vector field of a form {@link Form#withProjection with a projection}, as trial or as test function. */
    public Term projection() {
        return vector(pass.fields().pressure() + 1);
    }

    private boolean isLinear() {
        return mapping.isAffine() && pass.fields().space(0).element().degree() == 1;
    }

    /** The constant C² of the inverse inequality in this cell: the greatest h²‖Δv‖²/‖∇v‖² of the velocity's element. */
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
        double greatest = 0;
        for (int i = 0; i < size; i++) {
            greatest = Math.max(greatest, eigen.getEigenvalue(i).real);
        }
        return scales.h() * scales.h() * greatest;
    }

    /** The inner products of a term's functions but the first, which leaves out the constants. */
    private DMatrixRMaj gram(Term term) {
        int size = pass.fields().space(0).element().size();
        DMatrixRMaj gram = new DMatrixRMaj(size, size);
        for (int c = 0; c < term.size(); c++) {
            pieces(term, c).forEach(piece -> piece.addInnerProduct(1, piece, weights(), gram.data));
        }
        return CommonOps_DDRM.extract(gram, 1, size, 1, size);
    }
}
