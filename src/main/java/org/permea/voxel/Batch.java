package org.permea.voxel;

import org.permea.image.Mask;
import org.permea.linalg.Precision;
import org.permea.linalg.Reals;

/** Some elements that follow each other in the stream, with work space that stays in a core's cache. */
final class Batch {
    static final int CAPACITY = 1024;

    final Modes pressure;
    final Modes velocity;
    final Modes sum;
    /** Where each element is, once {@link #locate} has run: its x, y and z. */
    final int[][] place = new int[3][CAPACITY];

    private final Sections sections;
    private final Reals[] spare = new Reals[2];
    private int from;
    private int to;

    Batch(Sections sections, Brick brick, Precision precision) {
        this.sections = sections;
        pressure = new Modes(brick, precision, CAPACITY);
        velocity = new Modes(brick, precision, CAPACITY);
        sum = new Modes(brick, precision, CAPACITY);
        spare[0] = precision.zeros(CAPACITY);
        spare[1] = precision.zeros(CAPACITY);
    }

    void moveTo(int first, int end) {
        from = first;
        to = end;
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

    /** One of two vectors with a place for each element. */
    Reals spare(int which) {
        return spare[which];
    }

    /** The batch's part of a value for each element of the stream, in one of the spare vectors. */
    Reals load(int which, float[] values) {
        spare[which].load(values, from, to);
        return spare[which];
    }

    /** Finds the places. A gap has that of the element before it. */
    void locate() {
        Mask mask = sections.mask();
        int run = sections.runOf(from);
        int row = sections.rowOf(run);
        for (int s = from; s < to; run++) {
            while (mask.firstRun(row + 1) <= run) {
                row++;
            }
            int y = row % mask.shape().ny();
            int z = row / mask.shape().ny();
            int last = mask.end(run) - 1;
            int shift = mask.start(run) - sections.first(run);
            for (int end = Math.min(to, sections.first(run + 1)); s < end; s++) {
                place[0][s - from] = Math.min(last, s + shift);
                place[1][s - from] = y;
                place[2][s - from] = z;
            }
        }
    }
}
