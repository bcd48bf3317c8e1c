package org.permea.voxel;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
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
        DofMap vertices = numbering.nodes();
        float[] indicator = stream.indicator();
        float[][] permeabilities = elementPermeabilities();
        Optional<VertexElements> around =
                problem.drag().permeabilities().map(all -> new VertexElements(stream, vertices, indicator));
        PressureSplit pressure = around.map(
                        elements -> PressureSplit.of(problem, numbering, elements, permeabilities, workers))
                .orElseGet(() -> PressureSplit.none(numbering));
        pressurePoints = pressure.points();
        ElementCoefficients[] coefficients = coefficients(indicator, permeabilities);
        DofMap velocity = null;
        Reals[] frictions = new Reals[problem.drag().viscous() ? coefficients.length : 0];
        if (problem.drag().viscous()) {
            VertexNeighbourhood neighbourhood = new VertexNeighbourhood(problem, numbering, around);
            deltaFactors = correct(coefficients, new ConcaveCornerCorrection(neighbourhood, rule, workers), indicator);
            NodalFriction friction = new NodalFriction(problem.element(), loop, neighbourhood, patterns);
            float[][] atVertices = new float[coefficients.length][];
            Arrays.setAll(atVertices, axis -> friction.apply(coefficients[axis], workers));
            int[] velocityDof = new int[vertices.count()];
            int count = numberVelocities(atVertices[0], velocityDof);
            velocityPoints = new GridPoints(new int[3 * count], pressurePoints.extent(), pressurePoints.spacing());
            float[][] atDofs = new float[atVertices.length][count];
            workers.forRanges(
                    velocityDof.length,
                    (from, to) -> copyToVelocityDofs(velocityDof, numbering.points(), atVertices, atDofs, from, to));
            Arrays.setAll(frictions, axis -> precision.of(atDofs[axis]));
            velocity = new DofMap(renumber(vertices.corners(), velocityDof), count);
        } else {
            velocityPoints = null;
            deltaFactors = indicator;
        }
        // Only the wall shear needs the vertices, which take memory of their own once a pressure is split.
        DofMap kept = problem.shearRegion().isPresent() ? vertices : null;
        grid = new Discretisation(
                problem,
                stream,
                loop,
                kept,
                pressure.dofs(),
                pressure.links(),
                velocity,
                coefficients,
                frictions,
                indicator,
                porous(permeabilities[0]),
                wide);
    }

    private ElementCoefficients[] coefficients(float[] indicator, float[][] permeabilities) {
        ElementCoefficients[] coefficients = new ElementCoefficients[permeabilities.length];
        Arrays.setAll(coefficients, axis -> {
            float[] squaredLength = problem.drag().viscous()
                    ? StabilisationLength.squared(problem, stream, indicator, permeabilities[axis])
                    : indicator;
            return ElementCoefficients.of(problem, stream, indicator, squaredLength, permeabilities[axis]);
        });
        return coefficients;
    }

    /** Replaces the coefficients by corrected ones, and returns the factors on δ along x. */
    private static float[] correct(
            ElementCoefficients[] coefficients, ConcaveCornerCorrection correction, float[] indicator) {
        float[][] factors = new float[coefficients.length][];
        Arrays.setAll(factors, axis -> correction.deltaFactors(coefficients[axis].viscosity(), indicator));
        Arrays.setAll(coefficients, axis -> coefficients[axis].withDeltaScaled(factors[axis], indicator));
        return factors[0];
    }

    private static BitSet porous(float[] permeability) {
        BitSet porous = new BitSet(permeability.length);
        for (int s = 0; s < permeability.length; s++) {
            porous.set(s, permeability[s] > 0 && Float.isFinite(permeability[s]));
        }
        return porous;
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

    private void copyToVelocityDofs(
            int[] velocityDof, GridPoints vertices, float[][] atVertices, float[][] atDofs, int from, int to) {
        for (int node = from; node < to; node++) {
            if (velocityDof[node] >= 0) {
                System.arraycopy(vertices.position(), 3 * node, velocityPoints.position(), 3 * velocityDof[node], 3);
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
