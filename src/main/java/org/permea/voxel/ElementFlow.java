package org.permea.voxel;

import java.util.Arrays;
import java.util.BitSet;
import org.permea.image.Mask;
import org.permea.linalg.Reals;

/** Reads a solution as the flux that the scheme conserves, cu + δ(f − ∇p), and the pressure, as means by element. */
final class ElementFlow {
    private final Discretisation grid;
    private final Drive drive;
    private final Reals[] solution;
    private final Brick brick;
    private final int dimensions;
    private final int axis;
    private final int length;

    /**
     * Means over the image, solid included.
     *
     * @param layers of the flux along the flow in each layer of elements across it; all are k at convergence
     * @param speed of the flux's magnitude
     */
    record Means(double[] layers, double speed) {}

    ElementFlow(Discretisation grid, Drive drive, Reals[] solution) {
        this.grid = grid;
        this.drive = drive;
        this.solution = solution;
        brick = grid.problem().brick();
        dimensions = brick.dimensions();
        axis = drive.axis();
        length = drive.force().length;
    }

    /**
     * Locates a batch, and puts the flux along each axis a in mode a of its sum. Its pressure then has the sum of the
     * corners in mode 0, and f − ∇p in the modes 1, 2 and 4.
     */
    private void read(Batch batch) {
        int count = batch.count();
        Reals force = drive.on(batch);
        batch.pressure.gather(grid.pressure(), solution[solution.length - 1], batch.from(), batch.to());
        for (int a = 0; a < dimensions; a++) {
            Reals push = batch.pressure.get(1 << a);
            push.combine(-brick.derivative(a) / brick.corners(), a == axis ? 1 : 0, force, 0, count);
            Reals flux = batch.sum.get(a);
            flux.addProduct(0, 1.0 / 12, batch.load(1, grid.along(a).twelveDelta()), push, 0, count);
            if (solution.length > 1) {
                batch.velocity.gather(grid.velocity(), solution[a], batch.from(), batch.to());
                Reals coupling = batch.load(1, grid.along(a).coupling());
                flux.addProduct(1, 1.0 / brick.corners(), coupling, batch.velocity.get(0), 0, count);
            }
        }
    }

    /** The product of the flux with itself, or with f − ∇p, for each element of a batch that has been read. */
    private Reals product(Batch batch, boolean withItself) {
        Reals product = batch.spare(0);
        for (int a = 0; a < dimensions; a++) {
            Reals flux = batch.sum.get(a);
            product.addProduct(
                    Math.signum(a), 1, flux, withItself ? flux : batch.pressure.get(1 << a), 0, batch.count());
        }
        return product;
    }

    Means means() {
        double[] sums = grid.batches().sum(length + 1, (batch, part) -> {
            read(batch);
            Reals squares = product(batch, true);
            Reals flux = batch.sum.get(axis);
            int[] layers = batch.place[axis];
            double speed = 0;
            for (int i = 0; i < batch.count(); i++) {
                part[layers[i]] += flux.get(i);
                speed += Math.sqrt(squares.get(i));
            }
            part[length] += speed;
        });
        double voxels = grid.sections().mask().shape().voxels();
        return new Means(
                Arrays.stream(sums, 0, length).map(sum -> sum * length / voxels).toArray(), sums[length] / voxels);
    }

    /**
     * The share of the dissipation that lies in open pores under three voxels wide. It is found as the work of the
     * pressure, which a throat's flow dissipates close by.
     */
    double narrowShare() {
        BitSet wide = grid.wide();
        double[] work = grid.batches().sum(2, (batch, part) -> {
            read(batch);
            Reals each = product(batch, false);
            for (int i = 0; i < batch.count(); i++) {
                part[wide.get(batch.from() + i) ? 1 : 0] += each.get(i);
            }
        });
        return Math.max(0, Math.min(1, work[0] / (work[0] + work[1])));
    }

    /** The means over the image's own voxels, with the flux multiplied by a factor. */
    FlowField onVoxels(double fluxFactor) {
        Mask pores = grid.problem().pores();
        int refine = grid.problem().refine();
        double share = Math.pow(refine, -dimensions);
        float[][] flux = new float[dimensions][(int) pores.count()];
        float[] pressure = new float[(int) pores.count()];
        double[] pressures = drive.pressures();
        grid.batches().forEach(batch -> {
            read(batch);
            int run = -1;
            for (int i = 0; i < batch.count(); i++) {
                if (grid.ones()[batch.from() + i] == 0) {
                    run = -1;
                    continue;
                }
                int x = batch.place[0][i] / refine;
                run = run >= 0 ? run : pores.runAt(x, batch.place[1][i] / refine, batch.place[2][i] / refine);
                int voxel = (int) pores.firstVoxel(run) + x - pores.start(run);
                for (int a = 0; a < dimensions; a++) {
                    flux[a][voxel] +=
                            (float) (share * fluxFactor * batch.sum.get(a).get(i));
                }
                // The force stands for a pressure that falls from inlet to outlet; p is the rest.
                double rest = batch.pressure.get(0).get(i) / brick.corners() / brick.edge(axis) / length;
                pressure[voxel] += (float) (share * (pressures[batch.place[axis][i]] + rest));
            }
        });
        return new FlowField(pores, flux, pressure);
    }
}
