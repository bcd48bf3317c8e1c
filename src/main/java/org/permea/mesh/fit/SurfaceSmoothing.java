package org.permea.mesh.fit;

import java.util.HashMap;
import java.util.Map;
import org.permea.core.Workers;
import org.permea.linalg.Groups;
import org.permea.mesh.Vector;

/**
 * Volume-preserving Laplacian smoothing of a {@link SurfaceNet}. Each round moves every node towards its neighbours,
 * which shrinks curved surfaces, and then moves the surface along its normal to restore the volume of each small patch.
 * Each step is a Jacobi sweep over arrays of the nodes alone, which stay in the cache.
 */
final class SurfaceSmoothing {
    private static final int ROUNDS = 12;
    /** A line where surfaces meet has no normal to restore it along, so it is smoothed less. */
    private static final int JUNCTION_ROUNDS = 2;
    /** Averages that spread a volume over its patch, in 2D and in 3D. More smooth better, but narrow a 3D throat. */
    private static final int[] PATCH_PASSES = {16, 8};

    private static final int GLOBAL_ROUNDS = 4;

    private final EditableMesh mesh;
    private final SurfaceNet net;
    private final Workers workers;
    private final int nodes;
    /** The nodes of each facet, and the facets whose volume each node restores. */
    private final int[] corners;

    private final Groups facets;
    /** The neighbours that a node shares its volume with, padded with the node itself to an even number. */
    private final Groups patch;
    /** For each facet, the share of a node in its area-weighted normal and in the volume that it has swept. */
    private final float[] facetShares;
    /** For each node its position on the grid, and its displacement from there. */
    private final float[] origins;

    private final double[] shifts;
    /** For each node its area-weighted normal, or its next displacement. */
    private final double[] vectors;

    private final boolean[] restores;
    /** For each node in turn, the volume that its share of the wall has swept, and the area of that share. */
    private float[] shares;

    private float[] spare;

    private SurfaceSmoothing(EditableMesh mesh, SurfaceNet net, Workers workers) {
        this.mesh = mesh;
        this.net = net;
        this.workers = workers;
        nodes = net.vertices.length;
        origins = new float[3 * nodes];
        shifts = new double[3 * nodes];
        vectors = new double[3 * nodes];
        restores = new boolean[nodes];
        shares = new float[2 * nodes];
        spare = new float[2 * nodes];
        facetShares = new float[4 * mesh.facets.count()];
        corners = new int[mesh.dimension * mesh.facets.count()];
        ParallelLoops.forEach(workers, nodes, this::load);
        ParallelLoops.forEach(workers, corners.length, slot -> corners[slot] = net.node(mesh.facets.vertexAt(slot)));
        facets = ParallelLoops.groups(workers, nodes, (found, node) -> {
            if (restores[node]) {
                mesh.facets.addStar(net.vertices[node], found);
            }
        });
        patch = ParallelLoops.groups(workers, nodes, this::addPatch);
    }

    static void smooth(EditableMesh mesh, SurfaceNet net, Workers workers) {
        new SurfaceSmoothing(mesh, net, workers).smooth();
    }

    private void smooth() {
        for (int round = 0; round < ROUNDS; round++) {
            boolean withJunctions = round < JUNCTION_ROUNDS;
            ParallelLoops.forEach(workers, nodes, node -> average(node, withJunctions));
            ParallelLoops.forEach(workers, nodes, node -> move(node, 1));
            measure();
            for (int pass = 0; pass < PATCH_PASSES[mesh.dimension - 2]; pass++) {
                workers.forRanges(nodes, ParallelLoops.RANGE, this::diffuse);
                float[] diffused = spare;
                spare = shares;
                shares = diffused;
            }
            ParallelLoops.forEach(workers, nodes, this::restore);
        }
        // Nodes at their bounds leave a small volume error, which is corrected over each whole surface.
        for (int round = 0; round < GLOBAL_ROUNDS; round++) {
            measure();
            sumBySurface();
            ParallelLoops.forEach(workers, nodes, this::restore);
        }
        ParallelLoops.forEach(workers, nodes, this::store);
    }

