package org.permea.voxel;

import java.util.Arrays;
import org.permea.image.Mask;
import org.permea.linalg.DictionaryVector;
import org.permea.linalg.Precision;
import org.permea.linalg.Reals;

/** A block of consecutive elements of the {@link ElementStream}, with work space that fits in a core's cache. */
final class ElementBlock {
    static final int CAPACITY = 1024;

    final HadamardModes pressure;
    final HadamardModes velocity;
    final HadamardModes sum;
    /** The x, y and z of each element, once {@link #locate} has run. */
    final int[][] position = new int[3][CAPACITY];

    private final ElementStream stream;
    private final Reals[] scratch = new Reals[2];
    private final int[] voxels = new int[CAPACITY];
    private final HadamardModes[] extraModes = new HadamardModes[7];
    private final Q1Element element;
    /** What each scratch vector holds, unless it may have been changed. */
    private final DictionaryVector[] loaded = new DictionaryVector[2];
    /** The corners of the last few fields that were asked for, in this block. */
    private final DofMap[] decoded = new DofMap[3];

    private final int[][][] corners = new int[decoded.length][4][CAPACITY + 1];
    private int index;
    private int from;
    private int to;

    ElementBlock(ElementStream stream, Q1Element element, Precision precision) {
        this.stream = stream;
        this.element = element;
        pressure = new HadamardModes(this, element, precision);
        velocity = new HadamardModes(this, element, precision);
        sum = new HadamardModes(this, element, precision);
        scratch[0] = precision.zeros(CAPACITY);
        scratch[1] = precision.zeros(CAPACITY);
    }

    void moveTo(int block) {
        index = block;
        from = stream.blockStart(block);
        to = stream.blockEnd(block);
        forget();
    }

    /** Drops what was decoded. */
    void forget() {
        Arrays.fill(loaded, null);
        Arrays.fill(decoded, null);
    }

    /**
     * The degrees of freedom at the corners of the block's faces: those of face i at [dy + 2dz][i]. A discretisation
     * has up to three maps, and each is decoded once.
     */
    int[][] corners(DofMap dofs) {
        int place = 0;
        while (decoded[place] != null && decoded[place] != dofs) {
            place++;
        }
        if (decoded[place] == null) {
            decode(dofs, place);
        }
        return corners[place];
    }

    private void decode(DofMap dofs, int place) {
        int source = 0;
        while (source < place && (decoded[source].nodes() != dofs.nodes() || decoded[source].ofNode().length > 0)) {
            source++;
        }
        if (source == place) {
            dofs.nodes().decode(index, count() + 1, corners[place]);
        }
        for (int corner = 0; corner < 4 && dofs.ofNode().length > 0; corner++) {
            lookUp(dofs.ofNode(), corners[source][corner], corners[place][corner], count() + 1);
        }
        decoded[place] = dofs;
    }

    private static void lookUp(int[] ofNode, int[] nodes, int[] dofs, int count) {
        for (int k = 0; k < count; k++) {
            dofs[k] = ofNode[nodes[k]];
        }
    }

    int from() {
        return from;
    }

    int to() {
        return to;
    }

    int count() {
        return to - from;
    }

    /** One of two scratch vectors, with an entry for each element. */
    Reals scratch(int which) {
        loaded[which] = null;
        return scratch[which];
    }

    /** One of seven more sets of modes, which are allocated when first used. */
    HadamardModes modes(int which) {
        if (extraModes[which] == null) {
            extraModes[which] = new HadamardModes(this, element, scratch[0].precision());
        }
        return extraModes[which];
    }

    /** Puts the block's part of a per-element vector in a scratch vector, and returns that. It is only to be read. */
    Reals load(int which, DictionaryVector values) {
        if (loaded[which] != values) {
            values.copyTo(scratch[which], from, to);
            loaded[which] = values;
        }
        return scratch[which];
    }

    /** Fills in {@link #position}. A padding element has that of the element before it. */
    void locate() {
        Mask mask = stream.mask();
        int run = stream.runOf(from);
        int row = stream.rowOf(run);
        for (int s = from; s < to; run++) {
            while (mask.firstRun(row + 1) <= run) {
                row++;
            }
            int y = row % mask.shape().ny();
            int z = row / mask.shape().ny();
            int last = mask.end(run) - 1;
            int shift = mask.start(run) - stream.firstFace(run);
            for (int end = Math.min(to, stream.firstFace(run + 1)); s < end; s++) {
                position[0][s - from] = Math.min(last, s + shift);
                position[1][s - from] = y;
                position[2][s - from] = z;
            }
        }
    }

    /** For each element, the index of its voxel among the problem's pores; −1 for padding. Also locates the block. */
    int[] voxels() {
        locate();
        Mask mask = stream.mask();
        int run = stream.runOf(from);
        for (int s = from; s < to; run++) {
            int first = stream.firstVoxel(position[1][s - from] + mask.shape().ny() * position[2][s - from], run);
            int start = stream.firstFace(run);
            int padding = stream.firstFace(run + 1) - 1;
            for (int end = Math.min(to, padding + 1); s < end; s++) {
                voxels[s - from] = s == padding ? -1 : first + (s - start) / stream.refine();
            }
        }
        return voxels;
    }
}
