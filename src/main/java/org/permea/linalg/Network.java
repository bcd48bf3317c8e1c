package org.permea.linalg;

import java.util.Arrays;
import java.util.List;
import org.permea.core.Internal;
import org.permea.core.Workers;

/**
 * A weighted graph Laplacian plus a diagonal, seen as a resistor network: conductances w link nodes to each other, and
 * g to the ground. It is the matrix of Σ w(xᵢ − xⱼ)² + Σ gxᵢ².
 *
 * <p>Each node has a row with three slots for links to earlier nodes: to the node just before it, to a near one and to
 * a far one. Nodes of a grid in scan order seldom need more, so loops over the rows have no branches. Other links go to
 * an overflow list.
 *
 * <p>This form is for assembly. It may hold only a range of the rows, and then ignores what belongs to others.
 */
public final class Network {
    /** The slot for the link to the node just before. */
    @Internal
    public static final int PREVIOUS = 0;
    /** The slot for a link to the line before. */
    @Internal
    public static final int NEAR = 1;
    /** The slot for a link to the layer before. */
    @Internal
    public static final int FAR = 2;

    /** A row has the three slots, and then the conductance to the ground. */
    private static final int GROUND = 3;

    private static final int ROW = 4;

    Links overflowLinks = new Links();

    private int first;
    private int size;
    /** How far back each link goes. One that is not there has 0, and the weight 0. */
    private int[] offsets;

    private float[] weights;

    /** Assembles a network a range of rows at a time, so that it need never be whole in this form. */
    @Internal
    public interface Source {
        /** Adds all that belongs to the rows of a part, which is some whole layers of the grid. */
        void assemble(Network part, int from, int to);
    }

    /** Allocates on two threads, because the page faults of fresh memory are slow. */
    public Network(int size, Workers workers) {
        this.size = size;
        int length = Math.multiplyExact(ROW, size);
        workers.all(() -> weights = new float[length], () -> offsets = new int[length]);
    }

    /** Empties the network, and makes it a range of the rows of a larger one, no longer than it was at first. */
    void reuseFor(int from, int to) {
        first = from;
        size = to - from;
        Arrays.fill(weights, 0, ROW * size, 0);
        Arrays.fill(offsets, 0, ROW * size, 0);
        overflowLinks = new Links();
    }

    public int size() {
        return size;
    }

    private boolean has(int node) {
        return node >= first && node - first < size();
    }

    /**
     * Adds to the link between two nodes. Threads that work on different nodes may do so at the same time, each with a
     * list of its own for the links that do not fit in the rows. Those lists must be given to {@link #addLoose}.
     */
    public void link(int one, int other, float weight, Links overflow) {
        int node = Math.max(one, other);
        int offset = Math.abs(one - other);
        if (offset == 0 || !has(node)) {
            return;
        }
        int row = ROW * (node - first);
        int slot = offset == 1 ? PREVIOUS : offsets[row + NEAR] != offset && fits(row, FAR, offset) ? FAR : NEAR;
        if (fits(row, slot, offset)) {
            offsets[row + slot] = offset;
            weights[row + slot] += weight;
        } else {
            overflow.add(one, other, weight);
        }
    }

    private boolean fits(int row, int slot, int offset) {
        return offset <= PackedRows.longest(slot) && (offsets[row + slot] == offset || offsets[row + slot] == 0);
    }

    /**
     * Adds many links, most of which belong in one slot. Link i joins {@code ones[i]} to {@code others[i]}, and both
     * arrays are overwritten. Walls and padding follow no pattern, so masks take the place of branches.
     *
     * @param firstFree the nodes before this one stand for the ground
     */
    @Internal
    public void linkAll(int[] ones, int[] others, float[] values, int count, int slot, int firstFree, Links overflow) {
        toLaterAndOffset(ones, others, count);
        markGroundedAndIgnored(ones, others, count, firstFree);
        toPlaces(ones, others, count, slot);
        int longest = PackedRows.longest(slot);
        for (int i = addFitting(ones, others, values, 0, count, longest);
                i < count;
                i = addFitting(ones, others, values, i + 1, count, longest)) {
            int node = first + ones[i] / ROW;
            link(node, node - others[i], values[i], overflow);
        }
    }

