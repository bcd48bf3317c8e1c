package org.permea.voxel;

import java.util.Arrays;
import java.util.BitSet;
import org.permea.core.Workers;
import org.permea.image.Opening;
import org.permea.linalg.GridPoints;
import org.permea.linalg.Precision;
import org.permea.linalg.Reals;

/**
 * Numbers the degrees of freedom of a flow problem, and builds its {@link Discretisation}. It also holds their grid
 * positions, which only the set-up needs, so it is dropped before the iteration starts.
 */
final class DofLayout {
    /**
     * No-slip corners point to dummy degrees of freedom, which stay 0, so that loops need no branch. Each slab has a
     * cache line of them, to avoid false sharing between threads.
     */
    private static final int DUMMIES_PER_SLAB = 16;

    private final FlowProblem problem;
    private final ElementStream stream;
    private final GridPoints pressurePoints;
    /** Null in Darcy flow. */
    private final GridPoints velocityPoints;

    private final float[] deltaFactors;
    private final Discretisation grid;

    DofLayout(FlowProblem problem, WallRule rule, Precision precision, Workers workers) {
        this.problem = problem;
        stream = new ElementStream(problem, workers);
        ElementLoop loop = new ElementLoop(stream, problem.element(), precision);
        VertexPatterns patterns = new VertexPatterns(problem.element(), rule);
        NodeNumbering[] numbered = new NodeNumbering[1];
        BitSet wide = new BitSet();
        workers.all(() -> numbered[0] = new NodeNumbering(problem, stream, patterns), () -> {
            if (!problem.hasPermeabilities()) {
                wide.or(stream.within(Opening.of(problem.pores()).refine(problem.refine())));
            }
        });
        NodeNumbering numbering = numbered[0];
        DofMap pressure = numbering.nodes();
        pressurePoints = numbering.points();
        float[] indicator = stream.indicator();
        float[] squaredLength =
                problem.drag().viscous() ? StabilisationLength.squared(problem, stream, indicator) : indicator;
        float[][] permeabilities = elementPermeabilities();
        ElementCoefficients[] coefficients = new ElementCoefficients[permeabilities.length];
        Arrays.setAll(
                coefficients,
                axis -> ElementCoefficients.of(problem, stream, indicator, squaredLength, permeabilities[axis]));
        if (!problem.drag().viscous()) {
            velocityPoints = null;
            deltaFactors = indicator;
            grid = new Discretisation(
                    problem, stream, loop, pressure, pressure, null, coefficients, new Reals[0], indicator, new BitSet(), wide);
            return;
        }

        VertexNeighbourhood neighbourhood = new VertexNeighbourhood(problem, numbering, indicator, permeabilities[0]);
        ConcaveCornerCorrection concaveCorners = new ConcaveCornerCorrection(neighbourhood, rule, workers);
        float[][] factors = new float[coefficients.length][];
        Arrays.setAll(factors, axis -> concaveCorners.deltaFactors(coefficients[axis].viscosity(), indicator));
        Arrays.setAll(coefficients, axis -> coefficients[axis].withDeltaScaled(factors[axis], indicator));
        deltaFactors = factors[0];
        NodalFriction friction = new NodalFriction(problem.element(), loop, neighbourhood, patterns);
        float[][] atVertices = new float[coefficients.length][];
        Arrays.setAll(atVertices, axis -> friction.apply(coefficients[axis], workers));
        int[] velocityDof = new int[pressure.count()];
        int count = numberVelocities(atVertices[0], velocityDof);
        velocityPoints = new GridPoints(new int[3 * count], pressurePoints.extent(), pressurePoints.spacing());
        float[][] atDofs = new float[atVertices.length][count];
        workers.forRanges(
                velocityDof.length, (from, to) -> copyToVelocityDofs(velocityDof, atVertices, atDofs, from, to));
        Reals[] frictions = new Reals[atDofs.length];
        Arrays.setAll(frictions, axis -> precision.of(atDofs[axis]));
        DofMap velocity = new DofMap(renumber(pressure.corners(), velocityDof), count);
        grid = new Discretisation(problem, stream, loop, pressure, pressure, velocity, coefficients, frictions, indicator, neighbourhood.porous(), wide);
    }

    /** In m²: one array for all axes, or one for each. Where all voxels are open, one empty array. */
    private float[][] elementPermeabilities() {
        return problem.drag()
                .permeabilities()
                .map(all -> all.squareMetres().stream().map(stream::fromVoxels).toArray(float[][]::new))
                .orElse(new float[1][0]);
    }

    /** Gives each node the index of its velocity, or −1 at a no-slip vertex. Returns the count, dummies included. */
    private int numberVelocities(float[] friction, int[] velocityDof) {
        int count = dummies();
        for (int node = 0; node < velocityDof.length; node++) {
            velocityDof[node] = friction[node] < Float.POSITIVE_INFINITY ? count++ : -1;
        }
        return count;
    }

    private void copyToVelocityDofs(int[] velocityDof, float[][] atVertices, float[][] atDofs, int from, int to) {
        for (int node = from; node < to; node++) {
            if (velocityDof[node] >= 0) {
                System.arraycopy(
                        pressurePoints.position(), 3 * node, velocityPoints.position(), 3 * velocityDof[node], 3);
                for (int axis = 0; axis < atDofs.length; axis++) {
                    atDofs[axis][velocityDof[node]] = atVertices[axis][node];
                }
            }
        }
    }

    private int[] renumber(int[] all, int[] velocityDof) {
        int[] corners = new int[all.length];
        stream.workers().forEach(stream.slabs(), slab -> {
            int end = 4 * stream.slabStart(slab + 1);
            for (int k = 4 * stream.slabStart(slab); k < end; k++) {
                corners[k] = Math.max(velocityDof[all[k]], DUMMIES_PER_SLAB * slab + k / 4 % DUMMIES_PER_SLAB);
            }
        });
        return corners;
    }

    Discretisation grid() {
        return grid;
    }

    /** The factor on each element's δ, from the {@link ConcaveCornerCorrection}. */
    float[] deltaFactors() {
        return deltaFactors;
    }

    /** How many leading velocity degrees of freedom are dummies. */
    int dummies() {
        return DUMMIES_PER_SLAB * stream.slabs();
    }

    GridPoints pressurePoints() {
        return pressurePoints;
    }

    GridPoints velocityPoints() {
        return velocityPoints;
    }

    /**
     * The Dirichlet nodes of one component: the tangential velocity at inlet and outlet, and the normal velocity on
     * symmetry planes. Sealed sides are no-slip walls, which have no degrees of freedom.
     */
    BitSet dirichletVelocities(int component) {
        BitSet fixed = new BitSet();
        if (component != grid.flowAxis() && !problem.periodic()) {
            fixed.or(velocityPoints.border(grid.flowAxis()));
            if (problem.continuesAcross(component)) {
                fixed.or(velocityPoints.border(component));
            }
        }
        return fixed;
    }

    BitSet dirichletPressures() {
        return problem.periodic() ? new BitSet() : pressurePoints.border(grid.flowAxis());
    }
}
