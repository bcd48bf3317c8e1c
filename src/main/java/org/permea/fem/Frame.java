package org.permea.fem;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.permea.mesh.CellType;
import org.permea.mesh.Mesh;

/** The box round some cells, as the reference cell of polynomials that span them all. */
record Frame(double[] low, double[] high) {
    static Frame round(Mesh mesh, int[] cells) {
        Frame frame = new Frame(mesh.point(mesh.corner(cells[0], 0)), mesh.point(mesh.corner(cells[0], 0)));
        for (int cell : cells) {
            for (int vertex : mesh.corners(cell)) {
                for (int a = 0; a < frame.low.length; a++) {
                    frame.low[a] = Math.min(frame.low[a], mesh.coordinate(vertex, a));
                    frame.high[a] = Math.max(frame.high[a], mesh.coordinate(vertex, a));
                }
            }
        }
        return frame;
    }

    /** The points of a cell's mapping, as points of the box. */
    List<double[]> points(Mapping inCell) {
        return IntStream.range(0, inCell.rule().size())
                .mapToObj(q -> {
                    double[] point = inCell.position(q);
                    Arrays.setAll(point, a -> (point[a] - low[a]) / (high[a] - low[a]));
                    return point;
                })
                .toList();
    }

    /** The box's own mapping, at the points of a cell's. */
    Mapping mapping(Mapping inCell) {
        Element affine = Element.lagrange(CellType.of(low.length, true), 1);
        double[][] nodes = affine.nodes().stream()
                .map(node -> IntStream.range(0, low.length)
                        .mapToDouble(a -> node[a] == 0 ? low[a] : high[a])
                        .toArray())
                .toArray(double[][]::new);
        Rule rule = Rule.at(points(inCell));
        return new Mapping(inCell.cell(), rule, rule.table(affine), nodes, true);
    }
}
