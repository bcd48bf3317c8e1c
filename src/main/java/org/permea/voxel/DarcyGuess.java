package org.permea.voxel;

import java.util.List;
import org.permea.linalg.BlockReals;
import org.permea.linalg.NetworkMultigrid;
import org.permea.linalg.Reals;

/**
 * An initial guess for the pressure: that of Darcy flow through the {@link LocalPermeability}. It holds back most of
 * the force, as the throats do, which would take MINRES several iterations to find. It is solved roughly, by
 * conjugate gradients, and a step costs about a third of such an iteration.
 */
final class DarcyGuess {
    /** The last step is the first that lowers Darcy's flow by no more than this share. */
    private static final double LAST_CHANGE = 0.05;

    private static final int MAX_STEPS = 10;

    private final Discretisation darcy;
    private final StokesSystem system;
    private final NetworkMultigrid.Cycle cycle;
    private final BlockReals vectors;

    /** @param cycle for the {@link DarcyOperator} */
    DarcyGuess(Discretisation darcy, NetworkMultigrid.Cycle cycle) {
        this.darcy = darcy;
        this.cycle = cycle;
        system = new StokesSystem(darcy);
        vectors = new BlockReals(darcy.workers());
    }

    /** The system is negative definite, so the steps go against the directions. */
    Reals pressure(BodyForce force) {
        List<Reals[]> all = darcy.workers().map(4, k -> darcy.zeros());
        Reals[] pressure = all.get(0);
        Reals[] residual = all.get(1);
        Reals[] direction = all.get(2);
        Reals[] work = all.get(3);
        double flow = system.rightHandSide(force, residual);
        double lastSquare = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MAX_STEPS; step++) {
            cycle.apply(residual[0], work[0]);
            double square = vectors.dot(residual, work);
            combine(direction, square / lastSquare, 1, work);
            system.multiply(0, work, 1, direction);
            double length = square / vectors.dot(direction, work);
            // Where no force is left to hold back, as in a straight tube, the step is 0 over 0.
            if (!(length < 0 && Double.isFinite(length))) {
                break;
            }
            combine(pressure, 1, length, direction);
            flow += length * square;
            if (-length * square <= LAST_CHANGE * flow) {
                break;
            }
            combine(residual, 1, -length, work);
            lastSquare = square;
        }
        return pressure[0];
    }

    private void combine(Reals[] y, double alpha, double beta, Reals[] x) {
        vectors.forRanges(y, (field, from, to) -> y[field].combine(alpha, beta, x[field], from, to));
    }
}
