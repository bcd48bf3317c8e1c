package org.permea.fem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.permea.mesh.CellType;

/**
 * The shape functions of a finite element on its reference cell. Each is a product of affine factors, for any cell type
 * and order.
 */
final class ReferenceElement {
    private final CellType type;
    private final int degree;
    private final List<double[]> nodes;
    private final List<List<Factor>> functions;

    /** The function scale · λ + shift, where λ is the {@link CellType#level barycentric coordinate} of a face. */
    private record Factor(int face, double scale, double shift) {}

    /**
     * The shape functions tabulated at some points. Every innermost array is indexed by point × functions + function.
     *
     * @param gradients by reference axis
     * @param hessians by two reference axes
     */
    record Table(int functions, double[] values, double[][] gradients, double[][][] hessians) {}

    private ReferenceElement(CellType type, int degree, List<double[]> nodes, List<List<Factor>> functions) {
        this.type = type;
        this.degree = degree;
        this.nodes = nodes;
        this.functions = functions;
    }

    /** Pk on a simplex and Qk on a box, with evenly spaced nodes. */
    static ReferenceElement lagrange(CellType type, int order) {
        List<double[]> nodes = order == 0 ? List.of(type.vertex(0)) : type.lattice(order);
        List<List<Factor>> functions = new ArrayList<>();
        for (double[] node : nodes) {
            List<Factor> factors = new ArrayList<>();
            for (int face = 0; face < type.faces(); face++) {
                // 0 on every layer of nodes between this node and the face.
                for (int layer = 0; layer < Math.round(order * type.level(face, node)); layer++) {
                    factors.add(new Factor(face, order / (layer + 1.0), -layer / (layer + 1.0)));
                }
            }
            functions.add(factors);
        }
        return new ReferenceElement(type, order, nodes, functions);
    }

    /** The cell's bubble times the monomials of degree below an order, without those already in that Lagrange space. */
    static ReferenceElement bubbles(CellType type, int order) {
        int highest = order - 1;
        List<List<Factor>> functions = new ArrayList<>();
        for (double[] point : CellType.of(type.dimension(), true).lattice(Math.max(1, highest))) {
            int[] powers = Arrays.stream(point)
                    .mapToInt(x -> (int) Math.round(x * highest))
                    .toArray();
            int total = Arrays.stream(powers).sum();
            boolean isNew = type.isSimplex()
                    ? total + type.faces() > order
                    : Arrays.stream(powers).anyMatch(power -> power == highest);
            List<Factor> factors = IntStream.concat(
                            IntStream.range(0, type.faces()),
                            IntStream.range(0, powers.length)
                                    .flatMap(a -> IntStream.range(0, powers[a]).map(i -> a)))
                    .mapToObj(face -> new Factor(face, 2, 0))
                    .toList();
            if (isNew && !functions.contains(factors)) {
                functions.add(factors);
            }
        }
        return new ReferenceElement(type, highest + (type.isSimplex() ? type.faces() : 2), List.of(), functions);
    }

    /** The Lagrange functions of order 2 whose nodes are not vertices. */
    static ReferenceElement edgeBubbles(CellType type) {
        ReferenceElement quadratic = lagrange(type, 2);
        List<Integer> kept = IntStream.range(0, quadratic.size())
                .filter(i -> Arrays.stream(quadratic.nodes.get(i)).anyMatch(x -> x == 0.5))
                .boxed()
                .toList();
        return new ReferenceElement(
                type,
                2,
                kept.stream().map(quadratic.nodes::get).toList(),
                kept.stream().map(quadratic.functions::get).toList());
    }

    int size() {
        return functions.size();
    }

    /** The total degree on a simplex, and that in one coordinate on a box. */
    int degree() {
        return degree;
    }

    /** The Lagrange nodes. */
    List<double[]> nodes() {
        return nodes;
    }

    Table tabulate(List<double[]> points) {
        int dimension = type.dimension();
        int length = points.size() * size();
        Table table = new Table(
                size(), new double[length], new double[dimension][length], new double[dimension][dimension][length]);
        for (int at = 0; at < length; at++) {
            table.values[at] = 1;
            for (Factor factor : functions.get(at % size())) {
                multiply(table, at, factor, points.get(at / size()));
            }
        }
        return table;
    }

    /** The product rule. */
    private void multiply(Table table, int at, Factor factor, double[] point) {
        double value = factor.scale * type.level(factor.face, point) + factor.shift;
        for (int a = 0; a < point.length; a++) {
            for (int b = 0; b < point.length; b++) {
                table.hessians[a][b][at] = table.hessians[a][b][at] * value
                        + table.gradients[a][at] * factor.scale * type.slope(factor.face, b)
                        + table.gradients[b][at] * factor.scale * type.slope(factor.face, a);
            }
        }
        for (int a = 0; a < point.length; a++) {
            table.gradients[a][at] =
                    table.gradients[a][at] * value + table.values[at] * factor.scale * type.slope(factor.face, a);
        }
        table.values[at] *= value;
    }
}
