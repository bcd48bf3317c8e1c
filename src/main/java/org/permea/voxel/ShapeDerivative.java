package org.permea.voxel;

import org.permea.linalg.Reals;

/**
 * The derivative of the permeability as the vertices move along a {@link WallDisplacement} V. It needs no further
 * solve, because k is the stationary value of the integral of
 *
 * <pre>L = 2c r·u + δ|r|² − σc|u|² − ν|∇u|², with r = f − ∇p.</pre>
 *
 * The derivative is the integral of T : ∇V, with Eshelby's tensor T = L I + 2ν ∇uᵀ∇u + 2 ∇p ⊗ q, where q is the flux.
 * On a smooth wall that equals Hadamard's ∮ τ² dS; on a staircase this volume form is far more accurate. One more term
 * is for δ, which grows with the square of an element's size normal to the wall. Integrals are by the midpoint rule.
 */
final class ShapeDerivative {
    /** The rows of a field's component: its derivatives along the three axes, and then its mean. */
    private static final int MEAN = 3;

    private final Discretisation grid;
    private final ElementBlock block;
    private final Q1Element element;
    private final int dimensions;
    private final int count;

    private ShapeDerivative(Discretisation grid, ElementBlock block) {
        this.grid = grid;
        this.block = block;
        element = grid.problem().element();
        dimensions = element.dimensions();
        count = block.count();
    }

    /** dk/dn, with k in the square of the element's size along x, and n in elements. */
    static double of(Discretisation grid, BodyForce force, Reals[] solution, Reals[] displacement) {
        FluxRecovery flow = new FluxRecovery(grid, force, solution);
        double[] sum = grid.loop().sum(1, (block, part) -> {
            flow.evaluate(block);
            ShapeDerivative terms = new ShapeDerivative(grid, block);
            for (int a = 0; a < displacement.length; a++) {
                terms.load(block.modes(a), grid.velocity(), solution[a]);
                terms.load(block.modes(3 + a), grid.vertices(), displacement[a]);
            }
            part[0] += terms.integral(force.axis());
        });
        return sum[0] / grid.stream().mask().shape().voxels();
    }

    /** Gathers a component, and scales its lowest modes to be its mean and its derivatives. */
    private void load(HadamardModes modes, DofMap dofs, Reals field) {
        modes.gather(dofs, field);
        modes.get(0).combine(1.0 / element.corners(), 0, modes.get(0), 0, count);
        for (int axis = 0; axis < dimensions; axis++) {
            modes.get(1 << axis).combine(element.derivative(axis) / element.corners(), 0, modes.get(0), 0, count);
        }
    }

    private Reals velocity(int component, int row) {
        return block.modes(component).get(row == MEAN ? 0 : 1 << row);
    }

    /** In elements along the component's axis. */
    private Reals displacement(int component, int row) {
        return velocity(3 + component, row);
    }

    private Reals work(int which) {
        return block.modes(6).get(which);
    }

    /** Every term has a coefficient of the element, so padding adds nothing. */
    private double integral(int flowAxis) {
        Reals normalStrain = normalStrain();
        Reals divergence = work(1);
        for (int a = 0; a < dimensions; a++) {
            divergence.combine(Math.signum(a), element.spacing(a), displacement(a, a), 0, count);
        }
        double sum = 0;
        for (int a = 0; a < dimensions; a++) {
            sum += viscousTerm(a, divergence) + forceTerm(a, divergence) + pressureTerm(a, flowAxis);
            sum += stabilisationTerm(a, normalStrain);
        }
        return sum;
    }

    /** ν (2 ∇u·∇V·∇u − |∇u|² ∇·V) for one component of u. */
    private double viscousTerm(int a, Reals divergence) {
        Reals total = work(2);
        Reals strained = work(3);
        for (int b = 0; b < dimensions; b++) {
            strained.addProduct(0, -1, divergence, velocity(a, b), 0, count);
            for (int c = 0; c < dimensions; c++) {
                strained.addProduct(1, 2 * element.spacing(b), displacement(b, c), velocity(a, c), 0, count);
            }
            total.addProduct(Math.signum(b), 1, strained, velocity(a, b), 0, count);
        }
        return total.dot(block.load(0, grid.along(a).viscosity()), 0, count);
    }

