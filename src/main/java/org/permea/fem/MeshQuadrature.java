package org.permea.fem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.permea.mesh.CellType;
import org.permea.mesh.Mesh;

/** Maps quadrature rules of one degree onto the cells and faces of a mesh. It is thread-safe. */
final class MeshQuadrature {
    private final Mesh mesh;
    private final CellType type;
    private final ReferenceElement straight;
    private final ReferenceElement curved;
    private final QuadratureRule cellRule;
    private final QuadratureRule faceRule;
    /** The face's quadrature rule in reference cell coordinates, keyed by the face's local vertices as octal digits. */
    private final Map<Integer, QuadratureRule> faceRules = new ConcurrentHashMap<>();

    MeshQuadrature(Mesh mesh, int degree) {
        this.mesh = mesh;
        type = mesh.type();
        straight = ReferenceElement.lagrange(type, 1);
        curved = ReferenceElement.lagrange(type, 2);
        cellRule = QuadratureRule.exact(type.dimension(), type.isSimplex(), degree);
        faceRule = QuadratureRule.exact(type.dimension() - 1, type.isSimplex(), degree);
    }

    CellMapping cell(int cell) {
        return at(cell, cellRule);
    }

    CellMapping at(int cell, QuadratureRule rule) {
        boolean isCurved = mesh.isCurved(cell);
        ReferenceElement shape = isCurved ? curved : straight;
        double[][] nodes = new double[shape.size()][];
        Arrays.setAll(nodes, i -> isCurved ? mesh.point(cell, shape.nodes().get(i)) : mesh.point(mesh.corner(cell, i)));
        return new CellMapping(cell, rule, rule.table(shape), nodes, type.isSimplex() && !isCurved);
    }

    CellMapping side(int side) {
        return at(mesh.cellOf(side), faceRuleAt(type.faceVertices(mesh.faceOf(side))));
    }

    /** The quadrature points of {@link #side}, in the same order, in the neighbouring cell. */
    CellMapping across(int side) {
        int cell = mesh.cellOf(mesh.across(side));
        int[] corners = mesh.sideVertices(side);
        for (int i = 0; i < corners.length; i++) {
            int local = 0;
            while (mesh.twin(mesh.corner(cell, local)) != mesh.twin(corners[i])) {
                local++;
            }
            corners[i] = local;
        }
        return at(cell, faceRuleAt(corners));
    }

    private QuadratureRule faceRuleAt(int[] corners) {
        int key = 0;
        for (int corner : corners) {
            key = key << 3 | corner;
        }
        QuadratureRule known = faceRules.get(key);
        return known != null ? known : faceRules.computeIfAbsent(key, unseen -> embed(corners));
    }

    private QuadratureRule embed(int[] corners) {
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
        return new QuadratureRule(points, faceRule.weights());
    }
}
