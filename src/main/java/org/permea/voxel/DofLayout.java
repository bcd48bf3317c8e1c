package org.permea.voxel;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.permea.core.Workers;
import org.permea.image.Opening;
import org.permea.linalg.DictionaryVector;
import org.permea.linalg.GridPositions;
import org.permea.linalg.Precision;

/**
 * Numbers the degrees of freedom of a flow problem, and builds its {@link Discretisation}. It also holds their grid
 * positions, which only the set-up needs, so it is dropped before the iteration starts.
 */
final class DofLayout {
    private final FlowProblem problem;
    private final Workers workers;
    private final ElementStream stream;
    private final GridPositions pressurePoints;
    /** Null in Darcy flow. */
    private GridPositions velocityPoints;

    private int dummies;

    /** Null where they are 12δ, as for Stokes flow on cubes. */
    private DictionaryVector massWeights;

    private final Discretisation grid;

    /** What is known of the elements without their nodes. */
    private record Medium(float[] indicator, float[][] permeabilities, FittedCoefficients[] coefficients) {}

    DofLayout(FlowProblem problem, WallRule rule, Precision precision, Workers workers) {
        this.problem = problem;
        this.workers = workers;
        stream = new ElementStream(problem, workers);
        ElementLoop loop = new ElementLoop(stream, problem.element(), precision);
        VertexPatterns patterns = new VertexPatterns(problem.element(), rule);
        NodeNumbering[] numbered = new NodeNumbering[1];
        Medium[] medium = new Medium[1];
        long[][] wide = new long[1][];
        workers.all(
                () -> numbered[0] = new NodeNumbering(problem, stream, patterns),
                () -> wide[0] = wideElements(),
                () -> medium[0] = medium());
        NodeNumbering numbering = numbered[0];
        DofMap vertices = new DofMap(new PackedCorners(stream, numbering.corners()), numbering.count());
        float[] indicator = medium[0].indicator;
        float[][] permeabilities = medium[0].permeabilities;
        Optional<VertexElements> around =
                problem.drag().permeabilities().map(all -> new VertexElements(numbering, indicator, workers));
        PressureSplit pressure = around.flatMap(
                        elements -> PressureSplit.of(problem, stream, numbering, elements, permeabilities))
                .orElseGet(() -> new PressureSplit(vertices, numbering.points(), ContactLinks.none(workers)));
        pressurePoints = pressure.points();
        FittedCoefficients[] fitted = medium[0].coefficients;
        DofMap velocity = null;
        DictionaryVector[] frictions = new DictionaryVector[problem.drag().viscous() ? fitted.length : 0];
        if (problem.drag().viscous()) {
            VertexNeighbourhood neighbourhood = new VertexNeighbourhood(problem, numbering, around, workers);
            float[][] atVertices = applyWalls(neighbourhood, rule, patterns, medium[0]);
            VelocityNumbering velocities = new VelocityNumbering(stream, numbering.points(), atVertices);
            velocity = velocities.dofs(vertices);
            velocityPoints = velocities.points();
            dummies = velocities.dummies();
            Arrays.setAll(frictions, axis -> DictionaryVector.of(velocities.friction(axis), workers));
        }
        ElementCoefficients[] coefficients = new ElementCoefficients[fitted.length];
        Arrays.setAll(coefficients, axis -> fitted[axis].encoded(workers));
        grid = new Discretisation(
                problem,
                stream,
                loop,
                vertices,
                pressure.dofs(),
                pressure.links(),
                velocity,
                coefficients,
                frictions,
                problem.drag().isNone() ? coefficients[0].viscosity() : DictionaryVector.of(indicator, workers),
                porous(permeabilities[0]),
                wide[0]);
    }

    private long[] wideElements() {
        return problem.hasPermeabilities()
                ? new long[Workers.pieces(stream.count(), Long.SIZE)]
                : stream.within(Opening.of(problem.pores()).refine(problem.refine()));
    }

