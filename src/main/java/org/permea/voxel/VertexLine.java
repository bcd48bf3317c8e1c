package org.permea.voxel;

import java.util.Arrays;
import org.permea.image.Mask;
import org.permea.image.Shape;

/**
 * A line of vertices along x, between four rows of voxels: a list of those that touch a voxel of a mask, with their
 * {@link VertexPatterns}. One object moves from line to line.
 */
final class VertexLine {
    private final Mask mask;
    private final boolean periodic;
    private final int linesPerLayer;
    /** The row on each side, dy + 2dz, or −1 outside the image. */
    private final int[] rows = new int[4];
    /** For each side, bit x + 1 is the voxel at x. A word holds 32 bits, so two make a window for 32 vertices. */
    private final long[][] bits;

    private final int[] xs;
    private final int[] patterns;
    private final int[] unwrapped;
    private final int[][] work;
    private int number;
    private int count;
    private boolean wraps;

    VertexLine(Mask mask, boolean periodic, int linesPerLayer) {
        this.mask = mask;
        this.periodic = periodic;
        this.linesPerLayer = linesPerLayer;
        int vertices = mask.shape().nx() + 1;
        bits = new long[4][vertices / Integer.SIZE + 2];
        xs = new int[vertices];
        patterns = new int[vertices];
        unwrapped = new int[vertices];
        work = new int[2][vertices + 1];
    }

    void moveTo(int line) {
        number = line;
        for (int side = 0; side < 4; side++) {
            rows[side] = findRow(side);
            mark(rows[side], bits[side]);
        }
        int last = mask.shape().nx();
        int atEnds = periodic ? around(0) | around(last) : 0;
        wraps = atEnds != 0;
        count = 0;
        for (int word = 0; word <= last / Integer.SIZE; word++) {
            int ends = (word == 0 ? 1 : 0) | (word == last / Integer.SIZE ? 1 << last : 0);
            list(word, wraps ? ends : 0);
        }
        System.arraycopy(unwrapped, 0, patterns, 0, count);
        if (wraps) {
            patterns[0] = atEnds;
            patterns[count - 1] = atEnds;
        }
    }

    private int findRow(int side) {
        Shape shape = mask.shape();
        int y = number % linesPerLayer - 1 + side % 2;
        int z = shape.dimensions() == 3 ? number / linesPerLayer - 1 + side / 2 : 0;
        if (periodic) {
            return Math.floorMod(y, shape.ny()) + shape.ny() * Math.floorMod(z, shape.nz());
        }
        return y >= 0 && y < shape.ny() && z >= 0 && z < shape.nz() ? y + shape.ny() * z : -1;
    }

    /** Marks the bounds of the runs, and fills in between them with a running exclusive or. */
    private void mark(int row, long[] words) {
        Arrays.fill(words, 0);
        for (int run = row < 0 ? 0 : mask.firstRun(row); run < mask.firstRun(row + 1); run++) {
            words[mask.start(run) + 1 >> 5] ^= -1L << (mask.start(run) + 1 & 31);
            words[mask.end(run) + 1 >> 5] ^= -1L << (mask.end(run) + 1 & 31);
        }
        long carried = 0;
        for (int word = 0; word < words.length; word++) {
            long filled = words[word] ^ carried;
            carried = filled >> 63;
            words[word] = filled & 0xffffffffL;
        }
    }

    private long window(int side, int word) {
        return bits[side][word] | bits[side][word + 1] << Integer.SIZE;
    }

    private int around(int x) {
        int word = x / Integer.SIZE;
        return pattern(window(0, word), window(1, word), window(2, word), window(3, word), x % Integer.SIZE);
    }

    private static int pattern(long a, long b, long c, long d, int bit) {
        return (int) (a >> bit & 3 | (b >> bit & 3) << 2 | (c >> bit & 3) << 4 | (d >> bit & 3) << 6);
    }

    /** @param forced the vertices of this word that are listed even if no voxel touches them from their own side */
    private void list(int word, int forced) {
        long a = window(0, word);
        long b = window(1, word);
        long c = window(2, word);
        long d = window(3, word);
        long any = a | b | c | d;
        for (int left = (int) (any | any >> 1) | forced; left != 0; left &= left - 1) {
            int bit = Integer.numberOfTrailingZeros(left);
            xs[count] = Integer.SIZE * word + bit;
            unwrapped[count++] = pattern(a, b, c, d, bit);
        }
    }

    int number() {
        return number;
    }

    int row(int side) {
        return rows[side];
    }

    int count() {
        return count;
    }

    /** The count without a last vertex that is the first again. */
    int distinct() {
        return wraps ? count - 1 : count;
    }

    int x(int vertex) {
        return xs[vertex];
    }

    /** The voxels around a vertex, with those from the far end of a periodic row. */
    int pattern(int vertex) {
        return patterns[vertex];
    }

    /** The same without those. */
    int unwrapped(int vertex) {
        return unwrapped[vertex];
    }

    /** One of two arrays for the caller's use, with more entries than the line has vertices. */
    int[] work(int which) {
        return work[which];
    }
}
