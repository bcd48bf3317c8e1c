package org.permea.mesh.fit;

import java.util.Arrays;
import org.permea.core.Workers;
import org.permea.mesh.Bounds;
import org.permea.mesh.CellType;
import org.permea.mesh.Mesh;
import org.permea.mesh.PoreMesh;
import org.permea.mesh.Split;
import org.permea.mesh.Vector;

/**
 * The coordinates and the connectivity of a mesh whose faces have not been matched yet.
 *
 * @param periodicIds as {@link Mesh} takes them
 * @param materials of each cell
 */
record CellArrays(CellType type, double[] coordinates, int[] corners, int[] periodicIds, int[] materials) {
    /** The regular refinement of these simplices. */
    CellArrays refined(Workers workers) {
        Mesh coarse = Mesh.of(type, coordinates, withBestDiagonals(), periodicIds, (mesh, side) -> 0, workers);
        return of(Split.regular(coarse).mesh());
    }

    /** The arrays of a uniform refinement of these cells. */
    private CellArrays of(Mesh finer) {
        double[] points = new double[finer.vertices() * finer.dimension()];
        Arrays.setAll(points, i -> finer.coordinate(i / finer.dimension(), i % finer.dimension()));
        int[] pairs = new int[periodicIds.length == 0 ? 0 : finer.vertices()];
        Arrays.setAll(pairs, finer::twin);
        int[] inherited = new int[finer.cells()];
        Arrays.setAll(inherited, cell -> materials[cell / (inherited.length / materials.length)]);
        return new CellArrays(finer.type(), points, finer.allCorners(), pairs, inherited);
    }

    /**
     * Refinement cuts a tetrahedron along the diagonal from the midpoint of edge 02 to that of 13. This renumbers each
     * so that this diagonal gives the best children.
     */
    private int[] withBestDiagonals() {
        int[] turned = corners.clone();
        for (int at = 0; at < corners.length && type == CellType.TETRAHEDRON; at += 4) {
            double best = 0;
            for (int turn = 0; turn < 3; turn++) {
                int[] others = {
                    corners[at + 1 + turn], corners[at + 1 + (turn + 1) % 3], corners[at + 1 + (turn + 2) % 3]
                };
                Vector first = edge(corners[at], others[0]);
                Vector diagonal = first.plus(edge(others[1], others[2]));
                // The four children around the diagonal have two shapes.
                double quality = Math.min(
                        Math.abs(SimplexQuality.of(diagonal, first, edge(others[1], others[0]))),
                        Math.abs(SimplexQuality.of(diagonal, first, edge(corners[at], others[2]))));
                if (quality > best) {
                    best = quality;
                    System.arraycopy(others, 0, turned, at + 1, 3);
                }
            }
        }
        return turned;
    }

    private Vector edge(int from, int to) {
        int d = type.dimension();
        return new Vector(
                coordinates[d * to] - coordinates[d * from],
                coordinates[d * to + 1] - coordinates[d * from + 1],
                d == 2 ? 0 : coordinates[d * to + 2] - coordinates[d * from + 2]);
    }

    /** Reorients any left-handed simplex in place, and tags the boundary. */
    PoreMesh finish(MaterialGrid source, Bounds bounds, Workers workers) {
        byte[] regions = new byte[materials.length];
        float[] squareMetres = new float[materials.length];
        ParallelLoops.forEach(workers, materials.length, cell -> {
            if (type.isSimplex()) {
                orient(cell * type.vertices());
            }
            regions[cell] = (byte) source.region(materials[cell]);
            squareMetres[cell] = source.squareMetres(materials[cell]);
        });
        Mesh mesh = Mesh.of(
                type,
                coordinates,
                corners,
                periodicIds,
                (plain, side) -> source.periodic ? PoreMesh.WALL : bounds.faceOf(plain, side, PoreMesh.WALL),
                workers);
        return new PoreMesh(mesh, bounds, source.names(), regions, squareMetres);
    }

    private void orient(int at) {
        int first = corners[at];
        Vector normal = edge(first, corners[at + 1]).cross(edge(first, corners[at + 2]));
        if ((type.dimension() == 2 ? normal.z() : normal.dot(edge(first, corners[at + 3]))) < 0) {
            corners[at] = corners[at + 1];
            corners[at + 1] = first;
        }
    }
}