    /** (2c r u + δr² − σc u²) ∇·V for one component, which is (q + cu) r − σc u² times that. */
    private double forceTerm(int a, Reals divergence) {
        Reals u = velocity(a, MEAN);
        Reals total = work(2);
        total.addProduct(0, 1, block.load(0, grid.along(a).coupling()), u, 0, count);
        total.combine(1, 1, block.sum.get(a), 0, count);
        total.addProduct(0, 1, total, block.pressure.get(1 << a), 0, count);
        if (grid.along(a).drag().length() > 0) {
            work(3).addProduct(0, 1, block.load(0, grid.along(a).drag()), u, 0, count);
            total.addProduct(1, -1, work(3), u, 0, count);
        }
        return total.dot(divergence, 0, count);
    }

    /** 2 ∂p q·∇V for one component of V, where ∂p = f − r along its axis. */
    private double pressureTerm(int a, int flowAxis) {
        Reals along = work(2);
        for (int b = 0; b < dimensions; b++) {
            along.addProduct(Math.signum(b), 2 * element.spacing(a), block.sum.get(b), displacement(a, b), 0, count);
        }
        Reals gradient = work(3);
        gradient.copy(block.load(0, grid.indicator()), 0, 0, count);
        gradient.combine(a == flowAxis ? 1 : 0, -1, block.pressure.get(1 << a), 0, count);
        return along.dot(gradient, 0, count);
    }

    /** 2δν (r − σu)² times the normal strain, for one component: r − σu is the curvature that δ stands for. */
    private double stabilisationTerm(int a, Reals normalStrain) {
        ElementCoefficients along = grid.along(a);
        Reals curvature = work(2);
        curvature.copy(block.pressure.get(1 << a), 0, 0, count);
        if (along.drag().length() > 0) {
            Reals sigma = work(3);
            sigma.copy(block.load(0, along.coupling()), 0, 0, count);
            sigma.invert(0, count);
            sigma.addProduct(0, 1, sigma, block.load(1, along.drag()), 0, count);
            curvature.addProduct(1, -1, sigma, velocity(a, MEAN), 0, count);
        }
        Reals total = work(3);
        total.addProduct(0, 2.0 / 12, block.load(0, along.twelveDelta()), block.load(1, along.viscosity()), 0, count);
        total.addProduct(0, 1, total, curvature, 0, count);
        total.addProduct(0, 1, total, curvature, 0, count);
        return total.dot(normalStrain, 0, count);
    }

    /** n·∇V·n, where n ⊗ n is the mean of V ⊗ V over the corners, normalised; V's own mean is 0 in a narrow slit. */
    private Reals normalStrain() {
        Reals strain = work(0);
        Reals trace = work(1);
        Reals product = work(2);
        // Rounding must not make a direction of a V that is 0.
        trace.fill(1e-12, 0, count);
        strain.fill(0, 0, count);
        for (int a = 0; a < dimensions; a++) {
            for (int b = 0; b < dimensions; b++) {
                product.addProduct(0, 1, displacement(a, MEAN), displacement(b, MEAN), 0, count);
                for (int axis = 0; axis < dimensions; axis++) {
                    double half = element.spacing(axis) / 2;
                    product.addProduct(1, half * half, displacement(a, axis), displacement(b, axis), 0, count);
                }
                strain.addProduct(1, element.spacing(b), product, displacement(a, b), 0, count);
                trace.combine(1, a == b ? 1 : 0, product, 0, count);
            }
        }
        trace.invert(0, count);
        strain.addProduct(0, 1, strain, trace, 0, count);
        return strain;
    }
}