    private int surface(int node) {
        return mesh.surfaces[net.vertices[node]];
    }

    private void load(int node) {
        for (int a = 0; a < 3; a++) {
            origins[3 * node + a] = mesh.gridPoints[3 * net.vertices[node] + a];
            shifts[3 * node + a] = mesh.coordinates[3 * net.vertices[node] + a] - origins[3 * node + a];
        }
        restores[node] = net.free[node] && surface(node) != EditableMesh.JUNCTION;
    }

    private void store(int node) {
        for (int a = 0; a < 3 && net.free[node]; a++) {
            mesh.coordinates[3 * net.vertices[node] + a] = origins[3 * node + a] + shifts[3 * node + a];
        }
    }

    private void addPatch(IntList found, int node) {
        int first = net.neighbours.start()[node];
        int count = net.neighbours.start()[node + 1] - first;
        for (int i = 0; i < count + count % 2 && restores[node]; i++) {
            int other = i < count ? net.neighbours.members()[first + i] : node;
            found.add(restores[other] && surface(other) == surface(node) ? other : node);
        }
    }

    private Vector shift(int node) {
        return new Vector(shifts[3 * node], shifts[3 * node + 1], shifts[3 * node + 2]);
    }

    private Vector gridEdge(int from, int to) {
        return new Vector(gridStep(from, to, 0), gridStep(from, to, 1), gridStep(from, to, 2));
    }

    private double gridStep(int from, int to, int axis) {
        return mesh.minimumImage(origins[3 * to + axis] - origins[3 * from + axis], axis);
    }

    /** A junction follows only the line that it is on. */
    private void average(int node, boolean withJunctions) {
        boolean junction = !restores[node];
        double x = 0;
        double y = 0;
        double z = 0;
        int count = 0;
        for (int k = net.neighbours.start()[node]; k < net.neighbours.start()[node + 1]; k++) {
            int other = net.neighbours.members()[k];
            if (!junction || surface(other) == EditableMesh.JUNCTION) {
                x += gridStep(node, other, 0) + shifts[3 * other] - shifts[3 * node];
                y += gridStep(node, other, 1) + shifts[3 * other + 1] - shifts[3 * node + 1];
                z += gridStep(node, other, 2) + shifts[3 * other + 2] - shifts[3 * node + 2];
                count++;
            }
        }
        double weight = (junction ? withJunctions && count == 2 : count > 0) ? 0.5 / count : 0;
        setVector(node, new Vector(x, y, z).times(weight));
    }

    private void setVector(int node, Vector vector) {
        vectors[3 * node] = vector.x();
        vectors[3 * node + 1] = vector.y();
        vectors[3 * node + 2] = vector.z();
    }

    private void move(int node, double factor) {
        if (net.free[node]) {
            int at = 3 * node;
            shifts[at] = net.clamp(at, shifts[at] + factor * vectors[at]);
            shifts[at + 1] = net.clamp(at + 1, shifts[at + 1] + factor * vectors[at + 1]);
            shifts[at + 2] = net.clamp(at + 2, shifts[at + 2] + factor * vectors[at + 2]);
        }
    }

    private void measure() {
        ParallelLoops.forEach(
                workers, mesh.facets.count(), mesh.dimension == 2 ? this::measureSegment : this::measureTriangle);
        ParallelLoops.forEach(workers, nodes, this::sumFacets);
    }

    /** The volume is that swept on a straight way from the facet's place on the grid. It is exact. */
    private void measureSegment(int facet) {
        int first = corners[2 * facet];
        int second = corners[2 * facet + 1];
        Vector edge = gridEdge(first, second);
        Vector move = shift(second).minus(shift(first));
        double volume =
                edge.plus(move.times(0.5)).cross(Vector.Z).dot(shift(first).plus(shift(second))) / 2;
        share(facet, edge.plus(move).cross(Vector.Z).times(0.5), volume, restoring(first) + restoring(second));
    }

