package org.permea.image.fibres;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The model of one bright fibre in an image: an ellipse under a Gaussian blur, with grey levels of its own for itself
 * and for the resin around it. The image is resin + contrast × the coverage by all fibres, so the light that a
 * neighbour spills into a narrow gap does not move this fibre's edge.
 */
final class BlurredFibre {
    static final int X = 0;
    static final int Y = 1;
    static final int RADIUS = 2;
    static final int E1 = 3;
    static final int E2 = 4;
    static final int BLUR = 5;
    static final int RESIN = 6;
    static final int CONTRAST = 7;
    static final int PARAMETERS = 8;

    /** The profile of an edge is cut off at this many standard deviations of the blur. */
    private static final double TAIL = 3;

    private static final int STEPS = 256;
    private static final double[] DENSITY = new double[STEPS + 2];
    private static final double[] CUMULATIVE = new double[STEPS + 2];
    private static final double MIN_BLUR = 0.5;
    private static final double MAX_ELONGATION = 0.45;

    static {
        for (int k = 0; k < DENSITY.length; k++) {
            DENSITY[k] = Math.exp(-Math.pow(TAIL * (2.0 * k / STEPS - 1), 2) / 2) / Math.sqrt(2 * Math.PI);
            CUMULATIVE[k] = k == 0 ? 0 : CUMULATIVE[k - 1] + DENSITY[k - 1] + DENSITY[k];
        }
        double whole = CUMULATIVE[STEPS];
        for (int k = 0; k < DENSITY.length; k++) {
            CUMULATIVE[k] /= whole;
        }
    }

    /**
     * A Student's t prior on each parameter but the position, which holds fibres that the image barely determines.
     *
     * @param noise the root mean square residual of a typical fibre
     */
    record Prior(double[] mean, double[] spread, double noise) {
        /** The noise of a smoothed image is correlated over about this many pixels. */
        private static final double CORRELATED_PIXELS = 6;

        /** The degrees of freedom of the distribution. Its long tails let a fibre differ where the image says so. */
        private static final double FREEDOM = 4;

        /** Lowers the weight of a pixel that is far from the model, as in a scratch or a pit. */
        double cauchyWeight(double error) {
            double outlier = Math.max(3 * noise, 0.3 * mean[CONTRAST]);
            return 1 / (1 + error * error / (outlier * outlier));
        }

        double weight(int parameter, double value) {
            double deviation = parameter < RADIUS ? 0 : value - mean[parameter];
            return CORRELATED_PIXELS
                    * noise
                    * noise
                    / (Math.pow(spread[parameter], 2) + deviation * deviation / FREEDOM);
        }
    }

    private final double[] parameters;
    private double residual;
    private double visible;

    BlurredFibre(Ellipse start, double blur, double resin, double contrast) {
        parameters = new double[] {start.x(), start.y(), start.radius(), start.e1(), start.e2(), blur, resin, contrast};
    }

    double get(int parameter) {
        return parameters[parameter];
    }

    /** Its own grey value. */
    double level() {
        return get(RESIN) + get(CONTRAST);
    }

    /** The root mean square residual around its edge, before the last step. */
    double residual() {
        return residual;
    }

    /** The fraction of its area that lies in the specimen. */
    double visible() {
        return visible;
    }

    Ellipse outline() {
        return new Ellipse(get(X), get(Y), get(RADIUS), get(E1), get(E2));
    }

    /** How far a pixel lies inside the half-level contour, in blurs. That contour is σ²/2r inside a convex edge. */
    private double depth(Ellipse outline, int x, int y) {
        return -outline.distance(x + 0.5, y + 0.5) / get(BLUR) - get(BLUR) / (2 * get(RADIUS));
    }

    private static double lookUp(double[] table, double depth) {
        double place = (Math.min(depth, TAIL) / TAIL + 1) * STEPS / 2;
        int below = (int) place;
        return table[below] + (place - below) * (table[below + 1] - table[below]);
    }

    /** Adds its coverage, times a sign, to that of all fibres. */
    void paint(GreyImage coverage, int sign) {
        Ellipse outline = outline();
        outline.forEachPixel(TAIL * get(BLUR), coverage.nx(), coverage.ny(), (x, y) -> {
            double depth = depth(outline, x, y);
            if (depth > -TAIL) {
                coverage.add(x, y, sign * lookUp(CUMULATIVE, depth));
            }
        });
    }

    /** Adds the derivatives of its coverage by its radius and by its blur. */
    void paintSlopes(GreyImage byRadius, GreyImage byBlur) {
        Ellipse outline = outline();
        outline.forEachPixel(TAIL * get(BLUR), byBlur.nx(), byBlur.ny(), (x, y) -> {
            double depth = depth(outline, x, y);
            if (Math.abs(depth) < TAIL) {
                double edge = lookUp(DENSITY, depth) / get(BLUR);
                byRadius.add(x, y, edge);
                byBlur.add(x, y, -edge * (depth + get(BLUR) / get(RADIUS)));
            }
        });
    }

