package org.permea.mesh;

import org.permea.core.Progress;

/** Cross-sections of a mesh: its intersection with the mid-plane of each image slice. In 2D they are its edges. */
public final class Slices {
    /** Many vertices lie exactly in the mid-planes, so each plane is offset slightly. */
    private static final double PLANE = 0.5 + 1e-4;

    /** Draws a line from (x[0], y[0]) to (x[1], y[1]), in pixels. It is bold on a wall or an interface. */
    public interface Pen {
        void draw(int slice, double[] x, double[] y, boolean bold);
    }

    private Slices() {}

    public static void draw(PoreMesh pores, Pen pen, Progress progress) {
        Mesh mesh = pores.mesh();
        double[] edges = pores.bounds().edges();
        for (int side = 0; side < mesh.sides(); side++) {
            int across = mesh.across(side);
            if (across < side) {
                progress.throwIfCancelled();
                boolean bold = across < 0
                        ? mesh.tag(side) == PoreMesh.WALL
                        : pores.regions()[mesh.cellOf(side)] != pores.regions()[mesh.cellOf(across)];
                int[] loop = Measures.inTurn(mesh.sideVertices(side));
                double[][] at = new double[mesh.dimension()][loop.length];
                for (int i = 0; i < at.length * loop.length; i++) {
                    at[i % at.length][i / at.length] =
                            mesh.coordinate(loop[i / at.length], i % at.length) / edges[i % at.length];
                }
                if (mesh.dimension() == 2) {
                    pen.draw(0, at[0], at[1], bold);
                } else {
                    cut(at, pen, bold);
                }
            }
        }
    }

    private static void cut(double[][] at, Pen pen, boolean bold) {
        double[] z = at[2];
        double low = z[0];
        double high = z[0];
        for (double height : z) {
            low = Math.min(low, height);
            high = Math.max(high, height);
        }
        for (int slice = (int) Math.ceil(low - PLANE); slice + PLANE < high; slice++) {
            double[] x = new double[z.length];
            double[] y = new double[z.length];
            for (int i = 0, found = 0; i < z.length; i++) {
                int next = (i + 1) % z.length;
                if (z[i] <= slice + PLANE != z[next] <= slice + PLANE) {
                    double share = (slice + PLANE - z[i]) / (z[next] - z[i]);
                    x[found] = at[0][i] + share * (at[0][next] - at[0][i]);
                    y[found++] = at[1][i] + share * (at[1][next] - at[1][i]);
                }
            }
            pen.draw(slice, x, y, bold);
        }
    }
}
