package org.permea.study.fibres;

/** Values at the nodes of a grid, which run from 0 to nx and to ny. */
record NodalField(int nx, int ny, float[] values) {
    /** Takes each node's degree of freedom, and the values of those. */
    static NodalField of(FibreGrid grid, int[] dofs, double[] solution) {
        float[] values = new float[dofs.length];
        for (int node = 0; node < dofs.length; node++) {
            values[node] = (float) solution[dofs[node]];
        }
        return new NodalField(grid.nx(), grid.ny(), values);
    }

    double at(int x, int y) {
        return values[Math.min(x, nx) + (nx + 1) * Math.min(y, ny)];
    }

    /** Bilinear, and constant beyond the border. */
    double interpolate(double x, double y) {
        int i = (int) Math.max(0, x);
        int j = (int) Math.max(0, y);
        double right = Math.max(0, x) - i;
        double down = Math.max(0, y) - j;
        return (1 - down) * ((1 - right) * at(i, j) + right * at(i + 1, j))
                + down * ((1 - right) * at(i, j + 1) + right * at(i + 1, j + 1));
    }

    /** The mean of ∂/∂x over a square, by its corners. */
    double slopeX(double x, double y, double size) {
        return (interpolate(x + size, y)
                        + interpolate(x + size, y + size)
                        - interpolate(x, y)
                        - interpolate(x, y + size))
                / (2 * size);
    }

    double slopeY(double x, double y, double size) {
        return (interpolate(x, y + size)
                        + interpolate(x + size, y + size)
                        - interpolate(x, y)
                        - interpolate(x + size, y))
                / (2 * size);
    }

    /** The mean over a square, by the 2 × 2 midpoint rule. */
    double mean(double x, double y, double size) {
        double sum = 0;
        for (int k = 0; k < 4; k++) {
            sum += interpolate(x + size * (k % 2 + 0.5) / 2, y + size * (k / 2 + 0.5) / 2);
        }
        return sum / 4;
    }

    /** The mean magnitude of the gradient over all cells. */
    double meanGradient() {
        double sum = 0;
        for (int y = 0; y < ny; y++) {
            for (int x = 0; x < nx; x++) {
                double falling = at(x + 1, y + 1) - at(x, y);
                double rising = at(x + 1, y) - at(x, y + 1);
                sum += Math.sqrt((falling * falling + rising * rising) / 2);
            }
        }
        return sum / nx / ny;
    }
}
