package org.permea.voxel;

/**
 * The coefficients of each element in the equations along one axis; 0 for padding. They are exponentially fitted, so
 * that a linear element is nodally exact for σu − u″ = f. With λ = h√σ/2 they run from Stokes flow at λ = 0 to Darcy's
 * law at λ = ∞.
 *
 * @param viscosity 2λ/sinh 2λ
 * @param coupling c = tanh λ/λ, the share of the flux that the nodes' velocity carries
 * @param drag σc, which is lumped at the nodes; empty in Stokes flow
 * @param twelveDelta 12δ with δ = (1 − c)/σ: h² in open pore, and 12k in a tight medium
 */
record ElementCoefficients(float[] viscosity, float[] coupling, float[] drag, float[] twelveDelta) {
    /** Below this λ, 1 − c cancels, and its series is exact in single precision. */
    private static final double SERIES_BELOW = 1e-2;
    /** Above this λ, the viscous term is negligible beside the drag in single precision. */
    private static final double DARCY_ABOVE = 12;

    /** @param permeability of each element along the axis, in m²; empty if all voxels are open */
    static ElementCoefficients of(
            FlowProblem problem, ElementStream stream, float[] indicator, float[] squaredLength, float[] permeability) {
        if (problem.drag().isNone()) {
            return new ElementCoefficients(indicator, indicator, new float[0], squaredLength);
        }
        int count = problem.drag().viscous() ? indicator.length : 0;
        ElementCoefficients all = new ElementCoefficients(
                new float[count], new float[count], new float[count], new float[indicator.length]);
        double area = problem.elementArea();
        double ofPlates = Drag.ofPlates(problem.drag().depthMetres(), area);
        stream.workers().forRanges(indicator.length, (from, to) -> {
            for (int s = from; s < to; s++) {
                if (indicator[s] > 0) {
                    all.set(s, ofPlates + (permeability.length == 0 ? 0 : area / permeability[s]), squaredLength[s]);
                }
            }
        });
        return all;
    }

    private void set(int s, double sigma, double squaredLength) {
        if (coupling.length == 0) {
            twelveDelta[s] = (float) (12 / sigma);
            return;
        }
        double lambda = Math.sqrt(sigma * squaredLength) / 2;
        double c = lambda == 0 ? 1 : lambda > DARCY_ABOVE ? 1 / lambda : Math.tanh(lambda) / lambda;
        viscosity[s] = (float) (lambda == 0 ? 1 : lambda > DARCY_ABOVE ? 0 : 2 * lambda / Math.sinh(2 * lambda));
        coupling[s] = (float) c;
        drag[s] = (float) (sigma * c);
        twelveDelta[s] =
                (float) (lambda < SERIES_BELOW ? squaredLength * (1 - 0.4 * lambda * lambda) : 12 * (1 - c) / sigma);
    }

    /** The same coefficients with each δ multiplied by a factor. */
    ElementCoefficients withDeltaScaled(float[] shares, float[] indicator) {
        if (twelveDelta == indicator || shares == indicator) {
            return new ElementCoefficients(viscosity, coupling, drag, shares == indicator ? twelveDelta : shares);
        }
        float[] scaled = new float[shares.length];
        for (int s = 0; s < scaled.length; s++) {
            scaled[s] = shares[s] * twelveDelta[s];
        }
        return new ElementCoefficients(viscosity, coupling, drag, scaled);
    }

    /**
     * Scales an element's coupling c. δ takes over the flux that the rest of c would carry in the Darcy limit. The drag
     * follows, as the medium now sees only that share of the nodes' velocity.
     */
    void scaleCoupling(int element, float share) {
        twelveDelta[element] *= 1 + coupling[element] * (1 - share);
        coupling[element] *= share;
        drag[element] *= share * share;
    }

    double delta(int element) {
        return twelveDelta[element] / 12.0;
    }

    /**
     * δ + cw: the flux under a unit force, where the nodal velocity is w. It is limited to the medium's permeability.
     */
    double permeability(int element, double w) {
        if (!(w > 0) || twelveDelta[element] == 0) {
            return delta(element);
        }
        double limit = drag.length == 0 || drag[element] == 0
                ? Double.POSITIVE_INFINITY
                : (double) coupling[element] / drag[element];
        return delta(element) + coupling[element] * Math.min(w, limit);
    }
}
