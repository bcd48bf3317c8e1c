package org.permea.voxel;

import java.util.BitSet;
import org.permea.core.Axis;
import org.permea.image.Mask;
import org.permea.image.Permeabilities;

/**
 * The weights of each element in the equations along one axis, and 0 in each gap. They are those with which a linear
 * element is exact for σu − u″ = f. With λ = h√σ/2 they run from Stokes flow at λ = 0 to Darcy's law at λ = ∞.
 *
 * @param viscosity 2λ/sinh 2λ
 * @param coupling c = tanh λ/λ, the share of the flux that the nodes' velocity carries
 * @param drag σc, which is lumped at the nodes; empty in Stokes flow
 * @param twelveDelta 12δ with δ = (1 − c)/σ: h² in open pore, and 12k in a tight medium
 */
record Coefficients(float[] viscosity, float[] coupling, float[] drag, float[] twelveDelta) {
    /** Below this λ, 1 − c has lost too many digits, and its series is exact to 32 bits. */
    private static final double SMALL = 1e-2;
    /** From this λ on, the viscosity is below the drag by more than 32 bits. */
    private static final double LARGE = 12;

    static Coefficients of(FlowProblem problem, Sections sections, float[] ones, float[] squaredEdge, Axis axis) {
        if (problem.drag().isNone()) {
            return new Coefficients(ones, ones, new float[0], squaredEdge);
        }
        float[] permeability = problem.drag()
                .permeabilities()
                .map(all -> onElements(problem, sections, all.along(axis)))
                .orElse(null);
        int count = problem.drag().viscous() ? ones.length : 0;
        Coefficients all =
                new Coefficients(new float[count], new float[count], new float[count], new float[ones.length]);
        double area = problem.elementArea();
        double ofPlates = 12 * area / Math.pow(problem.drag().depthMetres(), 2);
        sections.workers().forRanges(ones.length, (from, to) -> {
            for (int s = from; s < to; s++) {
                if (ones[s] > 0) {
                    all.set(s, ofPlates + (permeability == null ? 0 : area / permeability[s]), squaredEdge[s]);
                }
            }
        });
        return all;
    }

    private void set(int s, double sigma, double squaredEdge) {
        if (coupling.length == 0) {
            twelveDelta[s] = (float) (12 / sigma);
            return;
        }
        double lambda = Math.sqrt(sigma * squaredEdge) / 2;
        double c = lambda == 0 ? 1 : lambda > LARGE ? 1 / lambda : Math.tanh(lambda) / lambda;
        viscosity[s] = (float) (lambda == 0 ? 1 : lambda > LARGE ? 0 : 2 * lambda / Math.sinh(2 * lambda));
        coupling[s] = (float) c;
        drag[s] = (float) (sigma * c);
        twelveDelta[s] = (float) (lambda < SMALL ? squaredEdge * (1 - 0.4 * lambda * lambda) : 12 * (1 - c) / sigma);
    }

    /** With a share of each δ. */
    Coefficients keeping(float[] shares, float[] ones) {
        if (twelveDelta == ones || shares == ones) {
            return new Coefficients(viscosity, coupling, drag, shares == ones ? twelveDelta : shares);
        }
        float[] less = new float[shares.length];
        for (int s = 0; s < less.length; s++) {
            less[s] = shares[s] * twelveDelta[s];
        }
        return new Coefficients(viscosity, coupling, drag, less);
    }

    /** Keeps a share of an element's coupling. δ takes over the flux that the rest would carry in a tight medium. */
    void weaken(int element, float share) {
        twelveDelta[element] *= 1 + coupling[element] * (1 - share);
        coupling[element] *= share;
    }

    double delta(int element) {
        return twelveDelta[element] / 12.0;
    }

    /** The element's permeability where the velocity under a unit force is w, which is never above its medium's. */
    double permeability(int element, double w) {
        if (!(w > 0) || twelveDelta[element] == 0) {
            return delta(element);
        }
        double most = drag.length == 0 ? Double.POSITIVE_INFINITY : (double) coupling[element] / drag[element];
        return delta(element) + coupling[element] * Math.min(w, most);
    }

    /** The elements that are not open pore. */
    static BitSet porous(FlowProblem problem, Sections sections, Permeabilities all) {
        float[] permeability = onElements(problem, sections, all.along(Axis.X));
        BitSet porous = new BitSet(permeability.length);
        for (int s = 0; s < permeability.length; s++) {
            porous.set(s, permeability[s] > 0 && Float.isFinite(permeability[s]));
        }
        return porous;
    }

    private static float[] onElements(FlowProblem problem, Sections sections, float[] byVoxel) {
        Mask voxels = problem.pores();
        Mask elements = sections.mask();
        int refine = problem.refine();
        int ny = elements.shape().ny();
        float[] values = new float[sections.count()];
        sections.workers().forRanges(elements.shape().rows(), 256, (from, to) -> {
            for (int row = from; row < to; row++) {
                int shift = voxels.firstRun(row % ny / refine + voxels.shape().ny() * (row / ny / refine))
                        - elements.firstRun(row);
                for (int run = elements.firstRun(row); run < elements.firstRun(row + 1); run++) {
                    for (int i = 0; i < elements.end(run) - elements.start(run); i++) {
                        values[sections.first(run) + i] = byVoxel[(int) voxels.firstVoxel(run + shift) + i / refine];
                    }
                }
            }
        });
        return values;
    }
}
