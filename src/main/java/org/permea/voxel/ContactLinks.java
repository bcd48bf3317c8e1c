package org.permea.voxel;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.permea.core.Workers;
import org.permea.linalg.DictionaryVector;
import org.permea.linalg.Links;
import org.permea.linalg.Network;
import org.permea.linalg.Reals;

/**
 * The conductances γ between the pressures of split vertices. They add −Σ γ[p][q] to the continuity equation.
 *
 * @param parts each for a range of the pressures, so that they can be worked on side by side
 */
record ContactLinks(List<Part> parts, Workers workers) {
    record Link(int first, int second, double conductance) {}

    /** @param starts the first link of each vertex, and their total last */
    record Part(int[] first, int[] second, double[] conductance, int[] starts) {
        /** @param byVertex the links of each split vertex, whose pressures are numbered consecutively */
        static Part of(List<List<Link>> byVertex) {
            int[] starts = new int[byVertex.size() + 1];
            for (int vertex = 0; vertex < byVertex.size(); vertex++) {
                starts[vertex + 1] = starts[vertex] + byVertex.get(vertex).size();
            }
            int count = starts[byVertex.size()];
            Part part = new Part(new int[count], new int[count], new double[count], starts);
            int k = 0;
            for (List<Link> links : byVertex) {
                for (Link link : links) {
                    part.first[k] = Math.min(link.first, link.second);
                    part.second[k] = Math.max(link.first, link.second);
                    part.conductance[k++] = link.conductance;
                }
            }
            return part;
        }
    }

    static ContactLinks none(Workers workers) {
        return new ContactLinks(List.of(), workers);
    }

    /** Adds a multiple of −γ[p][q] to y. */
    void addProduct(double scale, Reals pressure, Reals y) {
        workers.forEach(parts.size(), index -> {
            Part part = parts.get(index);
            for (int k = 0; k < part.first.length; k++) {
                double flux =
                        scale * part.conductance[k] * (pressure.get(part.second[k]) - pressure.get(part.first[k]));
                y.add(part.first[k], flux);
                y.add(part.second[k], -flux);
            }
        });
    }

    /** Adds the links to a range of rows that does not cut a vertex. */
    void addTo(Network network, int from, int to) {
        Links overflow = new Links();
        for (Part part : parts) {
            int count = part.first.length;
            for (int k = 0; k < count && part.first[0] < to && part.second[count - 1] >= from; k++) {
                network.link(part.first[k], part.second[k], (float) part.conductance[k], overflow);
            }
        }
        network.addLoose(List.of(overflow));
    }

    /**
     * The preconditioner's diagonal D⁻¹ does not know of the links, and would magnify a jump that a strong one forbids.
     * This gives what must be added to it for (D + the links)⁻¹, which is block-diagonal.
     */
    BiConsumer<Reals, Reals> correction(DictionaryVector inverseDiagonal) {
        List<Block[]> blocks = workers.map(parts.size(), index -> {
            Part part = parts.get(index);
            Block[] all = new Block[part.starts.length - 1];
            Arrays.setAll(all, vertex -> block(part, part.starts[vertex], part.starts[vertex + 1], inverseDiagonal));
            return all;
        });
        return (r, z) -> workers.forEach(blocks.size(), index -> {
            for (Block block : blocks.get(index)) {
                block.addProduct(r, z);
            }
        });
    }

    /** A small dense matrix on consecutive degrees of freedom. */
    private record Block(int start, int size, double[] entries) {
        void addProduct(Reals r, Reals z) {
            for (int i = 0; i < size; i++) {
                double sum = 0;
                for (int j = 0; j < size; j++) {
                    sum += entries[size * i + j] * r.get(start + j);
                }
                z.add(start + i, sum);
            }
        }
    }

    /** Adds one link at a time to the inverse, by the Sherman-Morrison formula. */
    private static Block block(Part part, int from, int to, DictionaryVector inverseDiagonal) {
        int start = Integer.MAX_VALUE;
        int end = 0;
        for (int k = from; k < to; k++) {
            start = Math.min(start, part.first[k]);
            end = Math.max(end, part.second[k] + 1);
        }
        int size = end - start;
        double[] inverse = new double[size * size];
        for (int i = 0; i < size; i++) {
            inverse[(size + 1) * i] = inverseDiagonal.get(start + i);
        }
        double[] column = new double[size];
        for (int k = from; k < to; k++) {
            int own = part.first[k] - start;
            int other = part.second[k] - start;
            for (int i = 0; i < size; i++) {
                column[i] = inverse[size * i + own] - inverse[size * i + other];
            }
            double resistance = 1 / part.conductance[k] + column[own] - column[other];
            for (int at = 0; at < inverse.length; at++) {
                inverse[at] -= column[at / size] * column[at % size] / resistance;
            }
        }
        for (int i = 0; i < size; i++) {
            inverse[(size + 1) * i] -= inverseDiagonal.get(start + i);
        }
        return new Block(start, size, inverse);
    }
}
