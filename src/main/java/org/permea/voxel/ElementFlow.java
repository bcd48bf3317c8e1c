package org.permea.voxel;

import java.util.List;
import org.permea.core.Workers;
import org.permea.image.Mask;
import org.permea.image.Shape;

/** Reads a solution as the flux that the scheme conserves, u + δ(f − ∇p), and the pressure, as means by element. */
final class ElementFlow {
    private static final int TASKS = 64;

    private final Discretisation grid;
    private final double[][] solution;
    private final Mask elements;
    private final Brick brick;
    private final int dimensions;
    private final int axis;
    private final int length;

    /** Takes the components of the flux and, last, the pressure's share of the drop. */
    private interface Visitor {
        void visit(int runInRow, int x, int layer, double[] values);
    }

    ElementFlow(Discretisation grid, double[][] solution) {
        this.grid = grid;
        this.solution = solution;
        elements = grid.sections().mask();
        brick = grid.problem().brick();
        dimensions = grid.problem().dimensions();
        axis = grid.flowAxis();
        length = elements.shape().along(grid.problem().axis());
    }

    /** The mean flux along the flow in each layer of elements across it, solid included. All are k at convergence. */
    double[] layerMeans() {
        Shape shape = elements.shape();
        int rowsPerTask = Workers.pieces(shape.rows(), TASKS);
        List<double[]> parts = grid.sections().workers().map(TASKS, task -> {
            double[] sums = new double[length];
            for (int row = task * rowsPerTask; row < Math.min(shape.rows(), (task + 1) * rowsPerTask); row++) {
                visitRow(row, (run, x, layer, values) -> sums[layer] += values[axis]);
            }
            return sums;
        });
        double[] means = new double[length];
        for (double[] sums : parts) {
            for (int layer = 0; layer < length; layer++) {
                means[layer] += sums[layer] * length / shape.voxels();
            }
        }
        return means;
    }

    /** The means over the image's own voxels, with the flux multiplied by a factor. */
    FlowField onVoxels(double fluxFactor) {
        Mask pores = grid.problem().pores();
        int refine = grid.problem().refine();
        int depth = dimensions == 3 ? refine : 1;
        double share = 1.0 / (refine * refine * depth);
        float[][] flux = new float[dimensions][(int) pores.count()];
        float[] pressure = new float[(int) pores.count()];
        int ny = pores.shape().ny();
        grid.sections().workers().forRanges(pores.shape().rows(), 64, (from, to) -> {
            for (int row = from; row < to; row++) {
                int firstRun = pores.firstRun(row);
                Visitor add = (run, x, layer, values) -> {
                    int voxel = (int) pores.firstVoxel(firstRun + run) + x / refine - pores.start(firstRun + run);
                    for (int component = 0; component < dimensions; component++) {
                        flux[component][voxel] += (float) (share * fluxFactor * values[component]);
                    }
                    pressure[voxel] += (float) (share * values[dimensions]);
                };
                for (int k = 0; k < refine * depth; k++) {
                    visitRow(row % ny * refine + k % refine + ny * refine * (row / ny * depth + k / refine), add);
                }
            }
        });
        return new FlowField(pores, flux, pressure);
    }

    private void visitRow(int row, Visitor visitor) {
        int ny = elements.shape().ny();
        int layerOfRow = axis == 1 ? row % ny : row / ny;
        double[] p = new double[8];
        double[] u = new double[8];
        double[] values = new double[dimensions + 1];
        for (int run = elements.firstRun(row); run < elements.firstRun(row + 1); run++) {
            for (int x = elements.start(run); x < elements.end(run); x++) {
                int s = grid.sections().first(run) + x - elements.start(run);
                int layer = axis == 0 ? x : layerOfRow;
                grid.pressure().gather(solution[dimensions], s, s + 1, p);
                for (int a = 0; a < dimensions; a++) {
                    grid.velocity().gather(solution[a], s, s + 1, u);
                    double drive = (a == axis ? 1 : 0) - brick.derivative(a) * p[1 << a] / 8;
                    values[a] = u[0] / 8 + grid.stabilisation().delta(s) * drive;
                }
                // The force stands for a pressure that falls evenly from inlet to outlet; p is the rest.
                values[dimensions] = 1 + (p[0] / 8 / brick.edge(axis) - layer - 0.5) / length;
                visitor.visit(run - elements.firstRun(row), x, layer, values);
            }
        }
    }
}
