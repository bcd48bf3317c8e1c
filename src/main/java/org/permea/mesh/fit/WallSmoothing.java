package org.permea.mesh.fit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.permea.core.Progress;
import org.permea.mesh.Vector;

/**
 * Smooths the steps of a {@link Net}. Each round moves every vertex towards its neighbours, which shrinks what is
 * curved, and then moves the wall along its normal to give each small patch its volume back.
 */
final class WallSmoothing {
    private static final int ROUNDS = 12;
    /** A line where sheets meet has no normal to restore it along, so it is smoothed less. */
    private static final int JUNCTION_ROUNDS = 2;
    /** Averages that spread a volume over its patch, in 2D and in 3D. More smooth better, but narrow a 3D throat. */
    private static final int[] PATCH_PASSES = {16, 8};

    private static final int WHOLE_ROUNDS = 4;

    private final Draft draft;
    private final Net net;
    private final int[] start;
    private final int[] members;
    /** For each vertex its share of the wall's normal times its area, or a step that it is about to take. */
    private final double[] vectors;
    /** For each vertex in turn, the volume that its share of the wall has swept, and the area of that share. */
    private double[] shares;

    private double[] spare;

    private WallSmoothing(Draft draft, Net net) {
        this.draft = draft;
        this.net = net;
        start = net.neighbours.start();
        members = net.neighbours.members();
        vectors = new double[3 * draft.vertices];
        shares = new double[2 * draft.vertices];
        spare = new double[2 * draft.vertices];
    }

    static void smooth(Draft draft, Net net, Progress progress) {
        WallSmoothing smoothing = new WallSmoothing(draft, net);
        for (int round = 0; round < ROUNDS; round++) {
            progress.throwIfCancelled();
            smoothing.average(round < JUNCTION_ROUNDS);
            smoothing.measure();
            for (int pass = 0; pass < PATCH_PASSES[draft.dimension - 2]; pass++) {
                smoothing.spread();
            }
            smoothing.restore();
        }
        // Vertices at their bounds leave a little over, which each sheet makes up as a whole.
        for (int round = 0; round < WHOLE_ROUNDS; round++) {
            smoothing.measure();
            smoothing.pool();
            smoothing.restore();
        }
    }

    private void average(boolean withJunctions) {
        Arrays.fill(vectors, 0);
        for (int vertex : net.free) {
            boolean junction = draft.sheets[vertex] == Draft.JUNCTION;
            Vector sum = Vector.ZERO;
            int count = 0;
            for (int k = start[vertex]; k < start[vertex + 1]; k++) {
                if (!junction || draft.sheets[members[k]] == Draft.JUNCTION) {
                    sum = sum.plus(draft.edge(vertex, members[k]));
                    count++;
                }
            }
            if (junction ? withJunctions && count == 2 : count > 0) {
                add(vertex, sum.times(0.5 / count));
            }
        }
        for (int vertex : net.free) {
            move(vertex, 1);
        }
    }

    private void add(int vertex, Vector vector) {
        vectors[3 * vertex] += vector.x();
        vectors[3 * vertex + 1] += vector.y();
        vectors[3 * vertex + 2] += vector.z();
    }

    private void move(int vertex, double factor) {
        for (int at = 3 * vertex; at < 3 * vertex + 3; at++) {
            draft.at[at] += factor * vectors[at];
        }
        net.clamp(vertex);
    }

    private boolean restores(int vertex) {
        return net.isFree(vertex) && draft.sheets[vertex] != Draft.JUNCTION;
    }

    private void measure() {
        Arrays.fill(vectors, 0);
        Arrays.fill(shares, 0);
        Simplices facets = draft.facets;
        for (int facet = 0; facet < facets.count(); facet++) {
            int sharing = 0;
            for (int local = 0; local < facets.width; local++) {
                sharing += restores(facets.corner(facet, local)) ? 1 : 0;
            }
            if (sharing > 0) {
                Vector area = draft.area(facet).times(1.0 / facets.width);
                double volume = swept(facet) / sharing;
                for (int local = 0; local < facets.width; local++) {
                    int vertex = facets.corner(facet, local);
                    if (restores(vertex)) {
                        add(vertex, area.without(draft.locks[vertex]));
                        shares[2 * vertex] += volume;
                    }
                }
            }
        }
        for (int vertex : net.free) {
            shares[2 * vertex + 1] = area(vertex);
        }
    }

    private double area(int vertex) {
        return Math.sqrt(new Vector(vectors[3 * vertex], vectors[3 * vertex + 1], vectors[3 * vertex + 2]).square());
    }

    /** The volume that a facet has swept on a straight way from its place on the grid. It is exact. */
    private double swept(int facet) {
        int first = draft.facets.corner(facet, 0);
        int second = draft.facets.corner(facet, 1);
        Vector moveA = shift(second).minus(shift(first));
        Vector halfwayA = draft.edge(first, second).minus(moveA.times(0.5));
        Vector sum = shift(first).plus(shift(second));
        if (draft.dimension == 2) {
            return halfwayA.cross(Vector.Z).dot(sum) / 2;
        }
        int third = draft.facets.corner(facet, 2);
        Vector moveB = shift(third).minus(shift(first));
        Vector halfwayB = draft.edge(first, third).minus(moveB.times(0.5));
        return halfwayA.cross(halfwayB).plus(moveA.cross(moveB).times(1.0 / 12)).dot(sum.plus(shift(third))) / 6;
    }

    private Vector shift(int vertex) {
        int at = 3 * vertex;
        return new Vector(
                draft.at[at] - draft.home[at],
                draft.at[at + 1] - draft.home[at + 1],
                draft.at[at + 2] - draft.home[at + 2]);
    }

    /** Each vertex keeps half of its shares, and takes the other half from its neighbours on the same sheet. */
    private void spread() {
        for (int vertex : net.free) {
            double volume = 0;
            double area = 0;
            for (int k = start[vertex]; k < start[vertex + 1]; k++) {
                int from = draft.sheets[members[k]] == draft.sheets[vertex] && net.isFree(members[k])
                        ? members[k]
                        : vertex;
                volume += shares[2 * from];
                area += shares[2 * from + 1];
            }
            double weight = 0.5 / Math.max(1, start[vertex + 1] - start[vertex]);
            spare[2 * vertex] = shares[2 * vertex] / 2 + weight * volume;
            spare[2 * vertex + 1] = shares[2 * vertex + 1] / 2 + weight * area;
        }
        double[] spread = spare;
        spare = shares;
        shares = spread;
    }

    /** Gives each vertex the sums of its whole sheet. */
    private void pool() {
        Map<Integer, double[]> sums = new HashMap<>();
        for (int vertex : net.free) {
            double[] sum = sums.computeIfAbsent(draft.sheets[vertex], unseen -> new double[2]);
            sum[0] += shares[2 * vertex];
            sum[1] += shares[2 * vertex + 1];
        }
        for (int vertex : net.free) {
            System.arraycopy(sums.get(draft.sheets[vertex]), 0, shares, 2 * vertex, 2);
        }
    }

    private void restore() {
        for (int vertex : net.free) {
            double area = area(vertex);
            if (area > 0) {
                move(vertex, -shares[2 * vertex] / shares[2 * vertex + 1] / area);
            }
        }
    }
}
