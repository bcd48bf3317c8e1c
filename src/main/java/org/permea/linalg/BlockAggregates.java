package org.permea.linalg;

import java.util.Arrays;
import org.permea.core.DisjointSets;

/**
 * The aggregates of one subdomain: the connected components of its blocks, so that none reaches through a wall.
 * Aggregate 0 is a dummy for the nodes that are left to the smoother, and its value stays 0.
 *
 * @param aggregateOf the aggregate of each node of the subdomain
 * @param members one node of each aggregate, in the scan order of the blocks
 */
record BlockAggregates(int[] aggregateOf, int[] members) {
    /** A node whose ground is this many times its links is left to the smoother. */
    private static final double DOMINANT = 2;

    /**
     * Aggregates a range of rows that has been detached.
     *
     * @param degrees the sum of the links of each node
     * @param weak a link below this fraction of the degrees on both sides joins nothing, so low permeability separates
     *     aggregates as a wall does
     */
    static BlockAggregates of(Network network, Reals degrees, GridBlocks blocks, double weak, int from, int to) {
        float[] threshold = new float[to - from];
        for (int i = from; i < to; i++) {
            double sum = degrees.get(i);
            threshold[i - from] = sum * DOMINANT > network.ground[i] ? (float) (weak * sum) : 0;
        }
        DisjointSets sets = new DisjointSets(to - from);
        for (int i = from; i < to; i++) {
            for (int place = 0; place < 3; place++) {
                float weight = network.weights[3 * i + place];
                int j = network.other(i, place);
                if (weight > 0 && blocks.apart(i, j) == 0) {
                    join(sets, threshold, i - from, j - from, weight);
                }
            }
        }
        Links overflowLinks = network.overflowLinks;
        for (int k = 0; k < overflowLinks.count(); k++) {
            int i = overflowLinks.end(2 * k);
            int j = overflowLinks.end(2 * k + 1);
            if (Math.min(i, j) >= from && Math.max(i, j) < to && blocks.apart(i, j) == 0) {
                join(sets, threshold, i - from, j - from, overflowLinks.weight(k));
            }
        }
        return number(sets, threshold, blocks, from);
    }

    /**
     * A weakly linked aggregate joins the first strongly linked one that it meets and takes its threshold, so it never
     * bridges two.
     *
     * @param threshold for the root of each aggregate, the weak fraction of the largest degree in it; 0 for a node that
     *     is left to the smoother
     */
    private static void join(DisjointSets sets, float[] threshold, int i, int j, float weight) {
        int own = sets.find(i);
        int other = sets.find(j);
        float smaller = threshold[own] < threshold[other] ? threshold[own] : threshold[other];
        if (own != other && smaller > 0 && weight > smaller) {
            sets.join(own, other);
            threshold[Math.min(own, other)] = threshold[own] > smaller ? threshold[own] : threshold[other];
        }
    }

    private static BlockAggregates number(DisjointSets sets, float[] threshold, GridBlocks blocks, int from) {
        int[] aggregateOf = new int[threshold.length];
        int[] firsts = new int[aggregateOf.length];
        int count = 0;
        for (int i = 0; i < aggregateOf.length; i++) {
            if (sets.find(i) == i && threshold[i] > 0) {
                firsts[count++] = from + i;
            }
        }
        int[] members = new int[count + 1];
        System.arraycopy(blocks.sorted(Arrays.copyOf(firsts, count)), 0, members, 1, count);
        members[0] = count > 0 ? members[1] : from;
        for (int aggregate = 1; aggregate <= count; aggregate++) {
            aggregateOf[members[aggregate] - from] = aggregate;
        }
        for (int i = 0; i < aggregateOf.length; i++) {
            aggregateOf[i] = aggregateOf[sets.find(i)];
        }
        return new BlockAggregates(aggregateOf, members);
    }
}
