package org.permea.fem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** A quadrature rule on a reference cell. It caches the shape functions that have been tabulated at its points. */
final class QuadratureRule {
    private final List<double[]> points;
    private final double[] weights;
    private final Map<ReferenceElement, ReferenceElement.Table> tables = new ConcurrentHashMap<>();

    QuadratureRule(List<double[]> points, double[] weights) {
        this.points = points;
        this.weights = weights;
    }

    /** Points to evaluate at, each of weight 1. */
    static QuadratureRule at(List<double[]> points) {
        return new QuadratureRule(
                points, points.stream().mapToDouble(point -> 1).toArray());
    }

    /** Exact to a total degree on the unit simplex, or to that degree in each coordinate on the unit box. */
    static QuadratureRule exact(int dimension, boolean simplex, int degree) {
        if (simplex && degree <= 2) {
            return quadratic(dimension);
        }
        QuadratureRule rule = new QuadratureRule(List.of(new double[0]), new double[] {1});
        for (int a = 0; a < dimension; a++) {
            rule = rule.extruded(gaussJacobi(degree / 2 + 1, simplex ? a : 0), simplex);
        }
        return rule;
    }

    /** The degree 2 rule with d + 1 points: half the work of the product rule for the most used elements. */
    private static QuadratureRule quadratic(int dimension) {
        double low = (1 - 1 / Math.sqrt(dimension + 2)) / (dimension + 1);
        List<double[]> points = new ArrayList<>();
        double weight = 1;
        for (int v = 0; v <= dimension; v++) {
            double[] point = new double[dimension];
            for (int a = 0; a < dimension; a++) {
                point[a] = a == v ? 1 - dimension * low : low;
            }
            points.add(point);
            weight /= v + 1;
        }
        double[] weights = new double[points.size()];
        Arrays.fill(weights, weight);
        return new QuadratureRule(points, weights);
    }

    /** The product with a rule on a line: over a prism, or collapsed to a cone. */
    private QuadratureRule extruded(QuadratureRule line, boolean cone) {
        List<double[]> product = new ArrayList<>();
        double[] products = new double[size() * line.size()];
        for (int j = 0; j < line.size(); j++) {
            double height = line.points.get(j)[0];
            for (int i = 0; i < size(); i++) {
                double[] base = points.get(i);
                double[] point = new double[base.length + 1];
                Arrays.setAll(point, a -> a == base.length ? height : base[a] * (cone ? 1 - height : 1));
                products[product.size()] = weights[i] * line.weights[j];
                product.add(point);
            }
        }
        return new QuadratureRule(product, products);
    }

    /** The Gauss-Jacobi rule on [0, 1] for the weight (1 − x)^α, from the three-term recurrence (Golub and Welsch). */
    private static QuadratureRule gaussJacobi(int count, int alpha) {
        DMatrixRMaj recurrence = new DMatrixRMaj(count, count);
        for (int n = 0; n < count; n++) {
            double m = 2 * n + alpha;
            recurrence.set(n, n, alpha == 0 ? 0 : -alpha * alpha / (m * (m + 2)));
            if (n > 0) {
                double coupling = 2 * n * (n + alpha) / (m * Math.sqrt(m * m - 1));
                recurrence.set(n, n - 1, coupling);
                recurrence.set(n - 1, n, coupling);
            }
        }
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(count, true, true);
        eigen.decompose(recurrence);
        List<double[]> points = new ArrayList<>();
        double[] weights = new double[count];
        for (int i = 0; i < count; i++) {
            points.add(new double[] {(1 + eigen.getEigenvalue(i).real) / 2});
            weights[i] = Math.pow(eigen.getEigenVector(i).get(0), 2) / (alpha + 1);
        }
        return new QuadratureRule(points, weights);
    }

    int size() {
        return weights.length;
    }

    List<double[]> points() {
        return points;
    }

    double[] weights() {
        return weights;
    }

    ReferenceElement.Table table(ReferenceElement element) {
        ReferenceElement.Table known = tables.get(element);
        return known != null ? known : tables.computeIfAbsent(element, unseen -> unseen.tabulate(points));
    }
}
