package org.permea.voxel;

import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.permea.core.Workers;
import org.permea.image.Mask;
import org.permea.image.Opening;
import org.permea.image.Shape;

/** Reads a solution as the flux that the scheme conserves, cu + δ(f − ∇p), and the pressure, as means by element. */
final class ElementFlow {
    private static final int TASKS = 64;

    private final Discretisation grid;
    private final double[][] solution;
    private final Mask elements;
    private final Brick brick;
    private final int dimensions;
    private final int axis;
    private final int length;
    private final double[] force;
    private final double[] pressures;

    /** Takes the components of the flux, then the pressure's share of the drop, and then the work of the pressure. */
    private interface Visitor {
        void visit(int runInRow, int x, int layer, double[] values);
    }

    /**
     * Means over the image, solid included.
     *
     * @param layers of the flux along the flow in each layer of elements across it; all are k at convergence
     * @param speed of the flux's magnitude
     */
    record Means(double[] layers, double speed) {}

    ElementFlow(Discretisation grid, Drive drive, double[][] solution) {
        this.grid = grid;
        this.solution = solution;
        elements = grid.sections().mask();
        brick = grid.problem().brick();
        dimensions = grid.problem().dimensions();
        axis = drive.axis();
        force = drive.force();
        pressures = drive.pressures();
        length = pressures.length;
    }

    Means means() {
        Shape shape = elements.shape();
        List<double[]> parts = sumByTask(
                length + 1,
                (sums, row) -> visitRow(row, (run, x, layer, values) -> {
                    sums[layer] += values[axis];
                    sums[length] += Math.sqrt(values[0] * values[0]
                            + values[1] * values[1]
                            + (dimensions == 3 ? values[2] * values[2] : 0));
                }));
        double[] means = new double[length + 1];
        for (double[] sums : parts) {
            Arrays.setAll(means, layer -> means[layer] + sums[layer] * length / shape.voxels());
        }
        return new Means(Arrays.copyOf(means, length), means[length] / length);
    }

    /**
     * The share of the dissipation that lies in open pores under three voxels wide. It is found as the work of the
     * pressure, which a throat's flow dissipates close by.
     */
    double narrowShare() {
        Mask pores = grid.problem().pores();
        Mask wide = Opening.of(pores);
        int refine = grid.problem().refine();
        int ny = elements.shape().ny();
        List<double[]> parts = sumByTask(2, (work, row) -> {
            int y = row % ny / refine;
            int z = row / ny / refine;
            visitRow(
                    row,
                    (run, x, layer, values) ->
                            work[wide.runAt(x / refine, y, z) < 0 ? 0 : 1] += values[dimensions + 1]);
        });
        double narrow = parts.stream().mapToDouble(work -> work[0]).sum();
        double all = parts.stream().mapToDouble(work -> work[0] + work[1]).sum();
        return Math.max(0, Math.min(1, narrow / all));
    }

    /** Some sums for each range of rows, which a task adds its rows to in order. */
    private List<double[]> sumByTask(int count, ObjIntConsumer<double[]> addRow) {
        int rows = elements.shape().rows();
        int rowsPerTask = Workers.pieces(rows, TASKS);
        return grid.sections().workers().map(TASKS, task -> {
            double[] sums = new double[count];
            for (int row = task * rowsPerTask; row < Math.min(rows, (task + 1) * rowsPerTask); row++) {
                addRow.accept(sums, row);
            }
            return sums;
        });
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
        double[] values = new double[dimensions + 2];
        for (int run = elements.firstRun(row); run < elements.firstRun(row + 1); run++) {
            for (int x = elements.start(run); x < elements.end(run); x++) {
                int s = grid.sections().first(run) + x - elements.start(run);
                int layer = axis == 0 ? x : layerOfRow;
                grid.pressure().gather(solution[solution.length - 1], s, s + 1, p);
                values[dimensions + 1] = 0;
                for (int a = 0; a < dimensions; a++) {
                    double drive = (a == axis ? force[layer] : 0) - brick.derivative(a) * p[1 << a] / 8;
                    values[a] = grid.along(a).delta(s) * drive;
                    if (solution.length > 1) {
                        grid.velocity().gather(solution[a], s, s + 1, u);
                        values[a] += grid.along(a).coupling()[s] * u[0] / 8;
                    }
                    values[dimensions + 1] += values[a] * drive;
                }
                // The force stands for a pressure that falls from inlet to outlet; p is the rest.
                values[dimensions] = pressures[layer] + p[0] / 8 / brick.edge(axis) / length;
                visitor.visit(run - elements.firstRun(row), x, layer, values);
            }
        }
    }
}
