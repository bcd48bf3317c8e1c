package org.permea.voxel;

import org.permea.linalg.BlockReals;
import org.permea.linalg.Minres;
import org.permea.linalg.Reals;

/**
 * The stabilised equal-order system Kx = b, for viscosity 1 and a force f, with each element's {@link Coefficients}
 * and each vertex's {@link Friction} β:
 *
 * <pre>
 * ν(∇u, ∇v) + Σβ u·v + c(∇p, v) = c(f, v)
 * c(u, ∇q) − δ(∇p, ∇q)          = −δ(f, ∇q)
 * </pre>
 *
 * Fixed unknowns keep their place. Their rows are computed like any other and never matter, as the preconditioner maps
 * them to 0.
 */
final class StokesSystem implements Minres.Operator {
    private final Discretisation grid;
    private final int components;
    private final Brick brick;
    private final BlockReals blocks;

    StokesSystem(Discretisation grid) {
        this.grid = grid;
        components = grid.problem().components();
        brick = grid.problem().brick();
        blocks = new BlockReals(grid.workers());
    }

    /** Sets b, and returns δ(f, f). With bᵀx that makes the integral of the flux cu + δ(f − ∇p) along the force. */
    double rightHandSide(Drive drive, Reals[] b) {
        int axis = drive.axis();
        Coefficients along = grid.along(axis);
        blocks.forRanges(b, (field, from, to) -> b[field].fill(0, from, to));
        double[] offset = grid.batches().sum(1, (batch, sum) -> {
            int count = batch.count();
            Reals force = drive.on(batch);
            Modes modes = batch.sum;
            if (components > 0) {
                modes.clear(count);
                modes.get(0).addProduct(0, brick.share(), batch.load(1, along.coupling()), force, 0, count);
                modes.scatter(grid.velocity(), b[axis], batch.from(), batch.to());
            }
            modes.clear(count);
            Reals source = modes.get(1 << axis);
            source.addProduct(0, 1.0 / 12, batch.load(1, along.twelveDelta()), force, 0, count);
            sum[0] += source.dot(force, 0, count);
            source.combine(0, -brick.derivative(axis) * brick.share(), source, 0, count);
            modes.scatter(grid.pressure(), b[components], batch.from(), batch.to());
        });
        return brick.volume() * offset[0];
    }

    /**
     * b₁ᵀx₂ + b₂ᵀx₁ − x₁ᵀKx₂, from the unknowns themselves. It differs from b₁ᵀK⁻¹b₂ only by the product of the two
     * residuals.
     */
    double functional(Drive first, Reals[] ofFirst, Drive second, Reals[] ofSecond, Reals[] work) {
        rightHandSide(first, work);
        double crossed = blocks.dot(ofSecond, work);
        if (second != first) {
            rightHandSide(second, work);
        }
        multiply(1, work, -1, ofSecond);
        return blocks.dot(ofFirst, work) + crossed;
    }

    @Override
    public void multiply(double alpha, Reals[] y, double beta, Reals[] x) {
        blocks.forRanges(y, (field, from, to) -> {
            if (field < components) {
                y[field].addProduct(alpha, beta, grid.friction(field), x[field], from, to);
            } else {
                y[field].combine(alpha, 0, y[field], from, to);
            }
        });
        grid.batches().forEach(batch -> {
            batch.pressure.gather(grid.pressure(), x[components], batch.from(), batch.to());
            stabilise(beta, batch);
            for (int component = 0; component < components; component++) {
                batch.velocity.gather(grid.velocity(), x[component], batch.from(), batch.to());
                couple(beta, component, batch);
                batch.velocity.scatter(grid.velocity(), y[component], batch.from(), batch.to());
            }
            batch.sum.scatter(grid.pressure(), y[components], batch.from(), batch.to());
        });
    }

    /** Sets the batch's sum to the modes of −δ(∇p, ∇q). */
    private void stabilise(double scale, Batch batch) {
        for (int axis = 0; axis < grid.coefficients().length; axis++) {
            Reals twelveDelta = batch.load(0, grid.along(axis).twelveDelta());
            for (int mode = 0; mode < brick.corners(); mode++) {
                double factor =
                        -scale / 12 * (grid.isIsotropic() ? brick.stiffness(mode) : brick.stiffness(mode, axis));
                batch.sum
                        .get(mode)
                        .addProduct(Math.signum(axis), factor, twelveDelta, batch.pressure.get(mode), 0, batch.count());
            }
        }
    }

    /** Adds the modes of c(u, ∂q) to the sum, and replaces those of u by ν(∇u, ∇v) + c(∂p, v), for one component. */
    private void couple(double scale, int component, Batch batch) {
        int count = batch.count();
        Reals viscosity = batch.load(0, grid.along(component).viscosity());
        Reals coupling = batch.load(1, grid.along(component).coupling());
        int along = 1 << component;
        for (int mode = 0; mode < brick.corners(); mode++) {
            Reals u = batch.velocity.get(mode);
            double gradient = scale * brick.mass(mode) * brick.derivative(component);
            if ((mode & along) == 0) {
                batch.sum.get(mode + along).addProduct(1, gradient, coupling, u, 0, count);
            }
            u.addProduct(0, scale * brick.stiffness(mode), viscosity, u, 0, count);
            if ((mode & along) == 0) {
                u.addProduct(1, gradient, coupling, batch.pressure.get(mode + along), 0, count);
            }
        }
    }
}
