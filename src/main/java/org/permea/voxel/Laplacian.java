package org.permea.voxel;

import java.util.Arrays;
import java.util.BitSet;
import org.permea.linalg.Multigrid;
import org.permea.linalg.RowBuffer;
import org.permea.linalg.Rows;
import org.permea.linalg.SymmetricOperator;

/**
 * The operator of (c∇u, ∇v) + Σβuv on the pore voxels, with no stored matrix.
 *
 * @param weights c for each element, and 0 for each gap
 * @param friction β for each unknown
 * @param fixed the unknowns that are 0
 */
record Laplacian(Sections sections, Brick brick, Nodes nodes, float[] weights, float[] friction, BitSet fixed)
        implements SymmetricOperator {

    Multigrid multigrid() {
        return new Multigrid(this, nodes.points(), sections.workers());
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
        double[] factors = new double[8];
        Arrays.setAll(factors, mode -> -brick.stiffness(mode));
        sections.forEachSlab((from, to) -> addStiffness(factors, x, r, from, to));
    }

    /** Gather, scale and scatter in one loop, which makes an iteration a tenth faster than the three apart. */
    private void addStiffness(double[] factors, double[] x, double[] r, int from, int to) {
        int[] corners = nodes.corners();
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
                double weight = weights[s - 1];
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
        return new ElementRows();
    }

    /** Assembles a row when it is asked for, from the elements round its unknown. */
    private final class ElementRows implements Rows {
        /** The unknown at each corner of each section, or −1 where it is fixed. */
        private final int[] corners = nodes.corners().clone();
        /** For each unknown and corner, one more than the section that has it there, or 0. */
        private final int[] sectionOf = new int[4 * size()];

        private final double[] between = new double[8];

        ElementRows() {
            Arrays.setAll(between, brick::stiffnessBetween);
            sections.workers().forRanges(corners.length, (from, to) -> {
                for (int k = from; k < to; k++) {
                    if (fixed.get(corners[k])) {
                        corners[k] = -1;
                    } else {
                        sectionOf[4 * corners[k] + k % 4] = k / 4 + 1;
                    }
                }
            });
        }

        @Override
        public void read(int row, RowBuffer out) {
            double diagonal = 0;
            for (int corner = 0; corner < 4; corner++) {
                int s = sectionOf[4 * row + corner] - 1;
                if (s >= 0) {
                    double before = s > 0 ? weights[s - 1] : 0;
                    double after = weights[s];
                    addSection(s - 1, corner, 1, before, out);
                    addSection(s, corner, 0, before + after, out);
                    addSection(s + 1, corner, 1, after, out);
                    diagonal += (before + after) * between[0];
                }
            }
            if (diagonal > 0) {
                out.add(row, diagonal + friction[row]);
            }
        }

        private void addSection(int s, int corner, int apartInX, double weight, RowBuffer out) {
            if (weight == 0) {
                return;
            }
            for (int apart = 1 - apartInX; apart < 4; apart++) {
                double entry = between[2 * apart + apartInX];
                int column = corners[4 * s + (corner ^ apart)];
                if (entry != 0 && column >= 0) {
                    out.add(column, weight * entry);
                }
            }
        }
    }
}
