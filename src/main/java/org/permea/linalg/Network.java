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
     * Adds many links, most of which belong in one slot. Link i joins {@code nodes[start + 4i]} to the node {@code
     * step} places on. Walls and padding follow no pattern, so masks take the place of branches.
     *
     * @param firstFree the nodes before this one stand for the ground
     */
    @Internal
    public void linkAll(
            int[] nodes, int start, int step, float[] values, int count, int slot, int firstFree, Links overflow) {
        int last = size() - 1;
        int longest = PackedRows.longest(slot);
        for (int i = 0; i < count; i++) {
            int high = Math.max(nodes[start + 4 * i], nodes[start + 4 * i + step]);
            int low = Math.min(nodes[start + 4 * i], nodes[start + 4 * i + step]);
            int bits = Float.floatToRawIntBits(values[i]);
            int row = high - first;
            int ignored = (row | last - row | high - firstFree | high - low - 1 | bits - 1) >> 31;
            int grounded = ignored | low - firstFree >> 31;
            int at = ROW * Math.max(0, Math.min(last, row)) + (slot | grounded & GROUND);
            int offset = high - low & ~grounded;
            if ((long) offsets[at] * (offsets[at] - offset) == 0 && offset <= longest) {
                offsets[at] = offset;
                weights[at] += Float.intBitsToFloat(bits & ~ignored);
            } else {
                link(high, low, values[i], overflow);
            }
        }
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
