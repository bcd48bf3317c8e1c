package org.permea.voxel;

import org.permea.linalg.BlockReals;
import org.permea.linalg.DictionaryVector;
import org.permea.linalg.Minres;
import org.permea.linalg.Reals;
import org.permea.voxel.HadamardModes.AlongX;

/**
 * The stabilised equal-order system Kx = b, for viscosity 1 and a force f, with each element's
 * {@link ElementCoefficients} and each vertex's {@link NodalFriction} β:
 *
 * <pre>
 * ν(∇u, ∇v) + Σβ u·v + c(∇p, v) = c(f, v)
 * c(u, ∇q) − δ(∇p, ∇q)          = −δ(f, ∇q)
 * </pre>
 *
 * Dirichlet degrees of freedom are not eliminated. Their rows are computed like any other and never matter, as the
 * preconditioner maps them to 0.
 */
final class StokesSystem implements Minres.Operator {
    private final Discretisation grid;
    private final int components;
    private final Q1Element element;
    private final BlockReals vectors;

    StokesSystem(Discretisation grid) {
        this.grid = grid;
        components = grid.components();
        element = grid.problem().element();
        vectors = new BlockReals(grid.workers());
    }

    /** Sets b, and returns δ(f, f). With bᵀx that makes the integral of the flux cu + δ(f − ∇p) along the force. */
    double rightHandSide(BodyForce force, Reals[] b) {
        int axis = force.axis();
        ElementCoefficients along = grid.along(axis);
        vectors.forRanges(b, (field, from, to) -> b[field].fill(0, from, to));
        double[] offset = grid.loop().sum(1, (block, sum) -> {
            int count = block.count();
            Reals driving = force.onElements(block);
            HadamardModes modes = block.sum;
            if (components > 0) {
                modes.get(0).addProduct(0, element.cornerVolume(), block.load(1, along.coupling()), driving, 0, count);
                modes.scatterSum(grid.velocity(), b[axis]);
            }
            modes.clear();
            Reals source = modes.get(1 << axis);
            source.addProduct(0, 1.0 / 12, block.load(1, along.twelveDelta()), driving, 0, count);
            sum[0] += source.dot(driving, 0, count);
            source.combine(0, -element.derivative(axis) * element.cornerVolume(), source, 0, count);
            modes.scatter(grid.pressure(), b[components]);
        });
        return element.volume() * offset[0];
    }

    /** Replaces b by b − Kx, and returns 2bᵀx − xᵀKx. */
    double residual(Reals[] b, Reals[] x) {
        double ofLoad = vectors.dot(x, b);
        multiply(1, b, -1, x);
        return ofLoad + vectors.dot(x, b);
    }

    /**
     * b₁ᵀx₂ + b₂ᵀx₁ − x₁ᵀKx₂, from the unknowns themselves. It differs from b₁ᵀK⁻¹b₂ only by the product of the two
     * residuals.
     */
    double functional(BodyForce first, Reals[] ofFirst, BodyForce second, Reals[] ofSecond, Reals[] work) {
        rightHandSide(first, work);
        double crossTerm = vectors.dot(ofSecond, work);
        if (second != first) {
            rightHandSide(second, work);
        }
        multiply(1, work, -1, ofSecond);
        return vectors.dot(ofFirst, work) + crossTerm;
    }

    @Override
    public void multiply(double alpha, Reals[] y, double beta, Reals[] x) {
        vectors.forRanges(y, (field, from, to) -> {
            if (field < components) {
                grid.friction(field).addProduct(alpha, y[field], beta, x[field], from, to);
            } else {
                y[field].combine(alpha, 0, y[field], from, to);
            }
        });
        ElementMatrices matrices = new ElementMatrices(grid, beta);
        grid.loop().forEach(block -> addProduct(block, y, matrices, x));
        grid.contacts().addProduct(beta, x[components], y[components]);
    }

    private void addProduct(ElementBlock block, Reals[] y, ElementMatrices matrices, Reals[] x) {
        block.pressure.gatherFaces(grid.pressure(), x[components]);
        matrices.stabilise(block);
        for (int component = 0; component < components; component++) {
            block.velocity.gatherFaces(grid.velocity(), x[component]);
            matrices.couple(component, block);
            block.velocity.scatterFaces(grid.velocity(), y[component]);
        }
        block.sum.scatterFaces(grid.pressure(), y[components]);
    }

    /**
     * Sets the reaction: the residual of each component of the momentum equation at the
     * {@link Discretisation#vertices}, from the open elements alone and without the wall's friction. It vanishes except
     * at their walls.
     */
    void reaction(BodyForce force, Reals[] x, Reals[] reaction) {
        vectors.forRanges(reaction, (component, from, to) -> reaction[component].fill(0, from, to));
        ElementMatrices matrices = new ElementMatrices(grid, 1);
        grid.loop().forEach(block -> {
            block.pressure.gatherFaces(grid.pressure(), x[components]);
            for (int component = 0; component < components; component++) {
                block.velocity.gatherFaces(grid.velocity(), x[component]);
                matrices.couple(component, block);
                if (grid.along(component).drag().length() > 0) {
                    addLumpedDrag(grid.along(component).drag(), x[component], block);
                }
                if (component == force.axis()) {
                    subtractForce(force, block);
                }
                for (int s = grid.porous().nextSetBit(block.from());
                        s >= 0 && s < block.to();
                        s = grid.porous().nextSetBit(s + 1)) {
                    block.velocity.clearElement(s - block.from());
                }
                block.velocity.scatterFaces(grid.vertices(), reaction[component]);
            }
        });
    }

    private void addLumpedDrag(DictionaryVector drag, Reals component, ElementBlock block) {
        HadamardModes u = block.modes(0);
        u.gatherFaces(grid.velocity(), component);
        AlongX lumped = AlongX.diagonal(element.mass(0), element.mass(0));
        for (int mode = 0; mode < element.corners(); mode += 2) {
            block.velocity.addOnFaces(mode, 1, block.load(0, drag), lumped, u, mode);
        }
    }

    private void subtractForce(BodyForce force, ElementBlock block) {
        Reals coupling = block.load(1, grid.along(force.axis()).coupling());
        Reals driving = force.onElements(block);
        for (int face = 0; face < 2; face++) {
            block.velocity.get(face).addProduct(1, -element.cornerVolume(), coupling, driving, 0, block.count());
        }
    }
}
