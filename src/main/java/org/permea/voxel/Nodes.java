package org.permea.voxel;

import java.util.function.IntToDoubleFunction;
import org.permea.linalg.GridPoints;

/**
 * The unknowns of a scalar field, and the way between their values and the elements' modes.
 *
 * @param corners the unknown at each corner of each section: 4s + dy + 2dz
 * @param points the vertex of each unknown
 */
record Nodes(int[] corners, GridPoints points) {
    /** How many elements to transform at a time, so that their modes stay in the fastest cache. */
    static final int BATCH = 64;

    /** Fills or reads the eight modes of each of the elements {@code from} up to {@code to}. */
    interface Batch {
        void run(int from, int to, double[] modes);
    }

    int count() {
        return points.position().length / 3;
    }

    boolean onBorder(int node, int axis) {
        int at = points.position()[3 * node + axis];
        return at == 0 || at == points.extent()[axis] - 1;
    }

    /** Adds to a batch's modes those of another, times a scale, each element's weight and each mode's factor. */
    static void addScaled(
            double scale, float[] weights, double[] factors, double[] modes, double[] sum, int from, int to) {
        for (int s = from; s < to; s++) {
            double weight = scale * weights[s];
            int at = 8 * (s - from);
            for (int mode = 0; mode < 8; mode++) {
                sum[at + mode] += weight * factors[mode] * modes[at + mode];
            }
        }
    }

    /** Runs a task on all elements, a batch at a time, with room for their modes. */
    static void forEachBatch(Sections sections, Batch task) {
        sections.forEachSlab((first, end) -> {
            double[] modes = new double[8 * BATCH];
            for (int from = first; from < end - 1; from += BATCH) {
                task.run(from, Math.min(from + BATCH, end - 1), modes);
            }
        });
    }

    /** The modes of a field in the elements {@code from} up to {@code to}. */
    void gather(double[] field, int from, int to, double[] modes) {
        double last0 = 0;
        double lastY = 0;
        double lastZ = 0;
        double lastYz = 0;
        for (int s = from; s <= to; s++) {
            double a = field[corners[4 * s]];
            double b = field[corners[4 * s + 1]];
            double c = field[corners[4 * s + 2]];
            double d = field[corners[4 * s + 3]];
            double next0 = (c + d) + (a + b);
            double nextY = (d - c) + (b - a);
            double nextZ = (c + d) - (a + b);
            double nextYz = (d - c) - (b - a);
            if (s > from) {
                int at = 8 * (s - 1 - from);
                modes[at] = next0 + last0;
                modes[at + 1] = next0 - last0;
                modes[at + 2] = nextY + lastY;
                modes[at + 3] = nextY - lastY;
                modes[at + 4] = nextZ + lastZ;
                modes[at + 5] = nextZ - lastZ;
                modes[at + 6] = nextYz + lastYz;
                modes[at + 7] = nextYz - lastYz;
            }
            last0 = next0;
            lastY = nextY;
            lastZ = nextZ;
            lastYz = nextYz;
        }
    }

    /** The transpose of {@link #gather}, added to the field. */
    void scatter(double[] modes, int from, int to, double[] field) {
        double carry0 = 0;
        double carryY = 0;
        double carryZ = 0;
        double carryYz = 0;
        for (int s = from; s < to; s++) {
            int at = 8 * (s - from);
            addToSection(
                    field,
                    s,
                    carry0 + (modes[at] - modes[at + 1]),
                    carryY + (modes[at + 2] - modes[at + 3]),
                    carryZ + (modes[at + 4] - modes[at + 5]),
                    carryYz + (modes[at + 6] - modes[at + 7]));
            carry0 = modes[at] + modes[at + 1];
            carryY = modes[at + 2] + modes[at + 3];
            carryZ = modes[at + 4] + modes[at + 5];
            carryYz = modes[at + 6] + modes[at + 7];
        }
        addToSection(field, to, carry0, carryY, carryZ, carryYz);
    }

    /** Adds the four modes of a section to its corners. */
    void addToSection(double[] field, int s, double mean, double y, double z, double yz) {
        field[corners[4 * s]] += (mean - z) - (y - yz);
        field[corners[4 * s + 1]] += (mean - z) + (y - yz);
        field[corners[4 * s + 2]] += (mean + z) - (y + yz);
        field[corners[4 * s + 3]] += (mean + z) + (y + yz);
    }

    /** For each unknown, the sum over its elements of a weight × its sign in one mode. A gap's weight must be 0. */
    double[] load(Sections sections, int mode, IntToDoubleFunction weight) {
        double[] load = new double[count()];
        forEachBatch(sections, (from, to, modes) -> {
            for (int s = from; s < to; s++) {
                modes[8 * (s - from) + mode] = weight.applyAsDouble(s);
            }
            scatter(modes, from, to, load);
        });
        return load;
    }
}