    private void measureTriangle(int facet) {
        int first = corners[3 * facet];
        int second = corners[3 * facet + 1];
        int third = corners[3 * facet + 2];
        Vector edgeA = gridEdge(first, second);
        Vector edgeB = gridEdge(first, third);
        Vector moveA = shift(second).minus(shift(first));
        Vector moveB = shift(third).minus(shift(first));
        Vector meanArea = edgeA.plus(moveA.times(0.5))
                .cross(edgeB.plus(moveB.times(0.5)))
                .plus(moveA.cross(moveB).times(1.0 / 12));
        share(
                facet,
                edgeA.plus(moveA).cross(edgeB.plus(moveB)).times(1.0 / 6),
                meanArea.dot(shift(first).plus(shift(second)).plus(shift(third))) / 6,
                restoring(first) + restoring(second) + restoring(third));
    }

    private int restoring(int node) {
        return restores[node] ? 1 : 0;
    }

    private void share(int facet, Vector area, double volume, int sharing) {
        facetShares[4 * facet] = (float) area.x();
        facetShares[4 * facet + 1] = (float) area.y();
        facetShares[4 * facet + 2] = (float) area.z();
        facetShares[4 * facet + 3] = (float) volume / Math.max(1, sharing);
    }

    private void sumFacets(int node) {
        float x = 0;
        float y = 0;
        float z = 0;
        float volume = 0;
        for (int k = facets.start()[node]; k < facets.start()[node + 1]; k++) {
            int at = 4 * facets.members()[k];
            x += facetShares[at];
            y += facetShares[at + 1];
            z += facetShares[at + 2];
            volume += facetShares[at + 3];
        }
        setVector(node, new Vector(x, y, z).without(mesh.constrainedAxes[net.vertices[node]]));
        shares[2 * node] = volume;
        shares[2 * node + 1] = (float) area(node);
    }

    private double area(int node) {
        return Math.sqrt(new Vector(vectors[3 * node], vectors[3 * node + 1], vectors[3 * node + 2]).square());
    }

    /** One diffusion step of the swept volumes and the areas, among neighbours on the same surface. */
    private void diffuse(int from, int to) {
        float[] old = shares;
        int[] start = patch.start();
        int[] near = patch.members();
        int[] linked = net.neighbours.start();
        for (int node = from; node < to; node++) {
            float volume = 0;
            float area = 0;
            // Two at a time, in a form that Java does not unroll: the loop is too short for that.
            int k = start[node];
            while (k != start[node + 1]) {
                int first = 2 * near[k++];
                int second = 2 * near[k++];
                volume += old[first] + old[second];
                area += old[first + 1] + old[second + 1];
            }
            float weight = 0.5f / Math.max(1, linked[node + 1] - linked[node]);
            float kept = 1 - weight * (k - start[node]);
            spare[2 * node] = kept * old[2 * node] + weight * volume;
            spare[2 * node + 1] = kept * old[2 * node + 1] + weight * area;
        }
    }

    /** Gives each node the sums of its whole surface. */
    private void sumBySurface() {
        Map<Integer, double[]> sums = new HashMap<>();
        workers.map(Workers.pieces(nodes, ParallelLoops.RANGE), this::sumsOfRange)
                .forEach(part -> part.forEach((surface, sum) -> sums.merge(
                        surface, sum, (known, added) -> new double[] {known[0] + added[0], known[1] + added[1]})));
        ParallelLoops.forEach(workers, nodes, node -> {
            double[] sum = sums.get(surface(node));
            shares[2 * node] = (float) sum[0];
            shares[2 * node + 1] = (float) sum[1];
        });
    }

    private Map<Integer, double[]> sumsOfRange(int range) {
        Map<Integer, double[]> sums = new HashMap<>();
        for (int node = range * ParallelLoops.RANGE;
                node < Math.min(nodes, (range + 1) * ParallelLoops.RANGE);
                node++) {
            double[] sum = sums.computeIfAbsent(surface(node), unseen -> new double[2]);
            sum[0] += shares[2 * node];
            sum[1] += shares[2 * node + 1];
        }
        return sums;
    }

    private void restore(int node) {
        double area = area(node);
        if (area > 0) {
            move(node, -shares[2 * node] / (shares[2 * node + 1] * area));
        }
    }
}
