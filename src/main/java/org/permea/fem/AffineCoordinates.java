package org.permea.fem;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.permea.mesh.CellType;
import org.permea.mesh.Mesh;

/** Affine coordinates for polynomials that span several cells. */
final class AffineCoordinates {
    /** The origin, and the point that is 1 along each axis. */
    private final double[][] nodes;

    private final DMatrixRMaj inverse;

    private AffineCoordinates(double[][] nodes) {
        this.nodes = nodes;
        int dimension = nodes.length - 1;
        inverse = new DMatrixRMaj(dimension, dimension);
        Arrays.setAll(inverse.data, at -> nodes[at % dimension + 1][at / dimension] - nodes[0][at / dimension]);
        CommonOps_DDRM.invert(inverse);
    }

    /** The axes are the edges at a cell's first vertex. */
    static AffineCoordinates of(Mesh mesh, int cell) {
        return new AffineCoordinates(IntStream.rangeClosed(0, mesh.dimension())
                .mapToObj(
                        i -> mesh.point(mesh.corner(cell, i == 0 || mesh.type().isSimplex() ? i : 1 << i - 1)))
                .toArray(double[][]::new));
    }

    /** The axes are the sides of the bounding box of some vertices. */
    static AffineCoordinates ofBoundingBox(Mesh mesh, int[] vertices) {
        double[][] nodes = new double[mesh.dimension() + 1][mesh.dimension()];
        for (int a = 0; a < mesh.dimension(); a++) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int vertex : vertices) {
                low = Math.min(low, mesh.coordinate(vertex, a));
                high = Math.max(high, mesh.coordinate(vertex, a));
            }
            for (int i = 0; i < nodes.length; i++) {
                nodes[i][a] = i == a + 1 ? high : low;
            }
        }
        return new AffineCoordinates(nodes);
    }

    /** A cell's quadrature points, in these coordinates. */
    List<double[]> points(CellMapping inCell) {
        return IntStream.range(0, inCell.rule().size())
                .mapToObj(q -> coordinates(inCell.position(q)))
                .toList();
    }

    private double[] coordinates(double[] position) {
        double[] coordinates = new double[position.length];
        for (int a = 0; a < position.length; a++) {
            for (int i = 0; i < position.length; i++) {
                coordinates[a] += inverse.get(a, i) * (position[i] - nodes[0][i]);
            }
        }
        return coordinates;
    }

    /** The affine mapping of these coordinates, at a cell's quadrature points. */
    CellMapping mapping(CellMapping inCell) {
        QuadratureRule rule = QuadratureRule.at(points(inCell));
        ReferenceElement affine = ReferenceElement.lagrange(CellType.of(nodes.length - 1, true), 1);
        return new CellMapping(inCell.cell(), rule, rule.table(affine), nodes, true);
    }
}
