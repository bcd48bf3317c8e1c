package org.permea.mesh;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;

/** The curved boundary of one tag. Each edge is the parabola through the boundary point nearest to its midpoint. */
final class CurvedBoundary {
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

    /** Applies the same curved boundary to a refined mesh. */
    Mesh curve(Mesh finer) {
        return finer.curved(tag, nearest);
    }

    boolean hasCurvedEdge(int[] corners) {
        for (int a = 1; a < corners.length; a++) {
            for (int b = 0; b < a; b++) {
                if (midpointOffsets.containsKey(Edge.of(corners[a], corners[b]))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Moves a point of the straight cell, which has these vertex weights, into the curved one. */
    void curve(CellType type, int[] corners, double[] weights, double[] point) {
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
