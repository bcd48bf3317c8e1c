package org.permea.voxel;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.permea.core.Axis;
import org.permea.core.DisjointSets;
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
    private final float[] ones;
    private final Nodes pressure;
    private final Nodes velocity;
    private final BitSet fixedPressures;
    /** One for all axes, or one for each. */
    private final Coefficients[] coefficients;

    private final List<float[]> frictions;

    Discretisation(FlowProblem problem, Workers workers) {
        this.problem = problem;
        sections = new Sections(problem.pores().refine(problem.refine()), problem.periodic(), workers);
        VertexPatterns patterns = new VertexPatterns(problem.brick(), problem.walls());
        NodeNumbering numbering = new NodeNumbering(problem, sections, patterns);
        pressure = numbering.nodes();
        ones = sections.ones();
        float[] squaredEdge = problem.drag().viscous() ? SquaredEdges.of(problem, sections, ones) : ones;

        coefficients = Axis.first(problem.drag().isIsotropic() ? 1 : problem.dimensions()).stream()
                .map(axis -> Coefficients.of(problem, sections, ones, squaredEdge, axis))
                .toArray(Coefficients[]::new);
        fixedPressures = problem.periodic() ? oneOfEachCluster() : border(pressure, flowAxis());
        if (!problem.drag().viscous()) {
            velocity = null;
            frictions = List.of();
            return;
        }

        Friction friction = new Friction(problem, sections, numbering, patterns);
        List<float[]> atVertices =
                Arrays.stream(coefficients).map(friction::apply).toList();
        int[] moving = new int[pressure.count()];
        float[] first = atVertices.get(0);
        int count = spares();
        for (int node = 0; node < moving.length; node++) {
            moving[node] = Float.isFinite(first[node]) ? count++ : -1;
        }
        velocity = select(moving, count);
        frictions = atVertices.stream().map(all -> select(all, moving)).toList();
    }

    private int spares() {
        return SPARES_PER_SLAB * sections.slabs();
    }

    private float[] select(float[] all, int[] moving) {
        float[] kept = new float[velocity.count()];
        for (int node = 0; node < all.length; node++) {
            if (moving[node] >= 0) {
                kept[moving[node]] = all[node];
            }
        }
        return kept;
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

    /** A periodic pressure is known only up to a constant in each cluster. It is held where the medium is most open. */
    private BitSet oneOfEachCluster() {
        int[] corners = pressure.corners();
        DisjointSets clusters = new DisjointSets(pressure.count());
        for (int k = 0; k < corners.length; k++) {
            for (int next = 0; next < 8 && k % 4 == 0 && ones[k / 4] > 0; next++) {
                clusters.join(corners[k], corners[k + next]);
            }
        }
        float[] openness = coefficients[0].twelveDelta();
        int[] mostOpen = new int[pressure.count()];
        Arrays.fill(mostOpen, -1);
        for (int s = 0; s < ones.length; s++) {
            int cluster = clusters.find(corners[4 * s]);
            mostOpen[cluster] =
                    mostOpen[cluster] < 0 || openness[s] > openness[mostOpen[cluster]] ? s : mostOpen[cluster];
        }
        BitSet fixed = new BitSet();
        Arrays.stream(mostOpen).filter(s -> s >= 0).forEach(s -> fixed.set(corners[4 * s]));
        return fixed;
    }

    /** The viscous term and the drag of one component. Fluid crosses the ends at right angles, and no mirror at all. */
    Laplacian viscous(int component) {
        BitSet fixed = new BitSet();
        fixed.set(0, spares());
        if (component != flowAxis() && !problem.periodic()) {
            fixed.or(border(velocity, flowAxis()));
            fixed.or(border(velocity, component));
        }
        return new Laplacian(
                sections,
                problem.brick(),
                velocity,
                new float[][] {along(component).viscosity()},
                friction(component),
                fixed);
    }

    /** The first component, from the flow's own on, that has the same {@link #viscous} operator as this one. */
    int firstLike(int component) {
        if (!isIsotropic() || problem.boundary() == Boundary.SYMMETRIC) {
            return component;
        }
        // Sealed sides pin every component, so the two across the flow are alike.
        return problem.periodic() || component == flowAxis() ? flowAxis() : (flowAxis() + 1) % problem.dimensions();
    }

    BitSet fixedPressures() {
        return fixedPressures;
    }

    private static BitSet border(Nodes nodes, int axis) {
        BitSet border = new BitSet(nodes.count());
        IntStream.range(0, nodes.count())
                .filter(node -> nodes.onBorder(node, axis))
                .forEach(border::set);
        return border;
    }

    /** The layer across an axis that an element is in. A gap may be one past the last. */
    int layer(int element, int axis) {
        return pressure.points().position()[3 * pressure.corners()[4 * element] + axis];
    }

    /** That of the whole image, solid included. */
    double volume() {
        return sections.mask().shape().voxels() * problem.brick().volume();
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

    /** Null in Darcy flow. */
    Nodes velocity() {
        return velocity;
    }

    boolean isIsotropic() {
        return coefficients.length == 1;
    }

    Coefficients along(int axis) {
        return coefficients[isIsotropic() ? 0 : axis];
    }

    /** The friction on each unknown of a velocity component. */
    float[] friction(int component) {
        return frictions.get(isIsotropic() ? 0 : component);
    }

    /** 1 for each element, and 0 for each gap. */
    float[] ones() {
        return ones;
    }
}
