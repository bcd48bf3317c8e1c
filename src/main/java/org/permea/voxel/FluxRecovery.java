package org.permea.voxel;

import java.util.Arrays;
import java.util.BitSet;
import org.permea.image.Mask;
import org.permea.linalg.Reals;

/** Recovers from a solution the conserved flux cu + δ(f − ∇p) and the pressure, as element means. */
final class FluxRecovery {
    private final Discretisation grid;
    private final BodyForce force;
    private final Reals[] solution;
    private final Q1Element element;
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

    FluxRecovery(Discretisation grid, BodyForce force, Reals[] solution) {
        this.grid = grid;
        this.force = force;
        this.solution = solution;
        element = grid.problem().element();
        dimensions = element.dimensions();
        axis = force.axis();
        length = force.byLayer().length;
    }

    /**
     * Locates a block and evaluates it. Afterwards mode a of its sum is the flux along axis a, mode 0 of its pressure
     * is the sum of the corner pressures, and the modes 1, 2 and 4 are the components of f − ∇p.
     */
    void evaluate(ElementBlock block) {
        int count = block.count();
        Reals driving = force.onElements(block);
        block.pressure.gather(grid.pressure(), solution[solution.length - 1], block.from(), block.to());
        for (int a = 0; a < dimensions; a++) {
            Reals netForce = block.pressure.get(1 << a);
            netForce.combine(-element.derivative(a) / element.corners(), a == axis ? 1 : 0, driving, 0, count);
            Reals flux = block.sum.get(a);
            flux.addProduct(0, 1.0 / 12, block.load(1, grid.along(a).twelveDelta()), netForce, 0, count);
            if (solution.length > 1) {
                block.velocity.gather(grid.velocity(), solution[a], block.from(), block.to());
                Reals coupling = block.load(1, grid.along(a).coupling());
                flux.addProduct(1, 1.0 / element.corners(), coupling, block.velocity.get(0), 0, count);
            }
        }
    }

    /** The dot product of the flux with itself, or with f − ∇p, for each element of an evaluated block. */
    private Reals product(ElementBlock block, boolean squared) {
        Reals product = block.scratch(0);
        for (int a = 0; a < dimensions; a++) {
            Reals flux = block.sum.get(a);
            product.addProduct(Math.signum(a), 1, flux, squared ? flux : block.pressure.get(1 << a), 0, block.count());
        }
        return product;
    }

    Means means() {
        double[] sums = grid.loop().sum(length + 1, (block, part) -> {
            evaluate(block);
            Reals squares = product(block, true);
            Reals flux = block.sum.get(axis);
            int[] layers = block.position[axis];
            double speed = 0;
            for (int i = 0; i < block.count(); i++) {
                part[layers[i]] += flux.get(i);
                speed += Math.sqrt(squares.get(i));
            }
            part[length] += speed;
        });
        double voxels = grid.stream().mask().shape().voxels();
        return new Means(
                Arrays.stream(sums, 0, length).map(sum -> sum * length / voxels).toArray(), sums[length] / voxels);
    }

    /**
     * The share of the dissipation that lies in open pores under three voxels wide. It is found as the work of the
     * pressure, which a throat's flow dissipates close by.
     */
    double narrowShare() {
        BitSet wide = grid.wide();
        double[] work = grid.loop().sum(2, (block, part) -> {
            evaluate(block);
            Reals dissipation = product(block, false);
            for (int i = 0; i < block.count(); i++) {
                part[wide.get(block.from() + i) ? 1 : 0] += dissipation.get(i);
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
        double[] pressures = force.pressures();
        grid.loop().forEach(block -> {
            evaluate(block);
            int[] voxels = block.voxels();
            for (int i = 0; i < block.count(); i++) {
                int voxel = voxels[i];
                if (voxel < 0) {
                    continue;
                }
                for (int a = 0; a < dimensions; a++) {
                    flux[a][voxel] +=
                            (float) (share * fluxFactor * block.sum.get(a).get(i));
                }
                // The force replaces a pressure that falls from inlet to outlet; p is the correction to it.
                double correction = block.pressure.get(0).get(i) / element.corners() / element.spacing(axis) / length;
                pressure[voxel] += (float) (share * (pressures[block.position[axis][i]] + correction));
            }
        });
        return new FlowField(pores, flux, pressure);
    }
}
