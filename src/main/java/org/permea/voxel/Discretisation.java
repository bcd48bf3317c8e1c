package org.permea.voxel;

import java.util.BitSet;
import org.permea.core.Workers;
import org.permea.linalg.GridPoints;

/** The elements and unknowns of a flow problem, with its walls and boundary conditions. */
final class Discretisation {
    /**
     * Corners whose velocity is pinned point to spare unknowns, which stay 0, so that loops need no branch. Each slab
     * has a cache line of them: one for all would make every thread wait on it.
     */
    private static final int SPARES_PER_SLAB = 8;

    private final FlowProblem problem;
    private final Sections sections;
    private final Nodes pressure;
    private final Nodes velocity;
    private final float[] friction;
    private final float[] ones;
    private final Stabilisation stabilisation;

    Discretisation(FlowProblem problem, Workers workers) {
        this.problem = problem;
        sections = new Sections(problem.pores().refine(problem.refine()), workers);
        VertexPatterns patterns = new VertexPatterns(problem.brick(), problem.walls());
        NodeNumbering numbering = new NodeNumbering(sections, problem.brick(), patterns);
        pressure = numbering.nodes();

        float[] drag = new float[pressure.count()];
        workers.forRanges(drag.length, (from, to) -> {
            for (int node = from; node < to; node++) {
                drag[node] = frictionAt(node, numbering.pattern(node), patterns);
            }
        });
        int[] moving = new int[drag.length];
        int count = spares();
        for (int node = 0; node < drag.length; node++) {
            moving[node] = Float.isFinite(drag[node]) ? count++ : -1;
        }
        velocity = select(moving, count);
        friction = new float[count];
        for (int node = 0; node < drag.length; node++) {
            if (moving[node] >= 0) {
                friction[moving[node]] = drag[node];
            }
        }
        ones = sections.ones();
        stabilisation = Stabilisation.of(problem, sections, ones);
    }

    private int spares() {
        return SPARES_PER_SLAB * sections.slabs();
    }

    /** A vertex on a mirror sees the mirror image too, and keeps half of the friction. */
    private float frictionAt(int node, int pattern, VertexPatterns patterns) {
        int seen = pattern;
        double share = 1;
        for (int axis = 0; axis < problem.dimensions(); axis++) {
            if (problem.mirrored(axis) && onBorder(pressure, node, axis)) {
                seen = VertexPatterns.mirror(seen, axis);
                share /= 2;
            }
        }
        return (float) (share * patterns.friction(seen));
    }

    private static boolean onBorder(Nodes nodes, int node, int axis) {
        int at = nodes.points().position()[3 * node + axis];
        return at == 0 || at == nodes.points().extent()[axis] - 1;
    }

    private Nodes select(int[] moving, int count) {
        GridPoints all = pressure.points();
        int[] position = new int[3 * count];
        for (int node = 0; node < moving.length; node++) {
            if (moving[node] >= 0) {
                System.arraycopy(all.position(), 3 * node, position, 3 * moving[node], 3);
            }
        }
        int[] corners = new int[pressure.corners().length];
        sections.workers().forEach(sections.slabs(), slab -> {
            for (int k = 4 * sections.slabStart(slab); k < 4 * sections.slabStart(slab + 1); k++) {
                int node = moving[pressure.corners()[k]];
                corners[k] = node >= 0 ? node : SPARES_PER_SLAB * slab + k % SPARES_PER_SLAB;
            }
        });
        return new Nodes(corners, new GridPoints(position, all.extent(), all.spacing()));
    }

    /** The viscous term of one velocity component. Fluid crosses the ends at right angles, and no mirror at all. */
    Laplacian viscous(int component) {
        BitSet fixed = new BitSet();
        fixed.set(0, spares());
        if (component != flowAxis()) {
            fixed.or(border(velocity, flowAxis()));
            fixed.or(border(velocity, component));
        }
        return new Laplacian(sections, problem.brick(), velocity, ones, friction, fixed);
    }

    /** A Darcy operator on the pressure, with a permeability for each element. */
    Laplacian darcy(float[] permeability) {
        return new Laplacian(
                sections, problem.brick(), pressure, permeability, new float[pressure.count()], fixedPressures());
    }

    BitSet fixedPressures() {
        return border(pressure, flowAxis());
    }

    private static BitSet border(Nodes nodes, int axis) {
        BitSet border = new BitSet(nodes.count());
        for (int node = 0; node < nodes.count(); node++) {
            if (onBorder(nodes, node, axis)) {
                border.set(node);
            }
        }
        return border;
    }

    /** The integral of each shape function. */
    double[] lumpedMass(Nodes nodes) {
        return nodes.load(sections, 0, problem.brick().volume() / 8, ones);
    }

    FlowProblem problem() {
        return problem;
    }

    int flowAxis() {
        return problem.axis().ordinal();
    }

    Sections sections() {
        return sections;
    }

    Nodes pressure() {
        return pressure;
    }

    Nodes velocity() {
        return velocity;
    }

    /** β for each velocity unknown. */
    float[] friction() {
        return friction;
    }

    /** 1 for each element, and 0 for each gap. */
    float[] ones() {
        return ones;
    }

    Stabilisation stabilisation() {
        return stabilisation;
    }
}
