package org.permea.linalg;

import java.util.Arrays;
import org.permea.core.DisjointSets;

/**
 * The aggregates of one chunk of a network: the connected pieces of its blocks, so that none reaches through a wall.
 * The first takes the nodes that are left to the smoother, and stays 0.
 *
 * @param owner the piece of each node of the chunk
 * @param members one node of each piece, in the scan order of the blocks
 */
record Pieces(int[] owner, int[] members) {
    /** A node whose ground is this many times its links is left to the smoother. */
    private static final double DOMINANT = 2;

    /**
     * Takes the sum of the links of each node, and a range of rows that is detached.
     *
     * @param weak a link below this share of both pieces' stiffness does not join them: a tight medium is a wall too
     */
    static Pieces of(Network network, Reals linked, GridBlocks blocks, double weak, int from, int to) {
        float[] stiffness = new float[to - from];
        for (int i = from; i < to; i++) {
            double sum = linked.get(i);
            stiffness[i - from] = sum * DOMINANT > network.ground[i] ? (float) (weak * sum) : 0;
        }
        DisjointSets sets = new DisjointSets(to - from);
        for (int i = from; i < to; i++) {
            for (int place = 0; place < 3; place++) {
                float weight = network.weights[3 * i + place];
                int j = network.other(i, place);
                if (weight > 0 && blocks.apart(i, j) == 0) {
                    join(sets, stiffness, i - from, j - from, weight);
                }
            }
        }
        Links loose = network.loose;
        for (int k = 0; k < loose.count(); k++) {
            int i = loose.end(2 * k);
            int j = loose.end(2 * k + 1);
            if (Math.min(i, j) >= from && Math.max(i, j) < to && blocks.apart(i, j) == 0) {
                join(sets, stiffness, i - from, j - from, loose.weight(k));
            }
        }
        return number(sets, stiffness, blocks, from);
    }

    /**
     * A weak piece joins the first stiff one that it meets, and then counts as stiff, so it never ties two together.
     *
     * @param stiffness for the first member of each piece, the weak share of the greatest sum of links in it; 0 for a
     *     node that is left out
     */
    private static void join(DisjointSets sets, float[] stiffness, int i, int j, float weight) {
        int own = sets.find(i);
        int other = sets.find(j);
        float least = stiffness[own] < stiffness[other] ? stiffness[own] : stiffness[other];
        if (own != other && least > 0 && weight > least) {
            sets.join(own, other);
            stiffness[Math.min(own, other)] = stiffness[own] > least ? stiffness[own] : stiffness[other];
        }
    }

    private static Pieces number(DisjointSets sets, float[] stiffness, GridBlocks blocks, int from) {
        int[] owner = new int[stiffness.length];
        int[] firsts = new int[owner.length];
        int count = 0;
        for (int i = 0; i < owner.length; i++) {
            if (sets.find(i) == i && stiffness[i] > 0) {
                firsts[count++] = from + i;
            }
        }
        int[] members = new int[count + 1];
        System.arraycopy(blocks.sorted(Arrays.copyOf(firsts, count)), 0, members, 1, count);
        members[0] = count > 0 ? members[1] : from;
        for (int piece = 1; piece <= count; piece++) {
            owner[members[piece] - from] = piece;
        }
        for (int i = 0; i < owner.length; i++) {
            owner[i] = owner[sets.find(i)];
        }
        return new Pieces(owner, members);
    }
}
