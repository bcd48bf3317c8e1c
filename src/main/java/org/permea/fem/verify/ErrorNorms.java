package org.permea.fem.verify;

import static org.permea.fem.Term.grad;

import java.util.Arrays;
import java.util.List;
import org.permea.core.Workers;
import org.permea.fem.Flow;
import org.permea.fem.Term;

/** The error norms of a solution against a manufactured one. */
final class ErrorNorms {
    private ErrorNorms() {}

    /** u_l2, u_h1 (the gradient's, cell by cell), p_l2, and p_boundary, the pressure's L2 error on the boundary. */
    static List<Measure> of(Flow flow, ManufacturedSolution exact, Workers workers) {
        int d = flow.mesh().dimension();
        int size = d + d * d + 1;
        double[] squares = flow.overCells(
                k -> {
                    Term state = k.known(exact::state);
                    return k.squareIntegral(Term.stack(
                            Term.stack(k.u(), grad(k.u()), k.pressure()).minus(state), state));
                },
                workers);
        double[] onBoundary =
                flow.overBorders(e -> e.squareIntegral(e.pressure().minus(e.knownScalar(exact::pressure))), workers);
        double velocity = norm(squares, size, d);
        double gradient = norm(squares, size + d, d * d);
        double pressure = norm(squares, 2 * size - 1, 1);
        // The algebraic error is oscillatory, and so is larger in a gradient or a pressure.
        return List.of(
                Measure.error("u_l2", norm(squares, 0, d), velocity),
                Measure.error("u_h1", norm(squares, d, d * d), 100 * (velocity + gradient)),
                Measure.error("p_l2", norm(squares, size - 1, 1), 100 * pressure),
                Measure.error("p_boundary", Math.sqrt(onBoundary[0]), 1000 * pressure));
    }

    private static double norm(double[] squares, int from, int count) {
        return Math.sqrt(Arrays.stream(squares, from, from + count).sum());
    }
}
