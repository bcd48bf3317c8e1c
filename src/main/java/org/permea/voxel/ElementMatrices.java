package org.permea.voxel;

import org.permea.linalg.Reals;
import org.permea.voxel.HadamardModes.AlongX;

/**
 * A multiple of the element matrices of the {@link StokesSystem}, and their product with the modes of a block's faces.
 */
final class ElementMatrices {
    private final Discretisation grid;
    private final Q1Element element;

    /** By the even mode that each acts on. All but the first have a row for each axis. */
    private final AlongX[] viscous;

    private final AlongX[][] stabilising;
    private final AlongX[][] divergence;
    private final AlongX[][] gradient;

    ElementMatrices(Discretisation grid, double scale) {
        this.grid = grid;
        element = grid.problem().element();
        viscous = new AlongX[element.corners()];
        stabilising = new AlongX[element.dimensions()][element.corners()];
        divergence = new AlongX[element.dimensions()][element.corners()];
        gradient = new AlongX[element.dimensions()][element.corners()];
        for (int mode = 0; mode < element.corners(); mode += 2) {
            viscous[mode] = stiffness(scale, mode);
            for (int axis = 0; axis < element.dimensions(); axis++) {
                stabilising[axis][mode] = grid.isIsotropic()
                        ? stiffness(-scale / 12, mode)
                        : AlongX.diagonal(
                                -scale / 12 * element.stiffness(mode, axis),
                                -scale / 12 * element.stiffness(mode + 1, axis));
                // The derivative along y or z is another mode of the faces; that along x is their difference.
                double ofSum = scale * element.mass(mode) * element.derivative(axis);
                double ofDifference = scale * element.mass(mode + 1) * element.derivative(axis);
                divergence[axis][mode] = axis == 0 ? AlongX.of(0, 0, ofSum, 0) : AlongX.diagonal(ofSum, ofDifference);
                gradient[axis][mode] = axis == 0 ? AlongX.of(0, ofSum, 0, 0) : divergence[axis][mode];
            }
        }
    }

    private AlongX stiffness(double scale, int mode) {
        return AlongX.diagonal(scale * element.stiffness(mode), scale * element.stiffness(mode + 1));
    }

    /** Sets the block's sum to −δ(∇p, ∇q). */
    void stabilise(ElementBlock block) {
        for (int axis = 0; axis < grid.coefficients().length; axis++) {
            Reals twelveDelta = block.load(0, grid.along(axis).twelveDelta());
            for (int mode = 0; mode < element.corners(); mode += 2) {
                block.sum.addOnFaces(
                        mode, Math.signum(axis), twelveDelta, stabilising[axis][mode], block.pressure, mode);
            }
        }
    }

    /** Adds c(u, ∂q) to the sum, and replaces u by ν(∇u, ∇v) + c(∂p, v), for one component. */
    void couple(int component, ElementBlock block) {
        Reals viscosity = block.load(0, grid.along(component).viscosity());
        Reals coupling = grid.problem().drag().isNone()
                ? viscosity
                : block.load(1, grid.along(component).coupling());
        HadamardModes u = block.velocity;
        int along = component == 0 ? 0 : 1 << component;
        for (int mode = 0; mode < element.corners(); mode += 2) {
            if ((mode & along) == 0) {
                block.sum.addOnFaces(mode + along, 1, coupling, divergence[component][mode], u, mode);
            }
            u.addOnFaces(mode, 0, viscosity, viscous[mode], u, mode);
            if ((mode & along) == 0) {
                u.addOnFaces(mode, 1, coupling, gradient[component][mode], block.pressure, mode + along);
            }
        }
    }
}
