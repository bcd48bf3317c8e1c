package org.permea.voxel;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.permea.core.Axis;
import org.permea.image.Shape;
import org.permea.linalg.DictionaryVector;
import org.permea.linalg.NetworkMultigrid;
import org.permea.linalg.Reals;

/**
 * An estimate of each element's permeability for the preconditioner and the initial guess, from the free velocity w
 * that a unit force gives with no pressure: σw − Δw = 1. It affects the rate of convergence, never the result.
 */
final class LocalPermeability {
    /**
     * The fraction of the free velocity that approximates the permeability between pores, where the pressure opposes.
     */
    private static final double SHARE = 0.3;

    private final Discretisation grid;
    /** For each axis, w at the velocity's degrees of freedom; null in Darcy flow. */
    private final Reals[] freeVelocities = new Reals[3];

    /** @param viscous a multigrid cycle for each velocity component */
    LocalPermeability(Discretisation grid, List<NetworkMultigrid.Cycle> viscous) {
        this.grid = grid;
        for (int axis = 0; axis < viscous.size(); axis++) {
            if (!grid.isIsotropic() || axis == grid.flowAxis()) {
                freeVelocities[axis] = freeVelocity(axis, viscous.get(axis));
            }
        }
        if (grid.isIsotropic()) {
            Arrays.fill(freeVelocities, freeVelocities[grid.flowAxis()]);
        }
    }

    private Reals freeVelocity(int axis, NetworkMultigrid.Cycle viscous) {
        Q1Element element = grid.problem().element();
        Reals load = grid.loop()
                .lump(grid.velocity(), element.cornerVolume(), grid.along(axis).coupling());
        Reals w = grid.precision().zeros(load.length());
        viscous.apply(load, w);
        return w;
    }

    /** The mean of w along the flow, weighted by itself, in the square of the elements' least spacing. */
    double typicalFreeVelocity() {
        Reals w = freeVelocities[grid.flowAxis()];
        double sum = grid.workers().sum(w.length(), (from, to) -> sum(w, from, to));
        Q1Element element = grid.problem().element();
        double spacing = IntStream.range(0, element.dimensions())
                .mapToDouble(element::spacing)
                .min()
                .orElseThrow();
        return grid.workers().sum(w.length(), (from, to) -> w.dot(w, from, to)) / sum / (spacing * spacing);
    }

    private static double sum(Reals values, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += values.get(i);
        }
        return sum;
    }

    /** Darcy flow through the permeability between pores. */
    Discretisation darcyFlow() {
        if (grid.components() == 0) {
            return grid;
        }
        DictionaryVector none = DictionaryVector.plain(new float[0]);
        ElementCoefficients[] coefficients = new ElementCoefficients[grid.coefficients().length];
        Arrays.setAll(coefficients, axis -> new ElementCoefficients(none, none, none, twelveTimes(axis)));
        return grid.darcy(coefficients);
    }

    private DictionaryVector twelveTimes(int axis) {
        float[] values = new float[grid.stream().count()];
        grid.loop().forEach(block -> {
            Reals k = of(block, axis, SHARE);
            for (int i = 0; i < block.count(); i++) {
                values[block.from() + i] = (float) (12 * k.get(i));
            }
        });
        return DictionaryVector.plain(values);
    }

    /**
     * δ + cw for each element of a block: the flux along an axis under a unit force. It is limited to the medium's
     * permeability, and is left in the block's first velocity mode.
     *
     * @param share the fraction of the free velocity that is taken for w
     */
    private Reals of(ElementBlock block, int axis, double share) {
        ElementCoefficients along = grid.along(axis);
        Reals k = block.velocity.get(0);
        if (freeVelocities[axis] == null) {
            k.fill(0, 0, block.count());
        } else {
            block.velocity.gatherSum(grid.velocity(), freeVelocities[axis]);
            Reals coupling = block.load(1, along.coupling());
            k.addProduct(0, share / grid.problem().element().corners(), coupling, k, 0, block.count());
            limit(k, coupling, along.drag().length() == 0 ? null : block.load(0, along.drag()), block.count());
        }
        k.combine(1, 1.0 / 12, block.load(0, along.twelveDelta()), 0, block.count());
        return k;
    }

    /** Keeps cw from 0 to c/σ, where the drag is σc, or null. */
    private static void limit(Reals flux, Reals coupling, Reals drag, int count) {
        for (int i = 0; i < count; i++) {
            if (flux.get(i) < 0) {
                flux.set(i, 0);
            } else if (drag != null && flux.get(i) * drag.get(i) > coupling.get(i) * coupling.get(i)) {
                flux.set(i, coupling.get(i) * coupling.get(i) / drag.get(i));
            }
        }
    }

    /** The force along an axis. It is uniform in Stokes flow, which has no layers of low permeability. */
    BodyForce force(Axis axis) {
        if (!grid.problem().hasPermeabilities()) {
            return BodyForce.uniform(grid, axis);
        }
        Shape shape = grid.stream().mask().shape();
        int layers = shape.along(axis);
        double[] sums = grid.loop().sum(layers + 1, (block, part) -> {
            Reals k = of(block, axis.ordinal(), 1);
            Reals twelveDelta = block.load(0, grid.along(axis.ordinal()).twelveDelta());
            block.locate();
            for (int i = 0; i < block.count(); i++) {
                part[block.position[axis.ordinal()][i]] += k.get(i);
                part[layers] += Math.max(0, k.get(i) - twelveDelta.get(i) / 12);
            }
        });
        double free = grid.problem().drag().viscous() ? sums[layers] / shape.voxels() : 0;
        return BodyForce.inSeries(axis, Arrays.copyOf(sums, layers), free);
    }
}
