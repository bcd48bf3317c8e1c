package org.permea.mesh.fit;

import java.util.BitSet;
import org.permea.core.Progress;
import org.permea.linalg.Groups;

/**
 * The vertices of the walls and interfaces, joined along the edges of the voxels, and how far each may move.
 *
 * <p>Only those near a step may move at all: a wall with no step is a plane of the grid, and is locked in it. Each
 * stays inside the box between the centres of the voxels round it, so every centre stays on its own side of the wall.
 */
final class Net {
    /** Half a voxel would reach the centres. */
    private static final float REACH = 0.45f;
    /** Into a pore or a grain that is one voxel thick. */
    private static final float THIN_REACH = 0.2f;
    /** A face between two terraces that is higher than this is a wall in its own right. */
    private static final int HIGHEST_STEP = 2;
    /** How many edges from a step its smoothing spreads. */
    private static final int SPREAD = 5;

    /** The vertices that may move. */
    final int[] free;
    /** Of each vertex. */
    final Groups neighbours;

    private final Draft draft;
    private final Materials materials;
    /** How far each vertex may go along each axis, backwards and then forwards. */
    private final float[] bounds;

    private final byte[] normals;
    private final BitSet rough = new BitSet();

    Net(Draft draft, boolean smooth, Progress progress) {
        this.draft = draft;
        materials = draft.materials;
        neighbours = join();
        bounds = new float[6 * draft.vertices];
        normals = new byte[draft.vertices];
        for (int vertex = 0; vertex < draft.vertices; vertex++) {
            if (draft.sheets[vertex] != Draft.INSIDE) {
                progress.throwIfCancelled();
                // A torus has no faces, and a wall that was held in one would have a kink there.
                draft.locks[vertex] &= (byte) (materials.periodic ? -1 << draft.dimension : -1);
                survey(vertex);
            }
        }
        if (!smooth) {
            rough.clear();
        }
        for (int ring = 0; ring < SPREAD; ring++) {
            for (int vertex : rough.stream().toArray()) {
                for (int k = neighbours.start()[vertex]; k < neighbours.start()[vertex + 1]; k++) {
                    rough.set(neighbours.members()[k]);
                }
            }
        }
        free = rough.stream().toArray();
        for (int vertex = 0; vertex < draft.vertices; vertex++) {
            draft.locks[vertex] |= rough.get(vertex) ? 0 : normals[vertex];
        }
    }

    private Groups join() {
        int[] start = new int[draft.vertices + 1];
        IntList all = new IntList();
        IntList star = new IntList();
        IntList near = new IntList();
        for (int vertex = 0; vertex < draft.vertices; vertex++) {
            draft.facets.addStar(vertex, star.cleared());
            near.cleared();
            for (int i = 0; i < star.size() * draft.dimension; i++) {
                int other = draft.facets.corner(star.get(i / draft.dimension), i % draft.dimension);
                double length = 0;
                for (int a = 0; a < 3; a++) {
                    length += Math.abs(draft.homeStep(vertex, other, a));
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

    /** Looks at the faces of the voxels round a vertex. */
    private void survey(int vertex) {
        int[] corner = draft.corner(vertex);
        for (int a = 0; a < draft.dimension; a++) {
            float[] reach = {REACH, REACH};
            for (int octant = 0; octant < 1 << draft.dimension; octant++) {
                int[] voxel = corner.clone();
                for (int b = 0; b < draft.dimension; b++) {
                    voxel[b] += (octant >> b & 1) - 1;
                }
                if ((octant >> a & 1) == 0) {
                    surveyFace(vertex, voxel, a, reach);
                }
            }
            limit(vertex, a, reach);
        }
    }

    /** The face after a voxel along an axis. */
    private void surveyFace(int vertex, int[] voxel, int axis, float[] reach) {
        int before = region(voxel, axis, 0);
        int after = region(voxel, axis, 1);
        if (before == after || before == Materials.OUTSIDE || after == Materials.OUTSIDE) {
            return;
        }
        normals[vertex] |= (byte) (1 << axis);
        reach[0] = region(voxel, axis, -1) == before ? reach[0] : THIN_REACH;
        reach[1] = region(voxel, axis, 2) == after ? reach[1] : THIN_REACH;
        for (int along = 0; along < draft.dimension && !rough.get(vertex); along++) {
            if (along != axis && isStep(voxel, axis, along)) {
                rough.set(vertex);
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
        return forwards * backwards < 0 && Math.abs(forwards) + Math.abs(backwards) <= HIGHEST_STEP + 1;
    }

    /** The steps to where a run of faces ends, with the sign of the way that it turns; 0 if it goes on. */
    private int turn(int[] voxel, int axis, int along, int direction) {
        int before = region(voxel, axis, 0);
        int after = region(voxel, axis, 1);
        int[] next = voxel.clone();
        for (int steps = 1; steps <= HIGHEST_STEP; steps++) {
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
        float offset = (float) (draft.at[at] - draft.home[at]);
        boolean contact = draft.contacts.get(vertex);
        if (!draft.isLocked(vertex, axis) && (!contact || offset != 0)) {
            bounds[2 * at] = offset > 0 ? offset : Math.min(offset, -reach[0]);
            bounds[2 * at + 1] = offset < 0 ? offset : Math.max(offset, reach[1]);
        }
    }

    boolean isFree(int vertex) {
        return rough.get(vertex);
    }

    /** Brings a free vertex back within its bounds. */
    void clamp(int vertex) {
        for (int at = 3 * vertex; at < 3 * vertex + 3; at++) {
            double offset = draft.at[at] - draft.home[at];
            double low = bounds[2 * at];
            double high = bounds[2 * at + 1];
            draft.at[at] = draft.home[at] + (offset < low ? low : offset > high ? high : offset);
        }
    }
}
