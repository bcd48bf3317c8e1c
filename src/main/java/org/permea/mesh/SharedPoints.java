package org.permea.mesh;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A global numbering of nodes: the same reference points in every cell, with one number where cells share a point.
 *
 * @param numbers those of each cell's points in turn
 */
public record SharedPoints(int count, int[] numbers) {
    /** A common denominator of the vertex weights of cell centres and of Lagrange nodes up to order 4. */
    private static final int DENOMINATOR = 12 * 12 * 12;

    /** Periodic images of a point share its number too. */
    public static SharedPoints of(Mesh mesh, List<double[]> reference) {
        return of(mesh, reference, mesh::twin);
    }

    static SharedPoints of(Mesh mesh, List<double[]> reference, IntUnaryOperator vertexId) {
        int[][] weights = reference.stream()
                .map(point -> Arrays.stream(mesh.type().vertexWeights(point))
                        .mapToInt(weight -> (int) Math.round(weight * DENOMINATOR))
                        .toArray())
                .toArray(int[][]::new);
        int[][] supports = Arrays.stream(weights)
                .map(point -> IntStream.range(0, point.length)
                        .filter(v -> point[v] > 0)
                        .toArray())
                .toArray(int[][]::new);
        int[] numbers = new int[Math.multiplyExact(mesh.cells(), weights.length)];
        int[] atVertex = new int[mesh.vertices()];
        Arrays.fill(atVertex, -1);
        Map<List<Long>, Integer> between = new HashMap<>();
        int count = 0;
        for (int at = 0; at < numbers.length; at++) {
            int cell = at / weights.length;
            int[] support = supports[at % weights.length];
            int next = count;
            if (support.length == 1) {
                int vertex = vertexId.applyAsInt(mesh.corner(cell, support[0]));
                atVertex[vertex] = atVertex[vertex] < 0 ? next : atVertex[vertex];
                numbers[at] = atVertex[vertex];
            } else if (support.length == mesh.type().vertices()) {
                numbers[at] = next;
            } else {
                // The key is the same from every cell: the global vertices with their weights in the point.
                int[] weight = weights[at % weights.length];
                List<Long> name = Arrays.stream(support)
                        .mapToObj(v -> (long) vertexId.applyAsInt(mesh.corner(cell, v)) * DENOMINATOR + weight[v])
                        .sorted()
                        .toList();
                numbers[at] = between.computeIfAbsent(name, unseen -> next);
            }
            count = Math.max(count, numbers[at] + 1);
        }
        return new SharedPoints(count, numbers);
    }
}