    private Medium medium() {
        float[] indicator = stream.indicator();
        float[][] permeabilities = elementPermeabilities();
        FittedCoefficients[] coefficients = new FittedCoefficients[permeabilities.length];
        Arrays.setAll(coefficients, axis -> {
            float[] squaredLength = problem.drag().viscous()
                    ? StabilisationLength.squared(problem, stream, indicator, permeabilities[axis])
                    : indicator;
            return FittedCoefficients.of(problem, stream, indicator, squaredLength, permeabilities[axis]);
        });
        return new Medium(indicator, permeabilities, coefficients);
    }

    /** Corrects the medium's coefficients, and returns the friction at each node, for all axes or for each. */
    private float[][] applyWalls(
            VertexNeighbourhood neighbourhood, WallRule rule, VertexPatterns patterns, Medium medium) {
        FittedCoefficients[] fitted = medium.coefficients;
        ConcaveCornerCorrection correction = new ConcaveCornerCorrection(neighbourhood, rule, workers);
        NodalFriction friction = new NodalFriction(problem.element(), neighbourhood, patterns, workers);
        float[][] atVertices = new float[fitted.length][];
        if (neighbourhood.isUniform()) {
            // Here the friction leaves the coefficients as they are, and the correction changes only δ.
            FittedCoefficients uncorrected = fitted[0];
            workers.all(
                    () -> correct(fitted, correction, medium.indicator),
                    () -> atVertices[0] = friction.apply(uncorrected));
        } else {
            correct(fitted, correction, medium.indicator);
            Arrays.setAll(atVertices, axis -> friction.apply(fitted[axis]));
        }
        return atVertices;
    }

    /** Replaces the coefficients by corrected ones, and sets the weights of the mass from those along x. */
    private void correct(FittedCoefficients[] coefficients, ConcaveCornerCorrection correction, float[] indicator) {
        for (int axis = 0; axis < coefficients.length; axis++) {
            float[] factors = correction.deltaFactors(coefficients[axis].viscosity(), indicator);
            float[] weights = axis == 0 ? coefficients[0].timesCoupling(factors, indicator, workers) : null;
            coefficients[axis] = coefficients[axis].withDeltaScaled(factors, indicator, workers);
            if (axis == 0 && weights != coefficients[0].twelveDelta()) {
                // With a drag, the nodal friction goes on to change the couplings.
                massWeights = DictionaryVector.of(problem.drag().isNone() ? weights : weights.clone(), workers);
            }
        }
    }

    private BitSet porous(float[] permeability) {
        return workers.select(permeability.length, s -> permeability[s] > 0 && Float.isFinite(permeability[s]));
    }

    /** In m²: one array for all axes, or one for each. Where all voxels are open, one empty array. */
    private float[][] elementPermeabilities() {
        return problem.drag()
                .permeabilities()
                .map(all -> all.squareMetres().stream().map(stream::fromVoxels).toArray(float[][]::new))
                .orElse(new float[1][0]);
    }

    Discretisation grid() {
        return grid;
    }

    /**
     * The weight of each element in the mass that approximates the Schur complement of viscous flow. In a concave
     * corner only δ controls the pressure, so it has the same factor as that. It also has the coupling c, or a tight
     * element would stiffen the corner of an open pore beside it.
     */
    DictionaryVector massWeights() {
        return massWeights == null ? grid.along(0).twelveDelta() : massWeights;
    }

    /** How many leading velocity degrees of freedom are dummies. */
    int dummies() {
        return dummies;
    }

    GridPositions pressurePoints() {
        return pressurePoints;
    }

    GridPositions velocityPoints() {
        return velocityPoints;
    }

    /**
     * The Dirichlet nodes of one component: the tangential velocity at inlet and outlet, and the normal velocity on
     * symmetry planes. Sealed sides are no-slip walls, which have no degrees of freedom.
     */
    BitSet dirichletVelocities(int component) {
        BitSet fixed = new BitSet();
        if (component != grid.flowAxis() && !problem.periodic()) {
            fixed.or(velocityPoints.border(grid.flowAxis(), workers));
            if (problem.continuesAcross(component)) {
                fixed.or(velocityPoints.border(component, workers));
            }
        }
        return fixed;
    }

    BitSet dirichletPressures() {
        return problem.periodic() ? new BitSet() : pressurePoints.border(grid.flowAxis(), workers);
    }
}
