package org.permea.image;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.permea.core.Axis;

/**
 * Periodic percolation: the clusters that connect a periodic cell to a copy of itself. A path that crosses a face and
 * comes back through it carries no flow, so it is not enough to join the clusters of opposite faces: a cluster must
 * reach another copy of itself.
 */
public final class Winding {
    private final Connectivity connectivity;
    private final Map<Integer, List<Crossing>> crossings = new HashMap<>();
    /** For each cluster that meets a face, bit a says that it is part of a path that advances along axis a. */
    private final Map<Integer, Integer> advances = new HashMap<>();

    /** A step to a cluster in the next cell along an axis, forwards (1) or backwards (−1). */
    private record Crossing(int cluster, int axis, int step) {}

    public Winding(Mask pores) {
        connectivity = new Connectivity(pores);
        Shape shape = pores.shape();
        for (int row = 0; row < shape.rows(); row++) {
            int first = pores.firstRun(row);
            int last = pores.firstRun(row + 1) - 1;
            if (last >= first && pores.start(first) == 0 && pores.end(last) == shape.nx()) {
                cross(last, first, 0);
            }
            if (row % shape.ny() == 0) {
                Connectivity.forTouchingRuns(pores, row + shape.ny() - 1, row, (from, to) -> cross(from, to, 1));
            }
            if (row < shape.ny() && shape.dimensions() == 3) {
                Connectivity.forTouchingRuns(
                        pores, row + shape.rows() - shape.ny(), row, (from, to) -> cross(from, to, 2));
            }
        }
        for (int cluster : crossings.keySet()) {
            if (!advances.containsKey(cluster)) {
                explore(cluster);
            }
        }
    }

    private void cross(int fromRun, int toRun, int axis) {
        int from = connectivity.clusterOf(fromRun);
        int to = connectivity.clusterOf(toRun);
        crossings.computeIfAbsent(from, unseen -> new ArrayList<>()).add(new Crossing(to, axis, 1));
        crossings.computeIfAbsent(to, unseen -> new ArrayList<>()).add(new Crossing(from, axis, -1));
    }

    /** Gives each cluster within reach the cell that it is first met in. If it is met in another too, it percolates. */
    private void explore(int start) {
        Map<Integer, int[]> cells = new HashMap<>(Map.of(start, new int[3]));
        Deque<Integer> waiting = new ArrayDeque<>(List.of(start));
        int axes = 0;
        while (!waiting.isEmpty()) {
            int cluster = waiting.pop();
            for (Crossing crossing : crossings.get(cluster)) {
                int[] cell = cells.get(cluster).clone();
                cell[crossing.axis] += crossing.step;
                int[] before = cells.putIfAbsent(crossing.cluster, cell);
                if (before == null) {
                    waiting.push(crossing.cluster);
                }
                for (int a = 0; before != null && a < 3; a++) {
                    axes |= before[a] == cell[a] ? 0 : 1 << a;
                }
            }
        }
        for (int cluster : cells.keySet()) {
            advances.put(cluster, axes);
        }
    }

    /** The pores joined to a path that advances along any of some axes. */
    public Mask along(List<Axis> axes) {
        int bits = axes.stream().mapToInt(axis -> 1 << axis.ordinal()).sum();
        return connectivity.clusters(cluster -> (advances.getOrDefault(cluster, 0) & bits) != 0);
    }
}
