package org.permea.fem;

/** The local scales of a stabilisation parameter: a region's diameter h, and its σ and ν. */
public record Scales(double h, double sigma, double nu) {
    /**
     * The stabilisation parameter δ of a pressure gradient or a residual. It is δ₀h²/ν for Stokes flow, and tends to
     * the 1/(2σ) of Masud and Hughes for Darcy flow.
     */
    public double delta(double delta0) {
        return 1 / (nu / (delta0 * h * h) + 2 * sigma);
    }
}
