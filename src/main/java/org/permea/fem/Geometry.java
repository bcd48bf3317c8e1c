package org.permea.fem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.permea.mesh.CellType;
import org.permea.mesh.Mesh;

/** Places quadrature rules of one degree on the cells and faces of a mesh. Threads may share it. */
final class Geometry {
    private final Mesh mesh;
    private final CellType type;
    private final Element straight;
    private final Element curved;
    private final Rule cellRule;
    private final Rule faceRule;
    /** The face rule in the reference cell, by the vertices that the face's corners fall on, as octal digits. */
    private final Map<Integer, Rule> placed = new ConcurrentHashMap<>();

    Geometry(Mesh mesh, int degree) {
        this.mesh = mesh;
        type = mesh.type();
        straight = Element.lagrange(type, 1);
        curved = Element.lagrange(type, 2);
        cellRule = Rule.exact(type.dimension(), type.isSimplex(), degree);
        faceRule = Rule.exact(type.dimension() - 1, type.isSimplex(), degree);
    }

    Mapping cell(int cell) {
        return at(cell, cellRule);
    }

    Mapping at(int cell, Rule rule) {
        boolean bent = mesh.isCurved(cell);
        Element shape = bent ? curved : straight;
        double[][] nodes = new double[shape.size()][];
        Arrays.setAll(nodes, i -> bent ? mesh.point(cell, shape.nodes().get(i)) : mesh.point(mesh.corner(cell, i)));
        return new Mapping(cell, rule, rule.table(shape), nodes, type.isSimplex() && !bent);
    }

    Mapping side(int side) {
        return at(mesh.cellOf(side), placed(type.faceVertices(mesh.faceOf(side))));
    }

    /** The points of {@link #side}, in the same order, in the cell across that side. */
    Mapping across(int side) {
        int cell = mesh.cellOf(mesh.across(side));
        int[] corners = mesh.sideVertices(side);
        for (int i = 0; i < corners.length; i++) {
            int local = 0;
            while (mesh.twin(mesh.corner(cell, local)) != mesh.twin(corners[i])) {
                local++;
            }
            corners[i] = local;
        }
        return at(cell, placed(corners));
    }

    private Rule placed(int[] corners) {
        int key = 0;
        for (int corner : corners) {
            key = key << 3 | corner;
        }
        Rule known = placed.get(key);
        return known != null ? known : placed.computeIfAbsent(key, unseen -> place(corners));
    }

    private Rule place(int[] corners) {
        double[] origin = type.vertex(corners[0]);
        List<double[]> points = new ArrayList<>();
        for (double[] onFace : faceRule.points()) {
            double[] point = origin.clone();
            for (int along = 0; along < onFace.length; along++) {
                double[] end = type.vertex(corners[along + 1]);
                for (int a = 0; a < point.length; a++) {
                    point[a] += onFace[along] * (end[a] - origin[a]);
                }
            }
            points.add(point);
        }
        return new Rule(points, faceRule.weights());
    }
}
