package org.permea.voxel;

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
     * @param narrowShare of the dissipation, in open pores under three voxels wide. It is found as the work of the
     *     pressure, which a throat's flow dissipates close by.
     */
    record Means(double[] layers, double speed, double narrowShare) {}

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
     * Evaluates a block. Afterwards mode a of its sum is the flux along axis a, mode 0 of its pressure
     * is the sum of the corner pressures, and the modes 1, 2 and 4 are the components of f − ∇p.
     */
    void evaluate(ElementBlock block) {
        int count = block.count();
        Reals driving = force.onElements(block);
        block.pressure.gather(grid.pressure(), solution[solution.length - 1]);
        for (int a = 0; a < dimensions; a++) {
            Reals netForce = block.pressure.get(1 << a);
            netForce.combine(-element.derivative(a) / element.corners(), a == axis ? 1 : 0, driving, 0, count);
            Reals flux = block.sum.get(a);
            flux.addProduct(0, 1.0 / 12, block.load(1, grid.along(a).twelveDelta()), netForce, 0, count);
            if (solution.length > 1) {
                block.velocity.gatherSum(grid.velocity(), solution[a]);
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
        double[] sums = grid.loop().sum(length + 3, (block, part) -> {
            evaluate(block);
            block.locate();
            addByLayer(block, part);
            part[length] += sumOfRoots(product(block, true), block.count());
            Reals dissipation = product(block, false);
            part[length + 1] += dissipation.dot(block.load(1, grid.indicator()), 0, block.count());
            part[length + 2] += inWidePores(block, dissipation);
        });
        double voxels = grid.stream().mask().shape().voxels();
        double[] layers = new double[length];
        for (int layer = 0; layer < length; layer++) {
            layers[layer] = sums[layer] * length / voxels;
        }
        return new Means(
                layers, sums[length] / voxels, Math.max(0, Math.min(1, 1 - sums[length + 2] / sums[length + 1])));
    }

    private void addByLayer(ElementBlock block, double[] sums) {
        Reals flux = block.sum.get(axis);
        int[] layers = block.position[axis];
        for (int i = 0; i < block.count(); i++) {
            sums[layers[i]] += flux.get(i);
        }
    }

    private double inWidePores(ElementBlock block, Reals values) {
        double sum = 0;
        for (int i = 0; i < block.count(); i++) {
            int s = block.from() + i;
            sum += (int) (grid.wide()[s >> 6] >>> s & 1) * values.get(i);
        }
        return sum;
    }

    private static double sumOfRoots(Reals squares, int count) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += Math.sqrt(squares.get(i));
        }
        return sum;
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
