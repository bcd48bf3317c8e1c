package org.permea.mesh.fit;

import java.util.Arrays;
import org.permea.core.Workers;
import org.permea.linalg.Groups;
import org.permea.mesh.Vector;

/**
 * A constrained surface net: the vertices of the walls and interfaces, linked along voxel edges, with bounds on their
 * displacement. As nodes of the net they have a numbering of their own.
 *
 * <p>Only those near a step may move at all: a wall with no step is a plane of the grid, and is constrained to it. Each
 * stays inside the box between the centres of the voxels around it, so every centre stays on its own side of the wall.
 */
final class SurfaceNet {
    /** The largest displacement along an axis, in voxels. Half a voxel would reach the voxel centres. */
    private static final float MAX_DISPLACEMENT = 0.45f;
    /** The same, into a pore or a grain that is one voxel thick. */
    private static final float MAX_THIN_DISPLACEMENT = 0.2f;
    /** A step higher than this is a real wall, and is not smoothed away. */
    private static final int MAX_STEP_HEIGHT = 2;
    /** How many edges from a step its smoothing spreads. */
    private static final int SPREAD = 5;

    /** The mesh's vertex of each node. */
    final int[] vertices;
    /** Whether each node may move. */
    final boolean[] free;
    /** The neighbours of each node. */
    final Groups neighbours;

    private final EditableMesh mesh;
    private final MaterialGrid materials;
    /** The node of each of the mesh's surface vertices. */
    private final int[] nodes;
    /** How far each node may go along each axis, backwards and then forwards. */
    private final float[] bounds;

    private final byte[] normals;

    SurfaceNet(EditableMesh mesh, boolean smooth, Workers workers) {
        this.mesh = mesh;
        materials = mesh.materials;
        vertices = ParallelLoops.select(workers, mesh.vertices, vertex -> !mesh.isInterior(vertex));
        nodes = new int[mesh.vertices];
        ParallelLoops.forEach(workers, vertices.length, node -> nodes[vertices[node]] = node);
        neighbours = ParallelLoops.groups(workers, vertices.length, this::addNeighbours);
        bounds = new float[6 * vertices.length];
        normals = new byte[vertices.length];
        free = new boolean[vertices.length];
        ParallelLoops.forEach(workers, vertices.length, this::classify);
        if (!smooth) {
            Arrays.fill(free, false);
        }
        for (int ring = 0; ring < SPREAD; ring++) {
            boolean[] before = free.clone();
            ParallelLoops.forEach(workers, vertices.length, node -> {
                for (int k = neighbours.start()[node]; k < neighbours.start()[node + 1] && !free[node]; k++) {
                    free[node] = before[neighbours.members()[k]];
                }
            });
        }
        ParallelLoops.forEach(
                workers,
                vertices.length,
                node -> mesh.constrainedAxes[vertices[node]] |= free[node] ? 0 : normals[node]);
    }

    private void addNeighbours(IntList found, int node) {
        int vertex = vertices[node];
        IntList star = mesh.facets.addStar(vertex, new IntList());
        IntList near = new IntList();
        for (int i = 0; i < star.size(); i++) {
            for (int local = 0; local < mesh.dimension; local++) {
                int other = mesh.facets.corner(star.get(i), local);
                double length = Math.abs(mesh.gridStep(vertex, other, 0))
                        + Math.abs(mesh.gridStep(vertex, other, 1))
                        + Math.abs(mesh.gridStep(vertex, other, 2));
                if (other != vertex && length <= 1) {
                    near.addOnce(nodes[other]);
                }
            }
        }
        found.addAll(near);
    }

    /** Finds a node's bounds, and whether it is at a step, from the voxel faces around it. */
    private void classify(int node) {
        int vertex = vertices[node];
        // A periodic mesh has no outer faces, and a wall constrained to one would have a kink there.
        mesh.constrainedAxes[vertex] &= (byte) (materials.periodic ? -1 << mesh.dimension : -1);
        int[] corner = mesh.corner(vertex);
        for (int a = 0; a < mesh.dimension; a++) {
            float[] reach = {MAX_DISPLACEMENT, MAX_DISPLACEMENT};
            for (int octant = 0; octant < 1 << mesh.dimension; octant++) {
                if ((octant >> a & 1) == 0) {
                    int[] voxel = {
                        corner[0] - 1 + (octant & 1),
                        corner[1] - 1 + (octant >> 1 & 1),
                        mesh.dimension == 2 ? 0 : corner[2] - 1 + (octant >> 2)
                    };
                    classifyFace(node, voxel, a, reach);
                }
            }
            limit(node, a, reach);
        }
    }