    /** Its own pixels, and those of the resin around it. */
    void forEachFittedPixel(GreyImage image, Ellipse.PixelVisitor visitor) {
        Ellipse outline = outline();
        double margin = 2 * get(BLUR) + 1;
        double limit = Math.pow(get(RADIUS) + margin, 2);
        outline.forEachPixel(margin, image.nx(), image.ny(), (x, y) -> {
            double dx = x + 0.5 - outline.x();
            double dy = y + 0.5 - outline.y();
            if (outline.product(dx, dy, dx, dy) < limit && image.has(x, y)) {
                visitor.visit(x, y);
            }
        });
    }

    /** How the image's gradient along its edge agrees with the model's. No prior enters this. */
    EdgeMatch match(GreyImage image, GreyImage coverage) {
        Ellipse outline = outline();
        EdgeMatch match = new EdgeMatch();
        outline.forEachPixel(TAIL * get(BLUR), image.nx(), image.ny(), (x, y) -> {
            double depth = depth(outline, x, y);
            if (Math.abs(depth) < TAIL) {
                match.add(image, coverage, x, y, lookUp(DENSITY, depth));
            }
        });
        return match;
    }

    /** One Gauss-Newton step with Cauchy weights, with all other fibres held. It keeps the coverage up to date. */
    void improve(GreyImage image, GreyImage coverage, Prior prior) {
        Ellipse outline = outline();
        NormalEquations equations = new NormalEquations(prior);
        forEachFittedPixel(image, (x, y) -> equations.add(outline, x, y, image.at(x, y), coverage.at(x, y)));
        residual = Math.sqrt(equations.squares / Math.max(1, equations.pixels));
        visible = equations.inside / (Math.PI * get(RADIUS) * get(RADIUS));
        double[] step = equations.solve();
        paint(coverage, -1);
        // The linearisation holds while the edge moves by less than the blur.
        double shift = Math.hypot(step[X], step[Y])
                + Math.abs(step[RADIUS])
                + Math.abs(step[BLUR])
                + get(RADIUS) * Math.hypot(step[E1], step[E2]);
        change(step, Math.min(1, 1.2 * get(BLUR) / shift));
        paint(coverage, 1);
    }

    /** Takes a part of a step, within the bounds of the parameters. */
    void change(double[] step, double part) {
        for (int k = 0; k < PARAMETERS; k++) {
            parameters[k] += part * step[k];
        }
        parameters[RADIUS] = Math.max(1, get(RADIUS));
        parameters[BLUR] = Math.max(MIN_BLUR, Math.min(get(BLUR), 0.6 * get(RADIUS)));
        double excess = Math.max(1, Math.hypot(get(E1), get(E2)) / MAX_ELONGATION);
        parameters[E1] /= excess;
        parameters[E2] /= excess;
    }

    private final class NormalEquations {
        private final double[] matrix = new double[PARAMETERS * PARAMETERS];
        private final double[] right = new double[PARAMETERS];
        private final double[] slopes = new double[PARAMETERS];
        private final Prior prior;
        private double squares;
        private int pixels;
        private double inside;

        NormalEquations(Prior prior) {
            this.prior = prior;
        }

        /** The slopes are those of a nearly round fibre. That slows the convergence a little, and biases nothing. */
        void add(Ellipse outline, int x, int y, double value, double covered) {
            double depth = depth(outline, x, y);
            double error = value - get(RESIN) - get(CONTRAST) * Math.min(1, covered);
            double dx = x + 0.5 - outline.x();
            double dy = y + 0.5 - outline.y();
            double length = Math.sqrt(dx * dx + dy * dy) + 1e-9;
            boolean onEdge = Math.abs(depth) < TAIL;
            double edge = onEdge ? get(CONTRAST) * lookUp(DENSITY, depth) / get(BLUR) : 0;
            slopes[X] = edge * dx / length;
            slopes[Y] = edge * dy / length;
            slopes[RADIUS] = edge;
            slopes[E1] = edge * (dx * dx - dy * dy) / length;
            slopes[E2] = edge * 2 * dx * dy / length;
            slopes[BLUR] = -edge * (depth + get(BLUR) / get(RADIUS));
            slopes[RESIN] = 1;
            slopes[CONTRAST] = Math.min(1, covered);
            double weight = prior.cauchyWeight(error);
            for (int i = onEdge ? 0 : RESIN; i < PARAMETERS; i++) {
                double weighted = weight * slopes[i];
                right[i] += weighted * error;
                for (int j = i; j < PARAMETERS; j++) {
                    matrix[i * PARAMETERS + j] += weighted * slopes[j];
                }
            }
            squares += error * error;
            pixels++;
            inside += depth > -TAIL ? lookUp(CUMULATIVE, depth) : 0;
        }

        double[] solve() {
            for (int i = 0; i < PARAMETERS; i++) {
                double weight = prior.weight(i, get(i));
                matrix[i * PARAMETERS + i] += weight;
                right[i] += i < RADIUS ? 0 : weight * (prior.mean[i] - get(i));
                for (int j = 0; j < i; j++) {
                    matrix[i * PARAMETERS + j] = matrix[j * PARAMETERS + i];
                }
            }
            DMatrixRMaj step = new DMatrixRMaj(PARAMETERS, 1);
            boolean solved = CommonOps_DDRM.solveSPD(
                    DMatrixRMaj.wrap(PARAMETERS, PARAMETERS, matrix), DMatrixRMaj.wrap(PARAMETERS, 1, right), step);
            return solved ? step.data : new double[PARAMETERS];
        }
    }
}
