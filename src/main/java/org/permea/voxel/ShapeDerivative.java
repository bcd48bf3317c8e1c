package org.permea.voxel;

import java.util.Arrays;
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
    private final Discretisation grid;
    private final ElementBlock block;
    private final int dimensions;
    private final Q1Element element;
    /** What turns mode 0, and the mode along each axis, into the element's mean and its derivatives. */
    private final double[] scales = new double[4];
    /** For each component in one element: the derivatives along the three axes, and then the mean. */
    private final double[][] velocity = new double[3][4];

    private final double[][] displacement = new double[3][4];

    private ShapeDerivative(Discretisation grid, ElementBlock block) {
        this.grid = grid;
        this.block = block;
        element = grid.problem().element();
        dimensions = element.dimensions();
        Arrays.setAll(scales, axis -> (axis < 3 ? element.derivative(axis) : 1) / element.corners());
    }

    /** dk/dn, with k in the square of the element's size along x, and n in elements. */
    static double of(Discretisation grid, BodyForce force, Reals[] solution, Reals[] displacement) {
        FluxRecovery flow = new FluxRecovery(grid, force, solution);
        double[] sum = grid.loop().sum(1, (block, part) -> {
            flow.evaluate(block);
            for (int a = 0; a < displacement.length; a++) {
                block.modes(a).gather(grid.velocity(), solution[a], block.from(), block.to());
                block.modes(3 + a).gather(grid.vertices(), displacement[a], block.from(), block.to());
            }
            ShapeDerivative terms = new ShapeDerivative(grid, block);
            for (int i = 0; i < block.count(); i++) {
                part[0] += grid.indicator()[block.from() + i] > 0 ? terms.integrand(i, force.axis()) : 0;
            }
        });
        return sum[0] / grid.stream().mask().shape().voxels();
    }

    private void read(HadamardModes modes, int i, double[] values) {
        for (int axis = 0; axis < dimensions; axis++) {
            values[axis] = scales[axis] * modes.get(1 << axis).get(i);
        }
        values[3] = scales[3] * modes.get(0).get(i);
    }

    private double integrand(int i, int flowAxis) {
        int s = block.from() + i;
        double divergence = 0;
        for (int a = 0; a < dimensions; a++) {
            read(block.modes(a), i, velocity[a]);
            read(block.modes(3 + a), i, displacement[a]);
            divergence += element.spacing(a) * displacement[a][a];
        }
        double normalStrain = normalStrain();
        double sum = 0;
        for (int a = 0; a < dimensions; a++) {
            ElementCoefficients along = grid.along(a);
            double[] u = velocity[a];
            double viscosity = along.viscosity()[s];
            double coupling = along.coupling()[s];
            double drag = along.drag().length == 0 ? 0 : along.drag()[s] * u[3];
            double r = block.pressure.get(1 << a).get(i);
            double lagrangian = (2 * coupling * r - drag) * u[3] + along.delta(s) * r * r - viscosity * dot(u, u);
            double curvature = viscosity > 0 && drag != 0 ? r - drag / coupling : r;
            sum += lagrangian * divergence + 2 * along.delta(s) * viscosity * curvature * curvature * normalStrain;
            double pressureGradient = (a == flowAxis ? 1 : 0) - r;
            for (int b = 0; b < dimensions; b++) {
                sum += 2 * viscosity * u[b] * element.spacing(b) * dot(displacement[b], u);
                sum += 2
                        * pressureGradient
                        * element.spacing(a)
                        * displacement[a][b]
                        * block.sum.get(b).get(i);
            }
        }
        return sum;
    }

    /** n·∇V·n, where n ⊗ n is the mean of V ⊗ V over the corners, normalised; V's own mean is 0 in a narrow slit. */
    private double normalStrain() {
        double strain = 0;
        double trace = 0;
        for (int a = 0; a < dimensions; a++) {
            for (int b = 0; b < dimensions; b++) {
                double product = displacement[a][3] * displacement[b][3];
                for (int axis = 0; axis < dimensions; axis++) {
                    double half = element.spacing(axis) / 2;
                    product += half * half * displacement[a][axis] * displacement[b][axis];
                }
                strain += product * displacement[a][b] * element.spacing(b);
                trace += a == b ? product : 0;
            }
        }
        return trace > 0 ? strain / trace : 0;
    }

    private static double dot(double[] first, double[] second) {
        return first[0] * second[0] + first[1] * second[1] + first[2] * second[2];
    }
}
