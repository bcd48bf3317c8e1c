package org.permea.mesh;

import java.util.stream.IntStream;

/** The volumes, angles and normals of straight cells. */
public final class Measures {
    private Measures() {}

    /** An area in 2D. It is negative if the cell's axes are left-handed. */
    public static double volume(Mesh mesh, int cell) {
        int dimension = mesh.dimension();
        if (mesh.type().isSimplex()) {
            Vector third = dimension == 2 ? Vector.Z : edge(mesh, cell, 0, 3).times(1.0 / 3);
            return edge(mesh, cell, 0, 1).cross(edge(mesh, cell, 0, 2)).dot(third) / 2;
        }
        // Two Gauss points along each axis are exact for the Jacobian of a box.
        double sum = 0;
        for (int point = 0; point < 1 << dimension; point++) {
            Vector third = dimension == 2 ? Vector.Z : tangent(mesh, cell, 2, point);
            sum += tangent(mesh, cell, 0, point)
                    .cross(tangent(mesh, cell, 1, point))
                    .dot(third);
        }
        return sum / (1 << dimension);
    }

    private static Vector tangent(Mesh mesh, int cell, int axis, int gaussPoint) {
        double near = 0.5 + 0.5 / Math.sqrt(3);
        Vector sum = Vector.ZERO;
        for (int from = 0; from < mesh.type().vertices(); from++) {
            if ((from >> axis & 1) == 0) {
                double weight = 1;
                for (int a = 0; a < mesh.dimension(); a++) {
                    weight *= a == axis ? 1 : ((from ^ gaussPoint) >> a & 1) == 0 ? near : 1 - near;
                }
                sum = sum.plus(edge(mesh, cell, from, from | 1 << axis).times(weight));
            }
        }
        return sum;
    }

    /** The least angle between two faces, in degrees. For a box it is taken at the first corner. */
    public static double leastAngle(Mesh mesh, int cell) {
        boolean simplex = mesh.type().isSimplex();
        Vector a = edge(mesh, cell, 0, 1);
        Vector b = edge(mesh, cell, 0, 2);
        Vector c = mesh.dimension() == 2 ? Vector.Z : edge(mesh, cell, 0, simplex ? 3 : 4);
        Vector[] normals = {b.cross(c), c.cross(a), a.cross(b), Vector.ZERO};
        for (int face = 0; face < mesh.dimension(); face++) {
            normals[3] = normals[3].minus(normals[face]);
        }
        normals[mesh.dimension()] = normals[3];
        double greatest = 0;
        for (int i = 1; i < mesh.dimension() + (simplex ? 1 : 0); i++) {
            for (int j = 0; j < i; j++) {
                double cosine = -normals[i].dot(normals[j]) / Math.sqrt(normals[i].square() * normals[j].square());
                greatest = Math.max(greatest, simplex ? cosine : Math.abs(cosine));
            }
        }
        return Math.toDegrees(Math.acos(Math.min(1, greatest)));
    }

    /** From one of a cell's corners to another. */
    public static Vector edge(Mesh mesh, int cell, int from, int to) {
        return position(mesh, mesh.corner(cell, to)).minus(position(mesh, mesh.corner(cell, from)));
    }

    public static Vector position(Mesh mesh, int vertex) {
        return new Vector(
                mesh.coordinate(vertex, 0),
                mesh.coordinate(vertex, 1),
                mesh.dimension() == 2 ? 0 : mesh.coordinate(vertex, 2));
    }

    /** The vertices of a box, or of a face, as files list them: round each layer in turn. It is its own inverse. */
    public static int[] inTurn(int[] vertices) {
        int[] turned = vertices.clone();
        for (int at = 2; at + 1 < vertices.length; at += 4) {
            turned[at] = vertices[at + 1];
            turned[at + 1] = vertices[at];
        }
        return turned;
    }

    /** The same for the places in a cell. */
    public static int[] inTurn(CellType type) {
        int[] places = IntStream.range(0, type.vertices()).toArray();
        return type.isSimplex() ? places : inTurn(places);
    }

    /** Of a face whose vertices are in turn, by the right hand. */
    public static Vector normal(Mesh mesh, int[] rim) {
        Vector first = position(mesh, rim[0]);
        Vector second = position(mesh, rim[1]);
        if (rim.length == 2) {
            return second.minus(first).cross(Vector.Z);
        }
        return position(mesh, rim[2])
                .minus(first)
                .cross(position(mesh, rim[3 % rim.length]).minus(second));
    }

    /** A side's vertices in the turn whose normal points out of its cell. */
    public static int[] outward(Mesh mesh, int side) {
        int[] rim = inTurn(mesh.sideVertices(side));
        return height(mesh, rim, mesh.cellOf(side)) < 0
                ? rim
                : IntStream.range(0, rim.length)
                        .map(i -> rim[rim.length - 1 - i])
                        .toArray();
    }

    /** Whether the two cells at a side fail to lie on opposite sides of it. */
    public static boolean isFolded(Mesh mesh, int side) {
        int[] rim = inTurn(mesh.sideVertices(side));
        double own = Math.signum(height(mesh, rim, mesh.cellOf(side)));
        return !(own * height(mesh, rim, mesh.cellOf(mesh.across(side))) < 0);
    }

    /** In proportion to how far a cell's centre is from that of a face, along its normal. */
    private static double height(Mesh mesh, int[] rim, int cell) {
        return normal(mesh, rim).dot(centre(mesh, mesh.corners(cell)).minus(centre(mesh, rim)));
    }

    private static Vector centre(Mesh mesh, int[] vertices) {
        Vector sum = Vector.ZERO;
        for (int vertex : vertices) {
            sum = sum.plus(position(mesh, vertex));
        }
        return sum.times(1.0 / vertices.length);
    }
}
