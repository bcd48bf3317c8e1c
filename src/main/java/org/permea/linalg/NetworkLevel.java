package org.permea.linalg;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.permea.core.Workers;

/**
 * One multigrid level: a network, and the aggregates that form the next coarser one. It is cut into subdomains for the
 * threads: no aggregate, and no link but an overflow link, spans two.
 *
 * @param ground the conductance of each node to the ground
 * @param overflow of each subdomain
 * @param aggregateOf the coarse node of each node
 * @param coarseStarts the first coarse node of each subdomain, which is an unlinked dummy, and their total last
 */
record NetworkLevel(
        PackedRows rows,
        float[] ground,
        Subdomains subdomains,
        List<OverflowEnds> overflow,
        int[] aggregateOf,
        int[] coarseStarts) {
    /** The strength threshold: a link below this fraction of a node's degree does not aggregate it. */
    private static final double WEAK = 0.1;

    private static final double WEAKEST = 1e-3;
    /** Larger blocks, and weaker links, are tried until no more than this share of the nodes remains. */
    private static final double MAX_COARSE_FRACTION = 0.7;

    /** A level, with the network and the grid points of the next. */
    record Coarsening(NetworkLevel level, Network coarse, GridPositions points) {}

    /** Coarsens a network that is whole. */
    static Coarsening of(Network network, GridPositions points, Workers workers) {
        GridBlocks blocks = new GridBlocks(points).doubled();
        NetworkLevel level = blank(blocks, workers);
        return level.coarsen(level.subdomains.map(c -> level.pack(network, c, PackedRows.ROUNDED)), blocks);
    }

    /**
     * The same for one that is assembled in parts.
     *
     * @param digits the binary digits after the point that the weights keep
     */
    static Coarsening of(Network.Source source, GridPositions points, int digits, Workers workers) {
        GridBlocks blocks = new GridBlocks(points).doubled();
        NetworkLevel level = blank(blocks, workers);
        Subdomains subdomains = level.subdomains;
        Queue<Network> idle = new ConcurrentLinkedQueue<>();
        List<Links> left = subdomains.map(c -> {
            Network reused = idle.poll();
            Network part = reused == null ? new Network(subdomains.largest(), workers) : reused;
            part.reuseFor(subdomains.start(c), subdomains.start(c + 1));
            source.assemble(part, subdomains.start(c), subdomains.start(c + 1));
            Links links = level.pack(part, c, digits);
            idle.add(part);
            return links;
        });
        idle.clear();
        return level.coarsen(left, blocks);
    }

    private static NetworkLevel blank(GridBlocks blocks, Workers workers) {
        Subdomains subdomains = new Subdomains(blocks.subdomains(), workers);
        int size = blocks.points().size();
        long[][] rows = new long[1][];
        float[][] ground = new float[1][];
        int[][] aggregateOf = new int[1][];
        workers.all(
                () -> rows[0] = new long[size],
                () -> ground[0] = new float[size],
                () -> aggregateOf[0] = new int[size]);
        return new NetworkLevel(
                new PackedRows(rows[0], new float[subdomains.count()][]),
                ground[0],
                subdomains,
                new ArrayList<>(),
                aggregateOf[0],
                new int[subdomains.count() + 1]);
    }

    /** Takes the rows of a subdomain, and returns the links that do not fit. */
    private Links pack(Network network, int subdomain, int digits) {
        int from = subdomains.start(subdomain);
        int to = subdomains.start(subdomain + 1);
        for (int node = from; node < to; node++) {
            ground[node] = network.ground(node);
        }
        return rows.pack(network, subdomain, from, to, digits);
    }

    private Coarsening coarsen(List<Links> left, GridBlocks first) {
        overflow.addAll(OverflowEnds.of(left, subdomains));
        GridBlocks blocks = first;
        List<int[]> members = aggregate(blocks, WEAK);
        for (double weak = WEAK / 2;
                coarseSize() > MAX_COARSE_FRACTION * size() && (!blocks.isSingleBlock() || weak > WEAKEST);
                weak /= 2) {
            blocks = blocks.doubled();
            members = aggregate(blocks, Math.max(WEAKEST, weak));
        }
        GridPositions coarsePoints = number(blocks, members);
        return new Coarsening(this, CoarseNetwork.of(this, blocks), coarsePoints);
    }

    int size() {
        return ground.length;
    }

    int coarseSize() {
        return coarseStarts[coarseStarts.length - 1];
    }

    /** The weighted degree of each node: the sum of its links. */
    Reals degrees(Precision precision) {
        Reals sums = precision.zeros(size());
        subdomains.forEach(c -> addDegrees(c, sums, 0));
        return sums;
    }

    /** The same for one subdomain. Node i has the sum i + shift. */
    void addDegrees(int subdomain, Reals sums, int shift) {
        rows.addWeights(subdomain, subdomains.start(subdomain), subdomains.start(subdomain + 1), sums, shift);
        overflow.get(subdomain).addWeights(sums, shift, 1);
    }

    /** Finds the aggregates of each subdomain, and returns a member of each. */
    private List<int[]> aggregate(GridBlocks blocks, double weak) {
        List<int[]> members = subdomains.map(c -> BlockAggregates.of(this, c, blocks, weak));
        for (int c = 0; c < members.size(); c++) {
            coarseStarts[c + 1] = coarseStarts[c] + members.get(c).length;
        }
        return members;
    }

    /** Numbers the aggregates of all subdomains in one sequence, and returns their positions. */
    private GridPositions number(GridBlocks blocks, List<int[]> members) {
        GridPositions coarse = blocks.coarseGrid(coarseSize());
        subdomains.forEach(c -> {
            int first = coarseStarts[c];
            for (int i = subdomains.start(c), end = subdomains.start(c + 1); i < end; i++) {
                aggregateOf[i] += first;
            }
            blocks.place(coarse, first, members.get(c));
        });
        return coarse;
    }

    /** Restricts additional conductances to the ground to the coarse level. */
    Reals coarseGround(Reals added) {
        Reals coarse = added.precision().zeros(coarseSize());
        subdomains.forRanges((from, to) -> {
            for (int i = from; i < to; i++) {
                coarse.add(aggregateOf[i], CoarseNetwork.SCALE * added.get(i));
            }
        });
        return withoutDummies(coarse);
    }

    /** The same for the conductances of a few nodes alone. */
    Reals coarseGround(Reals added, BitSet nodes) {
        Reals coarse = added.precision().zeros(coarseSize());
        for (int i = nodes.nextSetBit(0); i >= 0; i = nodes.nextSetBit(i + 1)) {
            coarse.add(aggregateOf[i], CoarseNetwork.SCALE * added.get(i));
        }
        return withoutDummies(coarse);
    }

    private Reals withoutDummies(Reals coarse) {
        for (int c = 0; c < subdomains.count(); c++) {
            coarse.set(coarseStarts[c], 0);
        }
        return coarse;
    }
}
