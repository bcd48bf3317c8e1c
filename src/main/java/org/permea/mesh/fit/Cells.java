package org.permea.mesh.fit;

import java.util.Arrays;
import org.permea.mesh.Bounds;
import org.permea.mesh.CellType;
import org.permea.mesh.Mesh;
import org.permea.mesh.PoreMesh;
import org.permea.mesh.Split;
import org.permea.mesh.Vector;

/**
 * The arrays of a mesh whose faces have not been matched yet.
 *
 * @param twins as {@link Mesh} takes them
 * @param materials of each cell
 */
record Cells(CellType type, double[] coordinates, int[] corners, int[] twins, int[] materials) {
    /** Each simplex cut into those of half its size. */
    Cells halved() {
        Mesh coarse = new Mesh(type, coordinates, withBestDiagonals(), twins);
        return of(Split.regular(coarse).mesh());
    }

    /** Those of a mesh that has, for each cell here in turn, the same number of cells. */
    private Cells of(Mesh finer) {
        double[] points = new double[finer.vertices() * finer.dimension()];
        Arrays.setAll(points, i -> finer.coordinate(i / finer.dimension(), i % finer.dimension()));
        int[] pairs = new int[twins.length == 0 ? 0 : finer.vertices()];
        Arrays.setAll(pairs, finer::twin);
        int[] inherited = new int[finer.cells()];
        Arrays.setAll(inherited, cell -> materials[cell / (inherited.length / materials.length)]);
        return new Cells(finer.type(), points, finer.allCorners(), pairs, inherited);
    }

    /**
     * A split tetrahedron is cut from the middle of its edge 02 to that of 13. Each is turned to make that the best.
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
                // The four children round the diagonal have two shapes.
                double quality = Math.min(
                        Math.abs(Quality.of(diagonal, first, edge(others[1], others[0]))),
                        Math.abs(Quality.of(diagonal, first, edge(corners[at], others[2]))));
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

    /** Turns any left-handed simplex over, in place, and tags the boundary. */
    PoreMesh finish(Materials source, Bounds bounds) {
        for (int at = 0; at < corners.length && type.isSimplex(); at += type.vertices()) {
            int first = corners[at];
            Vector third = type.dimension() == 2 ? Vector.Z : edge(first, corners[at + 3]);
            if (edge(first, corners[at + 1]).cross(edge(first, corners[at + 2])).dot(third) < 0) {
                corners[at] = corners[at + 1];
                corners[at + 1] = first;
            }
        }
        Mesh plain = new Mesh(type, coordinates, corners, twins);
        Mesh mesh = plain.tagged(side -> source.periodic ? PoreMesh.WALL : bounds.faceOf(plain, side, PoreMesh.WALL));
        byte[] regions = new byte[materials.length];
        float[] squareMetres = new float[materials.length];
        for (int cell = 0; cell < regions.length; cell++) {
            regions[cell] = (byte) source.region(materials[cell]);
            squareMetres[cell] = source.squareMetres(materials[cell]);
        }
        return new PoreMesh(mesh, bounds, source.names(), regions, squareMetres);
    }
}
