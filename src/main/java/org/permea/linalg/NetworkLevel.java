package org.permea.linalg;

import java.util.List;
import org.permea.core.Workers;

/**
 * A network, and the aggregates that make the next coarser one. It is cut into chunks for the threads: no aggregate,
 * and no link but the loose ones, lies in two.
 *
 * @param owner the coarse node of each node
 * @param coarseStarts the first coarse node of each chunk, which is linked to nothing, and their total last
 */
record NetworkLevel(Network network, Chunks chunks, int[] owner, int[] coarseStarts) {
    /**
     * The links between two blocks stand for a step, where a smooth field has a slope that costs half as much. The
     * share is kept above a half, which keeps a W-cycle positive definite.
     */
    static final float SHARE = 1 / 1.9f;
    /** The share of its links below which one does not join a node to another. */
    private static final double WEAK = 0.1;

    private static final double WEAKEST = 1e-3;
    /** Larger blocks, and weaker links, are tried until no more than this share of the nodes remains. */
    private static final double MOST_KEPT = 0.7;

    /** A level, and what the next is made of. */
    record Step(NetworkLevel level, Network coarse, GridPoints points) {}

    /** Moves the network's links between chunks to its loose ones. */
    static Step of(Network network, GridPoints points, Workers workers) {
        GridBlocks blocks = new GridBlocks(points).doubled();
        Chunks chunks = new Chunks(blocks.chunks(), workers);

        network.addLoose(chunks.map(c -> network.detach(chunks.start(c), chunks.start(c + 1))));
        NetworkLevel level = new NetworkLevel(network, chunks, new int[network.size()], new int[chunks.count() + 1]);
        Reals linked = level.linked(Precision.SINGLE);
        int[] members = level.aggregate(linked, blocks, WEAK);
        for (double weak = WEAK / 2;
                members.length > MOST_KEPT * network.size() && (!blocks.isOne() || weak > WEAKEST);
                weak /= 2) {
            blocks = blocks.doubled();
            members = level.aggregate(linked, blocks, Math.max(WEAKEST, weak));
        }
        return new Step(level, level.coarsen(blocks), blocks.select(members));
    }

    int coarseSize() {
        return coarseStarts[coarseStarts.length - 1];
    }

    /** The sum of each node's links. */
    Reals linked(Precision precision) {
        Reals sums = precision.zeros(network.size());
        chunks.forRanges((from, to) -> network.addWeights(sums, from, to));
        network.addLooseWeights(sums, 1);
        return sums;
    }

    /** Fills in the owners, and returns a member of each aggregate. */
    private int[] aggregate(Reals linked, GridBlocks blocks, double weak) {
        List<Pieces> pieces =
                chunks.map(c -> Pieces.of(network, linked, blocks, weak, chunks.start(c), chunks.start(c + 1)));
        for (int c = 0; c < pieces.size(); c++) {
            coarseStarts[c + 1] = coarseStarts[c] + pieces.get(c).members().length;
        }
        int[] members = new int[coarseSize()];
        chunks.forEach(c -> {
            int[] own = pieces.get(c).owner();
            for (int i = 0; i < own.length; i++) {
                owner[chunks.start(c) + i] = coarseStarts[c] + own[i];
            }
            System.arraycopy(
                    pieces.get(c).members(), 0, members, coarseStarts[c], coarseStarts[c + 1] - coarseStarts[c]);
        });
        return members;
    }

    private Network coarsen(GridBlocks blocks) {
        Network coarse = new Network(coarseSize(), chunks.workers());
        boolean[] leftOut = new boolean[coarseSize()];
        for (int c = 0; c < chunks.count(); c++) {
            leftOut[coarseStarts[c]] = true;
        }
        coarse.addLoose(chunks.map(c -> {
            Links overflow = new Links();
            for (int i = chunks.start(c); i < chunks.start(c + 1); i++) {
                if (!leftOut[owner[i]]) {
                    coarse.addGround(owner[i], network.ground[i]);
                }
                for (int place = 0; place < 3; place++) {
                    float weight = network.weights[3 * i + place];
                    if (weight > 0) {
                        link(coarse, blocks, leftOut, i, network.other(i, place), weight, overflow);
                    }
                }
            }
            return overflow;
        }));
        Links loose = network.loose;
        for (int k = 0; k < loose.count(); k++) {
            link(coarse, blocks, leftOut, loose.end(2 * k), loose.end(2 * k + 1), loose.weight(k), coarse.loose);
        }
        return coarse;
    }

    private void link(
            Network coarse, GridBlocks blocks, boolean[] leftOut, int i, int j, float weight, Links overflow) {
        if (owner[i] == owner[j] || leftOut[owner[i]] && leftOut[owner[j]]) {
            return;
        }
        float scaled = (blocks.apart(i, j) & blocks.coarsened()) == 0 ? weight : SHARE * weight;
        if (leftOut[owner[i]] || leftOut[owner[j]]) {
            coarse.addGround(leftOut[owner[i]] ? owner[j] : owner[i], weight);
        } else {
            coarse.link(owner[i], owner[j], scaled, overflow);
        }
    }

    /** The coarse nodes' part of some more weights to the ground. */
    Reals coarseGround(Reals ground) {
        Reals coarse = ground.precision().zeros(coarseSize());
        chunks.forRanges((from, to) -> {
            for (int i = from; i < to; i++) {
                coarse.add(owner[i], SHARE * ground.get(i));
            }
        });
        for (int c = 0; c < chunks.count(); c++) {
            coarse.set(coarseStarts[c], 0);
        }
        return coarse;
    }
}