    /** This and the next two are short enough to get vector instructions. */
    private static void toLaterAndOffset(int[] ones, int[] others, int count) {
        for (int i = 0; i < count; i++) {
            int one = ones[i];
            int difference = one - others[i];
            int swapped = difference >> 31;
            ones[i] = one - (difference & swapped);
            others[i] = (difference ^ swapped) - swapped;
        }
    }

    /** Turns each node into its row, or 0 if it has none. The offset becomes 0 for the ground, and −1 for no link. */
    private void markGroundedAndIgnored(int[] nodes, int[] offsets, int count, int firstFree) {
        int firstRow = first;
        int highest = first + size - 1;
        for (int i = 0; i < count; i++) {
            int node = nodes[i];
            int offset = offsets[i];
            int outside = (node - firstRow | highest - node) >> 31;
            int ignored = outside | (node - firstFree | offset - 1) >> 31;
            int bothFree = firstFree - 1 - node + offset >> 31;
            nodes[i] = node - firstRow & ~outside;
            offsets[i] = offset & bothFree | ignored;
        }
    }

    /** Turns each row into the index of the slot, or of the ground, that takes the weight. */
    private static void toPlaces(int[] rows, int[] offsets, int count, int slot) {
        for (int i = 0; i < count; i++) {
            rows[i] = ROW * rows[i] + (slot | offsets[i] - 1 >> 31 & GROUND);
        }
    }

    /** Adds the links from an index on, and returns that of the first that does not fit, or their count. */
    private int addFitting(int[] places, int[] steps, float[] values, int from, int count, int longest) {
        int[] allOffsets = offsets;
        float[] allWeights = weights;
        for (int i = from; i < count; i++) {
            int bits = Float.floatToRawIntBits(values[i]) & ~(steps[i] >> 31);
            int none = bits - 1 >> 31;
            int at = places[i] | none & GROUND;
            int offset = steps[i] & ~none;
            if ((long) allOffsets[at] * (allOffsets[at] - offset) != 0 || offset > longest) {
                return i;
            }
            allOffsets[at] = offset;
            allWeights[at] += Float.intBitsToFloat(bits);
        }
        return count;
    }

    public void addLoose(List<Links> lists) {
        lists.forEach(overflowLinks::addAll);
    }

    public void addGround(int node, float weight) {
        if (has(node)) {
            weights[ROW * (node - first) + GROUND] += weight;
        }
    }

    /** Grounds each node by a share of the links in its row. */
    @Internal
    public void shift(float share) {
        for (int row = 0; row < ROW * size; row += ROW) {
            weights[row + GROUND] += share * (weights[row + PREVIOUS] + weights[row + NEAR] + weights[row + FAR]);
        }
    }

    int offset(int node, int slot) {
        return offsets[ROW * (node - first) + slot];
    }

    float weight(int node, int slot) {
        return weights[ROW * (node - first) + slot];
    }

    float ground(int node) {
        return weight(node, GROUND);
    }

    /** The matrix of a whole network, with some more conductances to the ground. */
    SparseMatrix matrix(Reals toGround) {
        SparseAccumulator sum = new SparseAccumulator(size(), size());
        Links all = new Links();
        all.addAll(overflowLinks);
        for (int node = 0; node < size(); node++) {
            sum.add(new int[] {node}, new int[] {node}, new double[] {ground(node) + toGround.get(node)});
            for (int slot = PREVIOUS; slot <= FAR; slot++) {
                if (weight(node, slot) > 0) {
                    all.add(node, node - offset(node, slot), weight(node, slot));
                }
            }
        }
        for (int k = 0; k < all.count(); k++) {
            int[] ends = {all.end(2 * k), all.end(2 * k + 1)};
            double weight = all.weight(k);
            sum.add(ends, ends, new double[] {weight, -weight, -weight, weight});
        }
        return sum.build();
    }
}
