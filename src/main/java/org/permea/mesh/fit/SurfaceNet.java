package org.permea.mesh.fit;

import java.util.BitSet;
import org.permea.core.Progress;
import org.permea.linalg.Groups;

/**
 * A constrained surface net: the vertices of the walls and interfaces, linked along voxel edges, with bounds on their
 * displacement.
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

    /** The vertices that may move. */
    final int[] free;
    /** The neighbours of each vertex in the net. */
    final Groups neighbours;

    private final EditableMesh mesh;
    private final MaterialGrid materials;
    /** How far each vertex may go along each axis, backwards and then forwards. */
    private final float[] bounds;

    private final byte[] normals;
    private final BitSet nearStep = new BitSet();

    SurfaceNet(EditableMesh mesh, boolean smooth, Progress progress) {
        this.mesh = mesh;
        materials = mesh.materials;
        neighbours = join();
        bounds = new float[6 * mesh.vertices];
        normals = new byte[mesh.vertices];
        for (int vertex = 0; vertex < mesh.vertices; vertex++) {
            if (mesh.surfaces[vertex] != EditableMesh.INTERIOR) {
                progress.throwIfCancelled();
                // A periodic mesh has no outer faces, and a wall constrained to one would have a kink there.
                mesh.constrainedAxes[vertex] &= (byte) (materials.periodic ? -1 << mesh.dimension : -1);
                classify(vertex);
            }
        }
        if (!smooth) {
            nearStep.clear();
        }
        for (int ring = 0; ring < SPREAD; ring++) {
            for (int vertex : nearStep.stream().toArray()) {
                for (int k = neighbours.start()[vertex]; k < neighbours.start()[vertex + 1]; k++) {
                    nearStep.set(neighbours.members()[k]);
                }
            }
        }
        free = nearStep.stream().toArray();
        for (int vertex = 0; vertex < mesh.vertices; vertex++) {
            mesh.constrainedAxes[vertex] |= nearStep.get(vertex) ? 0 : normals[vertex];
        }
    }

    private Groups join() {
        int[] start = new int[mesh.vertices + 1];
        IntList all = new IntList();
        IntList star = new IntList();
        IntList near = new IntList();
        for (int vertex = 0; vertex < mesh.vertices; vertex++) {
            mesh.facets.addStar(vertex, star.cleared());
            near.cleared();
            for (int i = 0; i < star.size() * mesh.dimension; i++) {
                int other = mesh.facets.corner(star.get(i / mesh.dimension), i % mesh.dimension);
                double length = 0;
                for (int a = 0; a < 3; a++) {
                    length += Math.abs(mesh.gridStep(vertex, other, a));
                }
                if (other != vertex && length <= 1 && !near.has(other)) {
                    near.add(other);
                    all.add(other);
                }
            }
            start[vertex + 1] = all.size();
        }
        return new Groups(start, all.toArray());
    }

    /** Finds a vertex's bounds, and whether it is at a step, from the voxel faces around it. */
    private void classify(int vertex) {
        int[] corner = mesh.corner(vertex);
        for (int a = 0; a < mesh.dimension; a++) {
            float[] reach = {MAX_DISPLACEMENT, MAX_DISPLACEMENT};
            for (int octant = 0; octant < 1 << mesh.dimension; octant++) {
                int[] voxel = corner.clone();
                for (int b = 0; b < mesh.dimension; b++) {
                    voxel[b] += (octant >> b & 1) - 1;
                }
                if ((octant >> a & 1) == 0) {
                    classifyFace(vertex, voxel, a, reach);
                }
            }
            limit(vertex, a, reach);
        }
    }

    /** Classifies the face on the high side of a voxel along an axis. */
    private void classifyFace(int vertex, int[] voxel, int axis, float[] reach) {
        int before = region(voxel, axis, 0);
        int after = region(voxel, axis, 1);
        if (before == after || before == MaterialGrid.OUTSIDE || after == MaterialGrid.OUTSIDE) {
            return;
        }
        normals[vertex] |= (byte) (1 << axis);
        reach[0] = region(voxel, axis, -1) == before ? reach[0] : MAX_THIN_DISPLACEMENT;
        reach[1] = region(voxel, axis, 2) == after ? reach[1] : MAX_THIN_DISPLACEMENT;
        for (int along = 0; along < mesh.dimension && !nearStep.get(vertex); along++) {
            if (along != axis && isStep(voxel, axis, along)) {
                nearStep.set(vertex);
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

    private void limit(int vertex, int axis, float[] reach) {
        int at = 3 * vertex + axis;
        float offset = (float) (mesh.coordinates[at] - mesh.gridPoints[at]);
        boolean contact = mesh.contacts.get(vertex);
        if (!mesh.isConstrained(vertex, axis) && (!contact || offset != 0)) {
            bounds[2 * at] = offset > 0 ? offset : Math.min(offset, -reach[0]);
            bounds[2 * at + 1] = offset < 0 ? offset : Math.max(offset, reach[1]);
        }
    }

    boolean isFree(int vertex) {
        return nearStep.get(vertex);
    }

    /** Brings a free vertex back within its bounds. */
    void clamp(int vertex) {
        for (int at = 3 * vertex; at < 3 * vertex + 3; at++) {
            double offset = mesh.coordinates[at] - mesh.gridPoints[at];
            double low = bounds[2 * at];
            double high = bounds[2 * at + 1];
            mesh.coordinates[at] = mesh.gridPoints[at] + (offset < low ? low : offset > high ? high : offset);
        }
    }
}
