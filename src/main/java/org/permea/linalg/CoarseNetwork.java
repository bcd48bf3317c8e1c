package org.permea.linalg;

import static org.permea.linalg.Network.FAR;
import static org.permea.linalg.Network.PREVIOUS;

/** Assembles the network between the aggregates of a level, one subdomain at a time. */
final class CoarseNetwork {
    /**
     * Over-correction for piecewise constant prolongation, whose steps have twice the energy of the smooth field that
     * they approximate. The factor is kept above a half, which keeps a W-cycle positive definite.
     */
    static final float SCALE = 1 / 1.95f;

    private static final float[] ONE_OR_SCALE = {1, SCALE};
    private static final int BATCH = 1024;

    private final NetworkLevel level;
    private final int subdomain;
    private final Network coarse;
    private final long[] positions;
    private final long coarsenedBits;
    private final int dummy;
    private final Links overflow = new Links();

    private CoarseNetwork(NetworkLevel level, int subdomain, GridBlocks blocks, Network coarse) {
        this.level = level;
        this.subdomain = subdomain;
        this.coarse = coarse;
        positions = blocks.points().packed;
        coarsenedBits = blocks.coarsenedBits();
        dummy = level.coarseStarts()[subdomain];
    }

    static Network of(NetworkLevel level, GridBlocks blocks) {
        Network coarse = new Network(level.coarseSize(), level.subdomains().workers());
        boolean[] dummies = new boolean[level.coarseSize()];
        for (int c = 0; c < level.subdomains().count(); c++) {
            dummies[level.coarseStarts()[c]] = true;
        }
        coarse.addLoose(level.subdomains().map(c -> new CoarseNetwork(level, c, blocks, coarse).add(dummies)));
        return coarse;
    }

    private Links add(boolean[] dummies) {
        int[] ones = new int[BATCH];
        int[] others = new int[BATCH];
        float[] weights = new float[BATCH];
        int end = level.subdomains().start(subdomain + 1);
        for (int from = level.subdomains().start(subdomain); from < end; from += BATCH) {
            int to = Math.min(end, from + BATCH);
            for (int slot = FAR; slot >= PREVIOUS; slot--) {
                System.arraycopy(level.aggregateOf(), from, ones, 0, to - from);
                listLinks(slot, from, to, others, weights);
                coarse.linkAll(ones, others, weights, to - from, slot, dummy + 1, overflow);
            }
            addGround(from, to);
        }
        addOverflow(dummies);
        coarse.addGround(dummy, -coarse.ground(dummy));
        return overflow;
    }

    /** Lists the links of one slot: the aggregate at the other end of each, and its weight. */
    private void listLinks(int slot, int from, int to, int[] others, float[] weights) {
        long[] rows = level.rows().rows();
        float[] table = level.rows().tables()[subdomain];
        int[] aggregateOf = level.aggregateOf();
        int first = level.subdomains().start(subdomain);
        for (int i = from; i < to; i++) {
            int j = Math.max(first, i - PackedRows.offset(rows[i], slot));
            others[i - from] = aggregateOf[j];
            int bothAggregated = dummy - Math.min(aggregateOf[i], aggregateOf[j]) >>> 31;
            weights[i - from] = PackedRows.weight(table, rows[i], slot) * ONE_OR_SCALE[isStep(i, j) & bothAggregated];
        }
    }

    /** 1 if two nodes are in different blocks along an axis that is coarsened, and otherwise 0. */
    private int isStep(int i, int j) {
        return (int) (-((positions[i] ^ positions[j]) & coarsenedBits) >>> 63);
    }

    private void addGround(int from, int to) {
        for (int i = from; i < to; i++) {
            coarse.addGround(level.aggregateOf()[i], level.ground()[i]);
        }
    }

    /** A link is added from the end whose row it goes in. */
    private void addOverflow(boolean[] dummies) {
        OverflowEnds ends = level.overflow().get(subdomain);
        for (int k = 0; k < ends.count(); k++) {
            int own = level.aggregateOf()[ends.nodes()[k]];
            int other = level.aggregateOf()[ends.others()[k]];
            if (dummies[other]) {
                coarse.addGround(own, ends.weights()[k]);
            } else if (other < own && own != dummy) {
                float scale = ONE_OR_SCALE[isStep(ends.nodes()[k], ends.others()[k])];
                coarse.link(own, other, scale * ends.weights()[k], overflow);
            }
        }
    }
}
