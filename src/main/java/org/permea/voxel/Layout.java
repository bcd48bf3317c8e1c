package org.permea.voxel;

import java.util.Arrays;
import java.util.BitSet;
import org.permea.core.Axis;
import org.permea.core.Workers;
import org.permea.image.Opening;
import org.permea.linalg.GridPoints;
import org.permea.linalg.Precision;
import org.permea.linalg.Reals;

/**
 * Lays out the unknowns of a flow problem. It also knows where they are, which takes memory that only the set-up may.
 */
final class Layout {
    /**
     * Corners whose velocity is pinned point to spare unknowns, which stay 0, so that loops need no branch. Each slab
     * has a cache line of them: one for all would make every thread wait on it.
     */
    private static final int SPARES_PER_SLAB = 16;

    private final FlowProblem problem;
    private final Sections sections;
    private final GridPoints pressurePoints;
    /** Null in Darcy flow. */
    private final GridPoints velocityPoints;

    private final float[] keptByNooks;
    private final Discretisation grid;

    Layout(FlowProblem problem, WallRule rule, Precision precision, Workers workers) {
        this.problem = problem;
        sections = new Sections(problem, workers);
        Batches batches = new Batches(sections, problem.brick(), precision);
        VertexPatterns patterns = new VertexPatterns(problem.brick(), rule);
        NodeNumbering[] numbered = new NodeNumbering[1];
        BitSet wide = new BitSet();
        workers.all(() -> numbered[0] = new NodeNumbering(problem, sections, patterns), () -> {
            if (problem.drag().permeabilities().isEmpty()) {
                wide.or(sections.within(Opening.of(problem.pores()).refine(problem.refine())));
            }
        });
        NodeNumbering numbering = numbered[0];
        Nodes pressure = numbering.nodes();
        pressurePoints = numbering.points();
        float[] ones = sections.ones();
        float[] squaredEdge = problem.drag().viscous() ? SquaredEdges.of(problem, sections, ones) : ones;
        Coefficients[] coefficients = new Coefficients[problem.drag().isIsotropic() ? 1 : problem.dimensions()];
        Arrays.setAll(coefficients, axis -> Coefficients.of(problem, sections, ones, squaredEdge, Axis.values()[axis]));
        if (!problem.drag().viscous()) {
            velocityPoints = null;
            keptByNooks = ones;
            grid = new Discretisation(
                    problem, sections, batches, pressure, null, coefficients, new Reals[0], ones, wide);
            return;
        }

        Surroundings around = new Surroundings(problem, sections, numbering, ones);
        Nooks nooks = new Nooks(around, rule, workers);
        float[][] shares = new float[coefficients.length][];
        Arrays.setAll(shares, axis -> nooks.kept(coefficients[axis].viscosity(), ones));
        Arrays.setAll(coefficients, axis -> coefficients[axis].keeping(shares[axis], ones));
        keptByNooks = shares[0];
        Friction friction = new Friction(problem.brick(), batches, around, patterns);
        float[][] atVertices = new float[coefficients.length][];
        Arrays.setAll(atVertices, axis -> friction.apply(coefficients[axis], workers));
        int[] moving = new int[pressure.count()];
        int count = numberMoving(atVertices[0], moving);
        velocityPoints = new GridPoints(new int[3 * count], pressurePoints.extent(), pressurePoints.spacing());
        float[][] kept = new float[atVertices.length][count];
        workers.forRanges(moving.length, (from, to) -> select(moving, atVertices, kept, from, to));
        Reals[] frictions = new Reals[kept.length];
        Arrays.setAll(frictions, axis -> precision.of(kept[axis]));
        Nodes velocity = new Nodes(renumber(pressure.corners(), moving), count);
        grid = new Discretisation(problem, sections, batches, pressure, velocity, coefficients, frictions, ones, wide);
    }

    /** Gives each vertex the number of its velocity, or −1 if that is pinned. Returns how many numbers there are. */
    private int numberMoving(float[] friction, int[] moving) {
        int count = spares();
        for (int node = 0; node < moving.length; node++) {
            moving[node] = friction[node] < Float.POSITIVE_INFINITY ? count++ : -1;
        }
        return count;
    }

    private void select(int[] moving, float[][] atVertices, float[][] kept, int from, int to) {
        for (int node = from; node < to; node++) {
            if (moving[node] >= 0) {
                System.arraycopy(pressurePoints.position(), 3 * node, velocityPoints.position(), 3 * moving[node], 3);
                for (int axis = 0; axis < kept.length; axis++) {
                    kept[axis][moving[node]] = atVertices[axis][node];
                }
            }
        }
    }

    private int[] renumber(int[] all, int[] moving) {
        int[] corners = new int[all.length];
        sections.workers().forEach(sections.slabs(), slab -> {
            int end = 4 * sections.slabStart(slab + 1);
            for (int k = 4 * sections.slabStart(slab); k < end; k++) {
                corners[k] = Math.max(moving[all[k]], SPARES_PER_SLAB * slab + k / 4 % SPARES_PER_SLAB);
            }
        });
        return corners;
    }

    Discretisation grid() {
        return grid;
    }

    /** The share of its δ that each element keeps. */
    float[] keptByNooks() {
        return keptByNooks;
    }

    /** How many of the velocity's first unknowns are spare. */
    int spares() {
        return SPARES_PER_SLAB * sections.slabs();
    }

    GridPoints pressurePoints() {
        return pressurePoints;
    }

    GridPoints velocityPoints() {
        return velocityPoints;
    }

    /**
     * Fluid crosses the ends at right angles, and no mirror at all. Sealed sides are walls, and pin every component.
     */
    BitSet fixedVelocities(int component) {
        BitSet fixed = new BitSet();
        if (component != grid.flowAxis() && !problem.periodic()) {
            fixed.or(velocityPoints.border(grid.flowAxis()));
            if (problem.goesOn(component)) {
                fixed.or(velocityPoints.border(component));
            }
        }
        return fixed;
    }

    BitSet fixedPressures() {
        return problem.periodic() ? new BitSet() : pressurePoints.border(grid.flowAxis());
    }
}
