package org.permea.mesh;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;

/** The boundary of one tag, whose edges are parabolas through the wall's point nearest to their middle. */
final class CurvedWall {
    private final int tag;
    private final UnaryOperator<double[]> nearest;
    /** From the middle of each chord to the wall. */
    private final Map<Edge, double[]> sags = new HashMap<>();

    private record Edge(int low, int high) {
        static Edge of(int a, int b) {
            return new Edge(Math.min(a, b), Math.max(a, b));
        }
    }

    CurvedWall(Mesh mesh, int tag, UnaryOperator<double[]> nearest) {
        this.tag = tag;
        this.nearest = nearest;
        mesh.boundarySides().filter(side -> mesh.tag(side) == tag).forEach(side -> {
            int[] local = mesh.type().faceVertices(mesh.faceOf(side));
            for (int a : local) {
                for (int b : local) {
                    if (mesh.type().joins(a, b)) {
                        Edge edge = Edge.of(mesh.corner(mesh.cellOf(side), a), mesh.corner(mesh.cellOf(side), b));
                        sags.computeIfAbsent(edge, key -> sag(mesh.point(key.low()), mesh.point(key.high())));
                    }
                }
            }
        });
    }

    private double[] sag(double[] from, double[] to) {
        double[] middle = new double[from.length];
        Arrays.setAll(middle, a -> (from[a] + to[a]) / 2);
        double[] onWall = nearest.apply(middle.clone());
        Arrays.setAll(middle, a -> onWall[a] - middle[a]);
        return middle;
    }

    /** The same wall on a finer mesh. */
    Mesh bend(Mesh finer) {
        return finer.curved(tag, nearest);
    }

    boolean bends(int[] corners) {
        for (int a = 1; a < corners.length; a++) {
            for (int b = 0; b < a; b++) {
                if (sags.containsKey(Edge.of(corners[a], corners[b]))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Moves a point of the straight cell, which has these vertex weights, into the curved one. */
    void bend(CellType type, int[] corners, double[] weights, double[] point) {
        for (int a = 1; a < corners.length; a++) {
            for (int b = 0; b < a; b++) {
                double[] sag = sags.get(Edge.of(corners[a], corners[b]));
                if (sag != null && weights[a] * weights[b] > 0) {
                    // A parabola along the edge. In a box it falls off linearly across the edge, not as a square.
                    double share = 4 * weights[a] * weights[b] / (type.isSimplex() ? 1 : weights[a] + weights[b]);
                    Arrays.setAll(point, axis -> point[axis] + share * sag[axis]);
                }
            }
        }
    }
}
