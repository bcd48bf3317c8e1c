package org.permea.fem;

import org.ejml.data.DMatrix3x3;
import org.ejml.dense.fixed.CommonOps_DDF3;
import org.permea.core.InputException;
import org.permea.mesh.CellType;

/** The map x(ξ) from the reference cell to one physical cell, at the points of a quadrature rule. */
final class CellMapping {
    private static final int ENTRIES = 9;

    private final int cell;
    private final QuadratureRule rule;
    private final ReferenceElement.Table shape;
    private final double[][] nodes;
    private final int dimension;
    /** The offset between the Jacobians of successive points; 0 for an affine map, which has only one. */
    private final int stride;
    /** ∂ξ_a/∂x_i, at point × stride + 3a + i. */
    private final double[] inverse;

    private final double[] weights;

    /**
     * The geometry of a face at the quadrature points.
     *
     * @param normal of unit length and outward, by axis and point
     * @param weights the quadrature weights times the surface Jacobian
     */
    record Surface(double[][] normal, double[] weights) {}

    /** Takes the geometric shape functions at the quadrature points, and the coordinates of their nodes. */
    CellMapping(int cell, QuadratureRule rule, ReferenceElement.Table shape, double[][] nodes, boolean affine) {
        this.cell = cell;
        this.rule = rule;
        this.shape = shape;
        this.nodes = nodes;
        dimension = nodes[0].length;
        stride = affine ? 0 : ENTRIES;
        inverse = new double[affine ? ENTRIES : ENTRIES * rule.size()];
        weights = new double[rule.size()];
        double first = invert(0);
        for (int q = 0; q < weights.length; q++) {
            double determinant = affine || q == 0 ? first : invert(q);
            if (!(determinant / first > 0)) {
                throw new InputException(
                        "Cell " + cell + " of the mesh is degenerate or inverted. Fix the mesh there.");
            }
            weights[q] = Math.abs(determinant) * rule.weights()[q];
        }
    }

    /** Stores the inverse of the Jacobian at a point, and returns its determinant. */
    private double invert(int q) {
        DMatrix3x3 jacobian = new DMatrix3x3();
        jacobian.a33 = 1;
        for (int i = 0; i < dimension; i++) {
            for (int a = 0; a < dimension; a++) {
                // From the first node, so that a small cell far from the origin keeps its digits.
                double sum = 0;
                for (int n = 1; n < nodes.length; n++) {
                    sum += (nodes[n][i] - nodes[0][i]) * shape.gradients()[a][q * nodes.length + n];
                }
                jacobian.unsafe_set(i, a, sum);
            }
        }
        double determinant = CommonOps_DDF3.det(jacobian);
        CommonOps_DDF3.invert(jacobian, jacobian);
        for (int a = 0; a < dimension; a++) {
            for (int i = 0; i < dimension; i++) {
                inverse[q * stride + 3 * a + i] = jacobian.unsafe_get(a, i);
            }
        }
        return determinant;
    }

    int cell() {
        return cell;
    }

    QuadratureRule rule() {
        return rule;
    }

    boolean isAffine() {
        return stride == 0;
    }

    /** The quadrature weights times the Jacobian determinant (JxW). */
    double[] weights() {
        return weights;
    }

    double[] position(int q) {
        double[] position = new double[dimension];
        for (int n = 0; n < nodes.length; n++) {
            for (int i = 0; i < dimension; i++) {
                position[i] += nodes[n][i] * shape.values()[q * nodes.length + n];
            }
        }
        return position;
    }

    /** For points on a face, whose normal is along the gradient of its barycentric coordinate. */
    Surface surface(CellType type, int face) {
        Surface surface = new Surface(new double[dimension][weights.length], new double[weights.length]);
        for (int q = 0; q < weights.length; q++) {
            double square = 0;
            for (int i = 0; i < dimension; i++) {
                for (int a = 0; a < dimension; a++) {
                    surface.normal[i][q] -= type.slope(face, a) * inverse[q * stride + 3 * a + i];
                }
                square += surface.normal[i][q] * surface.normal[i][q];
            }
            double length = Math.sqrt(square);
            for (double[] component : surface.normal) {
                component[q] /= length;
            }
            surface.weights[q] = weights[q] * length;
        }
        return surface;
    }

    /** The derivative along a physical axis of the functions in a table. */
    double[] derivative(ReferenceElement.Table table, int axis) {
        int count = table.functions();
        double[] result = new double[table.values().length];
        for (int a = 0; a < dimension; a++) {
            for (int q = 0; q < weights.length; q++) {
                addScaled(result, inverse[q * stride + 3 * a + axis], table.gradients()[a], q * count, count);
            }
        }
        return result;
    }

    /** The Laplacian of the functions in a table. A non-affine map adds a term in their gradients. */
    double[] laplacian(ReferenceElement.Table table) {
        double[] result = metricTrace(table);
        if (isAffine()) {
            return result;
        }
        double[] ofShape = metricTrace(shape);
        for (int i = 0; i < dimension; i++) {
            double[] derivative = derivative(table, i);
            for (int q = 0; q < weights.length; q++) {
                double curvature = 0;
                for (int n = 1; n < nodes.length; n++) {
                    curvature += (nodes[n][i] - nodes[0][i]) * ofShape[q * nodes.length + n];
                }
                addScaled(result, -curvature, derivative, q * table.functions(), table.functions());
            }
        }
        return result;
    }

    /** Σ (∇ξ_a · ∇ξ_b) ∂²φ/∂ξ_a∂ξ_b. */
    private double[] metricTrace(ReferenceElement.Table table) {
        double[] result = new double[table.values().length];
        for (int q = 0; q < weights.length; q++) {
            for (int a = 0; a < dimension; a++) {
                for (int b = 0; b < dimension; b++) {
                    double metric = 0;
                    for (int i = 0; i < dimension; i++) {
                        metric += inverse[q * stride + 3 * a + i] * inverse[q * stride + 3 * b + i];
                    }
                    addScaled(result, metric, table.hessians()[a][b], q * table.functions(), table.functions());
                }
            }
        }
        return result;
    }

    private static void addScaled(double[] sum, double factor, double[] terms, int from, int count) {
        for (int at = from; at < from + count; at++) {
            sum[at] += factor * terms[at];
        }
    }
}
