package org.permea.voxel;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import org.permea.linalg.Links;
import org.permea.linalg.Network;
import org.permea.linalg.Reals;

/** The conductances γ between the pressures of split vertices. They add −Σ γ[p][q] to the continuity equation. */
final class ContactLinks {
    record Link(int first, int second, double conductance) {}

    private final int[] first;
    private final int[] second;
    private final double[] conductance;

    /** The first link of each vertex, and their total last. */
    private final int[] starts;

    /** @param byVertex the links of each split vertex, whose pressures are numbered consecutively */
    ContactLinks(List<List<Link>> byVertex) {
        starts = new int[byVertex.size() + 1];
        for (int vertex = 0; vertex < byVertex.size(); vertex++) {
            starts[vertex + 1] = starts[vertex] + byVertex.get(vertex).size();
        }
        List<Link> links = byVertex.stream().flatMap(List::stream).toList();
        first = links.stream().mapToInt(Link::first).toArray();
        second = links.stream().mapToInt(Link::second).toArray();
        conductance = links.stream().mapToDouble(Link::conductance).toArray();
    }

    /** Adds a multiple of −γ[p][q] to y. */
    void addProduct(double scale, Reals pressure, Reals y) {
        for (int k = 0; k < first.length; k++) {
            double flux = scale * conductance[k] * (pressure.get(second[k]) - pressure.get(first[k]));
            y.add(first[k], flux);
            y.add(second[k], -flux);
        }
    }

    void addTo(Network network) {
        Links overflow = new Links();
        for (int k = 0; k < first.length; k++) {
            network.link(first[k], second[k], (float) conductance[k], overflow);
        }
        network.addLoose(List.of(overflow));
    }

    /**
     * The preconditioner's diagonal D⁻¹ does not know of the links, and would magnify a jump that a strong one forbids.
     * This gives what must be added to it for (D + the links)⁻¹, which is block-diagonal.
     */
    BiConsumer<Reals, Reals> correction(Reals inverseDiagonal, double weight) {
        Block[] all = new Block[starts.length - 1];
        Arrays.setAll(
                all, vertex -> block(starts[vertex], starts[vertex + 1], dof -> weight * inverseDiagonal.get(dof)));
        return (r, z) -> {
            for (Block block : all) {
                block.addProduct(r, z);
            }
        };
    }

    /** A small dense matrix on consecutive degrees of freedom. */
    private record Block(int start, int size, double[] entries) {
        void addProduct(Reals r, Reals z) {
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                    z.add(start + i, entries[size * i + j] * r.get(start + j));
                }
            }
        }
    }

    /** Adds one link at a time to the inverse, by the Sherman-Morrison formula. */
    private Block block(int from, int to, IntToDoubleFunction inverseDiagonal) {
        int start = Integer.MAX_VALUE;
        int end = 0;
        for (int k = from; k < to; k++) {
            start = Math.min(start, Math.min(first[k], second[k]));
            end = Math.max(end, Math.max(first[k], second[k]) + 1);
        }
        int size = end - start;
        double[] inverse = new double[size * size];
        for (int i = 0; i < size; i++) {
            inverse[(size + 1) * i] = inverseDiagonal.applyAsDouble(start + i);
        }
        double[] column = new double[size];
        for (int k = from; k < to; k++) {
            int own = first[k] - start;
            int other = second[k] - start;
            Arrays.setAll(column, i -> inverse[size * i + own] - inverse[size * i + other]);
            double resistance = 1 / conductance[k] + column[own] - column[other];
            Arrays.setAll(inverse, at -> inverse[at] - column[at / size] * column[at % size] / resistance);
        }
        for (int i = 0; i < size; i++) {
            inverse[(size + 1) * i] -= inverseDiagonal.applyAsDouble(start + i);
        }
        return new Block(start, size, inverse);
    }
}
