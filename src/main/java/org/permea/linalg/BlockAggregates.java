package org.permea.linalg;

import static org.permea.linalg.Network.FAR;
import static org.permea.linalg.Network.NEAR;
import static org.permea.linalg.Network.PREVIOUS;

import java.util.Arrays;
import org.permea.core.DisjointSets;

/**
 * Finds the aggregates of one subdomain: the connected components of its blocks, so that none reaches through a wall.
 * Aggregate 0 is a dummy for the nodes that are left to the smoother, and its value stays 0.
 *
 * <p>Nodes are counted from the subdomain's first. Weights are compared by their bits, which have the same order.
 */
final class BlockAggregates {
    /** A node whose ground is this many times its links is left to the smoother. */
    private static final double DOMINANT = 2;

    private final NetworkLevel level;
    private final int subdomain;
    private final GridBlocks blocks;
    private final long[] positions;
    private final long blockBits;
    private final int from;
    private final DisjointSets sets;
    /**
     * For the root of each aggregate, the weak fraction of the largest degree in it; 0 for a node that is left to the
     * smoother.
     */
    private final int[] threshold;

    private BlockAggregates(NetworkLevel level, int subdomain, GridBlocks blocks, double weak) {
        this.level = level;
        this.subdomain = subdomain;
        this.blocks = blocks;
        positions = blocks.points().packed;
        blockBits = blocks.blockBits();
        from = level.subdomains().start(subdomain);
        threshold = new int[level.subdomains().start(subdomain + 1) - from];
        sets = new DisjointSets(threshold.length);
        setThresholds(weak);
    }

    /**
     * Numbers the aggregates of a subdomain from 0, in its part of the level's {@code aggregateOf}.
     *
     * @param weak a link below this fraction of the degrees on both sides joins nothing, so low permeability separates
     *     aggregates as a wall does
     * @return one node of each aggregate, in the scan order of the blocks
     */
    static int[] of(NetworkLevel level, int subdomain, GridBlocks blocks, double weak) {
        BlockAggregates aggregates = new BlockAggregates(level, subdomain, blocks, weak);
        aggregates.joinRows();
        aggregates.joinOverflow();
        return aggregates.number();
    }

    private void setThresholds(double weak) {
        Reals degrees = Precision.SINGLE.zeros(threshold.length);
        level.addDegrees(subdomain, degrees, -from);
        for (int i = 0; i < threshold.length; i++) {
            double sum = degrees.get(i);
            threshold[i] = sum * DOMINANT > level.ground()[from + i] ? bits((float) (weak * sum)) : 0;
        }
    }

    private static int bits(float value) {
        return Float.floatToRawIntBits(value);
    }

    /** The weight of a link within a block, and 0 for one between two. */
    private int withinBlock(int i, int j, float weight) {
        return bits(weight) & (int) (((positions[from + i] ^ positions[from + j]) & blockBits) - 1 >> 63);
    }

    /** Most nodes have links to one aggregate of their block, or to none. Those take no branch. */
    private void joinRows() {
        long[] rows = level.rows().rows();
        float[] table = level.rows().tables()[subdomain];
        for (int i = 1; i < threshold.length; i++) {
            long row = rows[from + i];
            int j = i - PackedRows.near(row);
            int k = i - PackedRows.far(row);
            int toLast = withinBlock(i, i - 1, PackedRows.weight(table, row, PREVIOUS));
            int toJ = withinBlock(i, j, PackedRows.weight(table, row, NEAR));
            int toK = withinBlock(i, k, PackedRows.weight(table, row, FAR));
            int ofLast = parentIfLinked(i - 1, toLast);
            int ofJ = parentIfLinked(j, toJ);
            int ofK = parentIfLinked(k, toK);
            int root = Math.min(Math.min(ofLast, ofJ), Math.min(ofK, i));
            int others = (ofLast ^ root) & -toLast >> 31 | (ofJ ^ root) & -toJ >> 31 | (ofK ^ root) & -toK >> 31;
            if ((others | sets.parentOf(root) ^ root) == 0) {
                attach(i, root, Math.max(toLast, Math.max(toJ, toK)));
            } else {
                join(i, i - 1, toLast);
                join(i, j, toJ);
                join(i, k, toK);
            }
        }
    }

    /** A number above that of any node if the weight is 0. */
    private int parentIfLinked(int node, int weight) {
        return sets.parentOf(node) | (weight - 1 >> 31) >>> 1;
    }

    /** {@link #join} for a node that is still alone, and the root of an aggregate. */
    private void attach(int node, int root, int weight) {
        int smaller = Math.min(threshold[node], threshold[root]);
        int joined = node + (root - node & (-smaller & smaller - weight) >> 31);
        sets.attach(node, joined);
        threshold[joined] = Math.max(threshold[joined], threshold[node]);
    }

    private void joinOverflow() {
        OverflowEnds ends = level.overflow().get(subdomain);
        for (int k = 0; k < ends.count(); k++) {
            int i = ends.nodes()[k] - from;
            int j = ends.others()[k] - from;
            if (j >= 0 && j < i) {
                join(i, j, withinBlock(i, j, ends.weights()[k]));
            }
        }
    }

    /**
     * A weakly linked aggregate joins the first strongly linked one that it meets and takes its threshold, so it never
     * bridges two.
     */
    private void join(int i, int j, int weight) {
        int own = sets.find(i);
        int other = sets.find(j);
        int smaller = Math.min(threshold[own], threshold[other]);
        if (smaller > 0 && weight > smaller) {
            sets.join(own, other);
            threshold[Math.min(own, other)] = Math.max(threshold[own], threshold[other]);
        }
    }

    private int[] number() {
        int[] roots = blocks.sorted(roots());
        int[] members = new int[roots.length + 1];
        System.arraycopy(roots, 0, members, 1, roots.length);
        members[0] = roots.length > 0 ? roots[0] : from;
        int[] aggregateOf = level.aggregateOf();
        Arrays.fill(aggregateOf, from, from + threshold.length, 0);
        for (int k = 0; k < roots.length; k++) {
            aggregateOf[roots[k]] = k + 1;
        }
        for (int i = 0; i < threshold.length; i++) {
            aggregateOf[from + i] = aggregateOf[from + sets.parentOf(i)];
        }
        return members;
    }

    /** Overwrites the thresholds. */
    private int[] roots() {
        int count = 0;
        for (int i = 0; i < threshold.length; i++) {
            int isRoot = (-threshold[i] & i - sets.parentOf(i) - 1) >>> 31;
            threshold[count] = from + i;
            count += isRoot;
        }
        return Arrays.copyOf(threshold, count);
    }
}
