package org.permea.mesh.fit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.permea.core.Progress;
import org.permea.mesh.Vector;

/**
 * Volume-preserving Laplacian smoothing of a {@link SurfaceNet}. Each round moves every vertex towards its neighbours,
 * which shrinks curved surfaces, and then moves the surface along its normal to restore the volume of each small patch.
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
    private final int[] start;
    private final int[] members;
    /** For each vertex its area-weighted normal, or its next displacement. */
    private final double[] vectors;
    /** For each vertex in turn, the volume that its share of the wall has swept, and the area of that share. */
    private double[] shares;

    private double[] spare;

    private SurfaceSmoothing(EditableMesh mesh, SurfaceNet net) {
        this.mesh = mesh;
        this.net = net;
        start = net.neighbours.start();
        members = net.neighbours.members();
        vectors = new double[3 * mesh.vertices];
        shares = new double[2 * mesh.vertices];
        spare = new double[2 * mesh.vertices];
    }

    static void smooth(EditableMesh mesh, SurfaceNet net, Progress progress) {
        SurfaceSmoothing smoothing = new SurfaceSmoothing(mesh, net);
        for (int round = 0; round < ROUNDS; round++) {
            progress.throwIfCancelled();
            smoothing.average(round < JUNCTION_ROUNDS);
            smoothing.measure();
            for (int pass = 0; pass < PATCH_PASSES[mesh.dimension - 2]; pass++) {
                smoothing.diffuse();
            }
            smoothing.restore();
        }
        // Vertices at their bounds leave a small volume error, which is corrected over each whole surface.
        for (int round = 0; round < GLOBAL_ROUNDS; round++) {
            smoothing.measure();
            smoothing.sumBySurface();
            smoothing.restore();
        }
    }

    private void average(boolean withJunctions) {
        Arrays.fill(vectors, 0);
        for (int vertex : net.free) {
            boolean junction = mesh.surfaces[vertex] == EditableMesh.JUNCTION;
            Vector sum = Vector.ZERO;
            int count = 0;
            for (int k = start[vertex]; k < start[vertex + 1]; k++) {
                if (!junction || mesh.surfaces[members[k]] == EditableMesh.JUNCTION) {
                    sum = sum.plus(mesh.edge(vertex, members[k]));
                    count++;
                }
            }
            if (junction ? withJunctions && count == 2 : count > 0) {
                add(vertex, sum.times(0.5 / count));
            }
        }
        for (int vertex : net.free) {
            move(vertex, 1);
        }
    }

    private void add(int vertex, Vector vector) {
        vectors[3 * vertex] += vector.x();
        vectors[3 * vertex + 1] += vector.y();
        vectors[3 * vertex + 2] += vector.z();
    }

    private void move(int vertex, double factor) {
        for (int at = 3 * vertex; at < 3 * vertex + 3; at++) {
            mesh.coordinates[at] += factor * vectors[at];
        }
        net.clamp(vertex);
    }

    private boolean restores(int vertex) {
        return net.isFree(vertex) && mesh.surfaces[vertex] != EditableMesh.JUNCTION;
    }

    private void measure() {
        Arrays.fill(vectors, 0);
        Arrays.fill(shares, 0);
        SimplexList facets = mesh.facets;
        for (int facet = 0; facet < facets.count(); facet++) {
            int sharing = 0;
            for (int local = 0; local < facets.width; local++) {
                sharing += restores(facets.corner(facet, local)) ? 1 : 0;
            }
            if (sharing > 0) {
                Vector area = mesh.area(facet).times(1.0 / facets.width);
                double volume = swept(facet) / sharing;
                for (int local = 0; local < facets.width; local++) {
                    int vertex = facets.corner(facet, local);
                    if (restores(vertex)) {
                        add(vertex, area.without(mesh.constrainedAxes[vertex]));
                        shares[2 * vertex] += volume;
                    }
                }
            }
        }
        for (int vertex : net.free) {
            shares[2 * vertex + 1] = area(vertex);
        }
    }

    private double area(int vertex) {
        return Math.sqrt(new Vector(vectors[3 * vertex], vectors[3 * vertex + 1], vectors[3 * vertex + 2]).square());
    }

    /** The volume that a facet has swept on a straight way from its place on the grid. It is exact. */
    private double swept(int facet) {
        int first = mesh.facets.corner(facet, 0);
        int second = mesh.facets.corner(facet, 1);
        Vector moveA = shift(second).minus(shift(first));
        Vector halfwayA = mesh.edge(first, second).minus(moveA.times(0.5));
        Vector sum = shift(first).plus(shift(second));
        if (mesh.dimension == 2) {
            return halfwayA.cross(Vector.Z).dot(sum) / 2;
        }
        int third = mesh.facets.corner(facet, 2);
        Vector moveB = shift(third).minus(shift(first));
        Vector halfwayB = mesh.edge(first, third).minus(moveB.times(0.5));
        return halfwayA.cross(halfwayB).plus(moveA.cross(moveB).times(1.0 / 12)).dot(sum.plus(shift(third))) / 6;
    }

    private Vector shift(int vertex) {
        int at = 3 * vertex;
        return new Vector(
                mesh.coordinates[at] - mesh.gridPoints[at],
                mesh.coordinates[at + 1] - mesh.gridPoints[at + 1],
                mesh.coordinates[at + 2] - mesh.gridPoints[at + 2]);
    }

    /** One diffusion step of the swept volumes and the areas, among neighbours on the same surface. */
    private void diffuse() {
        for (int vertex : net.free) {
            double volume = 0;
            double area = 0;
            for (int k = start[vertex]; k < start[vertex + 1]; k++) {
                int from = mesh.surfaces[members[k]] == mesh.surfaces[vertex] && net.isFree(members[k])
                        ? members[k]
                        : vertex;
                volume += shares[2 * from];
                area += shares[2 * from + 1];
            }
            double weight = 0.5 / Math.max(1, start[vertex + 1] - start[vertex]);
            spare[2 * vertex] = shares[2 * vertex] / 2 + weight * volume;
            spare[2 * vertex + 1] = shares[2 * vertex + 1] / 2 + weight * area;
        }
        double[] diffuse = spare;
        spare = shares;
        shares = diffuse;
    }

    /** Gives each vertex the sums of its whole surface. */
    private void sumBySurface() {
        Map<Integer, double[]> sums = new HashMap<>();
        for (int vertex : net.free) {
            double[] sum = sums.computeIfAbsent(mesh.surfaces[vertex], unseen -> new double[2]);
            sum[0] += shares[2 * vertex];
            sum[1] += shares[2 * vertex + 1];
        }
        for (int vertex : net.free) {
            System.arraycopy(sums.get(mesh.surfaces[vertex]), 0, shares, 2 * vertex, 2);
        }
    }

    private void restore() {
        for (int vertex : net.free) {
            double area = area(vertex);
            if (area > 0) {
                move(vertex, -shares[2 * vertex] / shares[2 * vertex + 1] / area);
            }
        }
    }
}
