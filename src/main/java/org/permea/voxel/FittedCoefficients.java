package org.permea.voxel;

import java.util.List;
import org.permea.core.Workers;
import org.permea.linalg.DictionaryVector;

/** The {@link ElementCoefficients} while they are computed and corrected. */
record FittedCoefficients(float[] viscosity, float[] coupling, float[] drag, float[] twelveDelta) {
    /** Below this λ, 1 − c cancels, and its series is exact in single precision. */
    private static final double SERIES_BELOW = 1e-2;
    /** Above this λ, the viscous term is negligible beside the drag in single precision. */
    private static final double DARCY_ABOVE = 12;

    /** @param permeability of each element along the axis, in m²; empty if all voxels are open */
    static FittedCoefficients of(
            FlowProblem problem, ElementStream stream, float[] indicator, float[] squaredLength, float[] permeability) {
        if (problem.drag().isNone()) {
            return new FittedCoefficients(indicator, indicator, new float[0], squaredLength);
        }
        int count = problem.drag().viscous() ? indicator.length : 0;
        FittedCoefficients all = new FittedCoefficients(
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
    FittedCoefficients withDeltaScaled(float[] shares, float[] indicator, Workers workers) {
        return new FittedCoefficients(viscosity, coupling, drag, product(shares, twelveDelta, indicator, workers));
    }

    float[] timesCoupling(float[] values, float[] indicator, Workers workers) {
        return product(values, coupling, indicator, workers);
    }

    /** Entry by entry. Where one factor is the indicator, it is the other's array. */
    private static float[] product(float[] first, float[] second, float[] indicator, Workers workers) {
        if (first == indicator || second == indicator) {
            return first == indicator ? second : first;
        }
        float[] product = new float[first.length];
        workers.forRanges(product.length, (from, to) -> {
            for (int s = from; s < to; s++) {
                product[s] = first[s] * second[s];
            }
        });
        return product;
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

    ElementCoefficients encoded(Workers workers) {
        List<float[]> arrays = List.of(viscosity, coupling == viscosity ? new float[0] : coupling, drag, twelveDelta);
        List<DictionaryVector> vectors = workers.map(arrays.size(), k -> DictionaryVector.of(arrays.get(k), workers));
        return new ElementCoefficients(
                vectors.get(0), vectors.get(coupling == viscosity ? 0 : 1), vectors.get(2), vectors.get(3));
    }
}
