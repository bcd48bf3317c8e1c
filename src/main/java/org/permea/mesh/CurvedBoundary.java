package org.permea.mesh;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** The curved boundary of one tag. Each edge is the parabola through the boundary point nearest to its midpoint. */
final class CurvedBoundary implements CurvedGeometry {
    private final int tag;
    private final UnaryOperator<double[]> nearest;
    /** The offset from the midpoint of each straight edge to the curved boundary. */
    private final Map<Edge, double[]> midpointOffsets = new HashMap<>();

    private record Edge(int low, int high) {
        static Edge of(int a, int b) {
            return new Edge(Math.min(a, b), Math.max(a, b));
        }
    }

    CurvedBoundary(Mesh mesh, int tag, UnaryOperator<double[]> nearest) {
        this.tag = tag;
        this.nearest = nearest;
        mesh.boundarySides().filter(side -> mesh.tag(side) == tag).forEach(side -> {
            int[] local = mesh.type().faceVertices(mesh.faceOf(side));
            for (int a : local) {
                for (int b : local) {
                    if (mesh.type().joins(a, b)) {
                        Edge edge = Edge.of(mesh.corner(mesh.cellOf(side), a), mesh.corner(mesh.cellOf(side), b));
                        midpointOffsets.computeIfAbsent(
                                edge, key -> offset(mesh.point(key.low()), mesh.point(key.high())));
                    }
                }
            }
        });
    }

    private double[] offset(double[] from, double[] to) {
        double[] middle = new double[from.length];
        Arrays.setAll(middle, a -> (from[a] + to[a]) / 2);
        double[] onWall = nearest.apply(middle.clone());
        Arrays.setAll(middle, a -> onWall[a] - middle[a]);
        return middle;
    }

    /** The new edges are curved towards the true boundary, and not only to their parents' parabolas. */
    @Override
    public Mesh refine(Mesh coarse, Mesh fine, List<List<double[]>> children) {
        return fine.curved(tag, nearest);
    }

    @Override
    public boolean isCurved(Mesh mesh, int cell) {
        int[] corners = mesh.corners(cell);
        for (int a = 1; a < corners.length; a++) {
            for (int b = 0; b < a; b++) {
                if (midpointOffsets.containsKey(Edge.of(corners[a], corners[b]))) {
                    return true;
                }
            }
        }
        return false;
    }

    @Override
    public void displace(Mesh mesh, int cell, double[] reference, double[] point) {
        CellType type = mesh.type();
        int[] corners = mesh.corners(cell);
        double[] weights = type.vertexWeights(reference);
        for (int a = 1; a < corners.length; a++) {
            for (int b = 0; b < a; b++) {
                double[] offset = midpointOffsets.get(Edge.of(corners[a], corners[b]));
                if (offset != null && weights[a] * weights[b] > 0) {
                    // A parabola along the edge. In a box it falls off linearly across the edge, not as a square.
                    double share = 4 * weights[a] * weights[b] / (type.isSimplex() ? 1 : weights[a] + weights[b]);
                    Arrays.setAll(point, axis -> point[axis] + share * offset[axis]);
                }
            }
        }
    }
}
