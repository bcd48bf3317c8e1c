package org.permea.voxel;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.permea.linalg.GridPoints;
import org.permea.linalg.Multigrid;
import org.permea.linalg.Rows;
import org.permea.linalg.SymmetricOperator;

/**
 * The operator of (c∇u, ∇v) + Σβuv on the pore voxels, with no stored matrix.
 *
 * @param weights c for each element, and 0 for each gap: one array for all axes, or one for each
 * @param friction β for each unknown
 * @param fixed the unknowns that are 0
 */
record Laplacian(Sections sections, Brick brick, Nodes nodes, float[][] weights, float[] friction, BitSet fixed)
        implements SymmetricOperator {

    /** Takes whether the voxels have a drag. */
    Multigrid multigrid(boolean jumps) {
        GridPoints points = nodes.points();
        double[] spacing = points.spacing().clone();
        // A medium that conducts better along one axis couples its unknowns as if they were closer along it.
        for (int axis = 1; axis < weights.length; axis++) {
            float[] along = weights[axis];
            spacing[axis] *= Math.exp(IntStream.range(0, along.length)
                            .filter(s -> along[s] > 0)
                            .mapToDouble(s -> Math.log((double) weights[0][s] / along[s]))
                            .average()
                            .orElse(0)
                    / 2);
        }
        return new Multigrid(
                this, new GridPoints(points.position(), points.extent(), spacing), jumps, sections.workers());
    }

    /** What multiplies each mode, beside one array of weights. */
    double[] factors(int axis) {
        return weights.length == 1
                ? IntStream.range(0, 8).mapToDouble(brick::stiffness).toArray()
                : brick.stiffnessAlong(axis);
    }

    @Override
    public int size() {
        return nodes.count();
    }

    @Override
    public void residual(double[] b, double[] x, double[] r) {
        sections.workers().forRanges(r.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                r[i] = b[i] - friction[i] * x[i];
            }
        });
        if (weights.length == 1) {
            double[] factors = Arrays.stream(factors(0)).map(factor -> -factor).toArray();
            sections.forEachSlab((from, to) -> addStiffness(factors, x, r, from, to));
            return;
        }
        double[][] factors =
                IntStream.range(0, weights.length).mapToObj(this::factors).toArray(double[][]::new);
        Nodes.forEachBatch(sections, (from, to, modes) -> {
            double[] scaled = new double[modes.length];
            nodes.gather(x, from, to, modes);
            for (int axis = 0; axis < weights.length; axis++) {
                Nodes.addScaled(-1, weights[axis], factors[axis], modes, scaled, from, to);
            }
            nodes.scatter(scaled, from, to, r);
        });
    }

    /** Gather, scale and scatter in one loop, which makes an iteration a tenth faster than the three apart. */
    private void addStiffness(double[] factors, double[] x, double[] r, int from, int to) {
        int[] corners = nodes.corners();
        float[] alike = weights[0];
        double kx = factors[1];
        double ky = factors[2];
        double kxy = factors[3];
        double kz = factors[4];
        double kxz = factors[5];
        double kyz = factors[6];
        double kxyz = factors[7];
        double last0 = 0;
        double lastY = 0;
        double lastZ = 0;
        double lastYz = 0;
        double carry0 = 0;
        double carryY = 0;
        double carryZ = 0;
        double carryYz = 0;
        for (int s = from; s < to; s++) {
            double a = x[corners[4 * s]];
            double b = x[corners[4 * s + 1]];
            double c = x[corners[4 * s + 2]];
            double d = x[corners[4 * s + 3]];
            double next0 = (c + d) + (a + b);
            double nextY = (d - c) + (b - a);
            double nextZ = (c + d) - (a + b);
            double nextYz = (d - c) - (b - a);
            if (s > from) {
                double weight = alike[s - 1];
                double mx = weight * kx * (next0 - last0);
                double my = weight * ky * (nextY + lastY);
                double mxy = weight * kxy * (nextY - lastY);
                double mz = weight * kz * (nextZ + lastZ);
                double mxz = weight * kxz * (nextZ - lastZ);
                double myz = weight * kyz * (nextYz + lastYz);
                double mxyz = weight * kxyz * (nextYz - lastYz);
                nodes.addToSection(
                        r, s - 1, carry0 - mx, carryY + (my - mxy), carryZ + (mz - mxz), carryYz + (myz - mxyz));
                carry0 = mx;
                carryY = my + mxy;
                carryZ = mz + mxz;
                carryYz = myz + mxyz;
            }
            last0 = next0;
            lastY = nextY;
            lastZ = nextZ;
            lastYz = nextYz;
        }
        nodes.addToSection(r, to - 1, carry0, carryY, carryZ, carryYz);
    }

    @Override
    public Rows rows() {
        return new LaplacianRows(this);
    }
}
