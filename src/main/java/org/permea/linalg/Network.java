package org.permea.linalg;

import java.util.List;
import org.permea.core.Workers;

/**
 * Nodes that conductances link to each other and to the ground: the matrix of Σ w(xᵢ − xⱼ)² + Σ gxᵢ².
 *
 * <p>Each node has a row for three links to earlier nodes, of which the first goes to the node just before it. Nodes of
 * a grid in scan order seldom need more, so loops over the rows have no branches. The other links are loose ones.
 */
public final class Network {
    /** For each node, how far back its second and third links go. One that is not there has 0, and the weight 0. */
    final int[] back;

    final float[] weights;
    final float[] ground;
    final Links loose = new Links();

    /** Fresh memory is slow to come by, so two threads ask for it. */
    public Network(int size, Workers workers) {
        int[][] places = new int[1][];
        float[][] values = new float[2][];
        workers.all(() -> values[0] = new float[Math.multiplyExact(3, size)], () -> {
            places[0] = new int[2 * size];
            values[1] = new float[size];
        });
        back = places[0];
        weights = values[0];
        ground = values[1];
    }

    public int size() {
        return ground.length;
    }

    /**
     * Adds to the link between two nodes. Threads that work on different nodes may do so at the same time, each with a
     * list of its own for what the rows have no place for. Those lists must be given to {@link #addLoose}.
     */
    public void link(int first, int second, float weight, Links overflow) {
        int node = Math.max(first, second);
        int apart = Math.abs(first - second);
        if (apart == 1) {
            weights[3 * node] += weight;
        } else if (apart > 1) {
            int place = back[2 * node] == apart || back[2 * node] == 0 ? 0 : 1;
            if (back[2 * node + place] == apart || back[2 * node + place] == 0) {
                back[2 * node + place] = apart;
                weights[3 * node + 1 + place] += weight;
            } else {
                overflow.add(first, second, weight);
            }
        }
    }

    public void addLoose(List<Links> lists) {
        lists.forEach(loose::addAll);
    }

    public void addGround(int node, float weight) {
        ground[node] += weight;
    }

    /** The node at the other end of a link of a row, by its place there. */
    int other(int node, int place) {
        return node - (place == 0 ? 1 : back[2 * node + place - 1]);
    }

    /** Takes out of a range of rows the links that leave it. */
    Links detach(int from, int to) {
        Links leaving = new Links();
        for (int node = from; node < to; node++) {
            for (int place = 0; place < 3; place++) {
                if (other(node, place) < from && weights[3 * node + place] > 0) {
                    leaving.add(node, other(node, place), weights[3 * node + place]);
                    weights[3 * node + place] = 0;
                    if (place > 0) {
                        back[2 * node + place - 1] = 0;
                    }
                }
            }
        }
        return leaving;
    }

    /** Adds each link of a detached range of rows to the sums at both of its ends. */
    void addWeights(Reals sums, int from, int to) {
        for (int i = from; i < to; i++) {
            double second = weights[3 * i + 1];
            double third = weights[3 * i + 2];
            sums.add(i, weights[3 * i] + second + third + (i + 1 < to ? weights[3 * i + 3] : 0));
            sums.add(i - back[2 * i], second);
            sums.add(i - back[2 * i + 1], third);
        }
    }

    /** The same for a share of the loose links. */
    void addLooseWeights(Reals sums, double share) {
        for (int end = 0; end < 2 * loose.count(); end++) {
            sums.add(loose.end(end), share * loose.weight(end / 2));
        }
    }

    /** The matrix, with these weights in place of those to the ground. */
    SparseMatrix matrix(Reals toGround) {
        SparseAccumulator sum = new SparseAccumulator(size(), size());
        Links all = new Links();
        all.addAll(loose);
        for (int k = 0; k < weights.length; k++) {
            if (weights[k] > 0) {
                all.add(k / 3, other(k / 3, k % 3), weights[k]);
            }
        }
        for (int k = 0; k < all.count(); k++) {
            int[] ends = {all.end(2 * k), all.end(2 * k + 1)};
            double weight = all.weight(k);
            sum.add(ends, ends, new double[] {weight, -weight, -weight, weight});
        }
        for (int node = 0; node < size(); node++) {
            sum.add(new int[] {node}, new int[] {node}, new double[] {toGround.get(node)});
        }
        return sum.build();
    }
}