    /** Classifies the face on the high side of a voxel along an axis. */
    private void classifyFace(int node, int[] voxel, int axis, float[] reach) {
        int before = region(voxel, axis, 0);
        int after = region(voxel, axis, 1);
        if (before == after || before == MaterialGrid.OUTSIDE || after == MaterialGrid.OUTSIDE) {
            return;
        }
        normals[node] |= (byte) (1 << axis);
        reach[0] = region(voxel, axis, -1) == before ? reach[0] : MAX_THIN_DISPLACEMENT;
        reach[1] = region(voxel, axis, 2) == after ? reach[1] : MAX_THIN_DISPLACEMENT;
        for (int along = 0; along < mesh.dimension && !free[node]; along++) {
            if (along != axis && isStep(voxel, axis, along)) {
                free[node] = true;
            }
        }
    }

    private int region(int[] voxel, int axis, int steps) {
        return materials.region(materials.at(voxel, axis, steps));
    }

    /** Whether a face is in a short run that turns one way at one end, and the other way at the other. */
    private boolean isStep(int[] voxel, int axis, int along) {
        int forwards = turn(voxel, axis, along, 1);
        int backwards = turn(voxel, axis, along, -1);
        return forwards * backwards < 0 && Math.abs(forwards) + Math.abs(backwards) <= MAX_STEP_HEIGHT + 1;
    }

    /** The steps to where a run of faces ends, with the sign of the way that it turns; 0 if it goes on. */
    private int turn(int[] voxel, int axis, int along, int direction) {
        int before = region(voxel, axis, 0);
        int after = region(voxel, axis, 1);
        int[] next = voxel.clone();
        for (int steps = 1; steps <= MAX_STEP_HEIGHT; steps++) {
            next[along] += direction;
            boolean keepsBefore = region(next, axis, 0) == before;
            if (keepsBefore != (region(next, axis, 1) == after)) {
                return keepsBefore ? steps : -steps;
            }
            if (!keepsBefore) {
                break;
            }
        }
        return 0;
    }

    private void limit(int node, int axis, float[] reach) {
        int vertex = vertices[node];
        int at = 3 * node + axis;
        float offset = (float) offset(vertex, axis);
        boolean contact = mesh.contacts.get(vertex);
        if (!mesh.isConstrained(vertex, axis) && (!contact || offset != 0)) {
            bounds[2 * at] = offset > 0 ? offset : Math.min(offset, -reach[0]);
            bounds[2 * at + 1] = offset < 0 ? offset : Math.max(offset, reach[1]);
        }
    }

    private double offset(int vertex, int axis) {
        return mesh.coordinates[3 * vertex + axis] - mesh.gridPoints[3 * vertex + axis];
    }

    int node(int vertex) {
        return nodes[vertex];
    }

    /** Whether a vertex of the mesh is a node that may move. */
    boolean isFree(int vertex) {
        return !mesh.isInterior(vertex) && free[nodes[vertex]];
    }

    /** Brings a displacement from the grid within its bounds. Its index is three times the node plus the axis. */
    double clamp(int at, double offset) {
        double low = bounds[2 * at];
        double high = bounds[2 * at + 1];
        return offset < low ? low : offset > high ? high : offset;
    }

    /** As much of a step as keeps a free vertex of the mesh within its bounds. */
    Vector bounded(int vertex, Vector step) {
        return new Vector(bounded(vertex, 0, step.x()), bounded(vertex, 1, step.y()), bounded(vertex, 2, step.z()));
    }

    private double bounded(int vertex, int axis, double step) {
        double offset = offset(vertex, axis);
        return clamp(3 * nodes[vertex] + axis, offset + step) - offset;
    }
}
