package org.permea.mesh;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.permea.core.Internal;

/** The geometry of cells: volumes, angles and normals. Only the volume takes account of curved edges. */
public final class Measures {
    /** The three-point Gauss rule on [0, 1]. */
    private static final double[] GAUSS_POINTS = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};

    private static final double[] GAUSS_WEIGHTS = {5.0 / 18, 8.0 / 18, 5.0 / 18};

    private Measures() {}

    /** The signed volume, or in 2D the area. It is negative if the cell is left-handed. */
    public static double volume(Mesh mesh, int cell) {
        if (mesh.isCurved(cell)) {
            return curvedVolume(mesh, cell);
        }
        int dimension = mesh.dimension();
        if (mesh.type().isSimplex()) {
            Vector normal = edge(mesh, cell, 0, 1).cross(edge(mesh, cell, 0, 2));
            return dimension == 2 ? normal.z() / 2 : normal.dot(edge(mesh, cell, 0, 3)) / 6;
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

    /** The product rule, collapsed onto a simplex, is exact for the Jacobian of a quadratic map. */
    private static double curvedVolume(Mesh mesh, int cell) {
        int dimension = mesh.dimension();
        double sum = 0;
        for (int code = 0; code < (dimension == 2 ? 9 : 27); code++) {
            double[] point = new double[dimension];
            double weight = 1;
            double span = 1;
            for (int a = 0, digits = code; a < dimension; a++, digits /= 3) {
                point[a] = span * GAUSS_POINTS[digits % 3];
                weight *= span * GAUSS_WEIGHTS[digits % 3];
                span -= mesh.type().isSimplex() ? point[a] : 0;
            }
            Vector third = dimension == 2 ? Vector.Z : derivative(mesh, cell, point, 2);
            sum += weight
                    * derivative(mesh, cell, point, 0)
                            .cross(derivative(mesh, cell, point, 1))
                            .dot(third);
        }
        return sum;
    }

    /** A central difference, which is exact for a quadratic. The step keeps a Gauss point's neighbours in the cell. */
    private static Vector derivative(Mesh mesh, int cell, double[] reference, int axis) {
        double step = 1e-3;
        double[] shifted = reference.clone();
        shifted[axis] += step;
        double[] ahead = Arrays.copyOf(mesh.point(cell, shifted), 3);
        shifted[axis] -= 2 * step;
        double[] behind = Arrays.copyOf(mesh.point(cell, shifted), 3);
        return new Vector(ahead[0] - behind[0], ahead[1] - behind[1], ahead[2] - behind[2]).times(0.5 / step);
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

    /** The minimum angle between two faces (dihedral in 3D), in degrees. For a box it is taken at the first corner. */
    public static double leastAngle(Mesh mesh, int cell) {
        return Math.toDegrees(Math.acos(cosineOfLeastAngle(mesh, cell)));
    }

    /** The cosine of {@link #leastAngle}, which is much cheaper than the angle. */
    @Internal
    public static double cosineOfLeastAngle(Mesh mesh, int cell) {
        boolean simplex = mesh.type().isSimplex();
        Vector a = edge(mesh, cell, 0, 1);
        Vector b = edge(mesh, cell, 0, 2);
        double square;
        if (mesh.dimension() == 2) {
            Vector c = b.minus(a);
            square = simplex
                    ? Math.max(signedSquare(a, b), Math.max(-signedSquare(a, c), signedSquare(b, c)))
                    : Math.abs(signedSquare(a, b));
        } else {
            Vector c = edge(mesh, cell, 0, simplex ? 3 : 4);
            square = largestSquare(b.cross(c), c.cross(a), a.cross(b), simplex);
        }
        return Math.sqrt(Math.max(0, Math.min(1, square)));
    }

    /** The largest squared cosine of an acute dihedral angle, given the normals of the three faces at a corner. */
    private static double largestSquare(Vector u, Vector v, Vector w, boolean simplex) {
        double uv = signedSquare(u, v);
        double uw = signedSquare(u, w);
        double vw = signedSquare(v, w);
        if (!simplex) {
            return Math.max(Math.abs(uv), Math.max(Math.abs(uw), Math.abs(vw)));
        }
        Vector sum = u.plus(v).plus(w);
        return Math.max(
                -Math.min(uv, Math.min(uw, vw)),
                Math.max(signedSquare(u, sum), Math.max(signedSquare(v, sum), signedSquare(w, sum))));
    }

    /** The squared cosine of the angle between two vectors, with the cosine's sign. */
    private static double signedSquare(Vector a, Vector b) {
        double product = a.dot(b);
        return product * Math.abs(product) / (a.square() * b.square());
    }

    /** The vector from one of a cell's corners to another. */
    public static Vector edge(Mesh mesh, int cell, int from, int to) {
        return position(mesh, mesh.corner(cell, to)).minus(position(mesh, mesh.corner(cell, from)));
    }

    public static Vector position(Mesh mesh, int vertex) {
        return new Vector(
                mesh.coordinate(vertex, 0),
                mesh.coordinate(vertex, 1),
                mesh.dimension() == 2 ? 0 : mesh.coordinate(vertex, 2));
    }

    /**
     * Converts the vertices of a box or a face between lexicographic order and the cyclic order of Gmsh and VTK. It is
     * its own inverse.
     */
    public static int[] inTurn(int[] vertices) {
        int[] turned = vertices.clone();
        for (int at = 2; at + 1 < vertices.length; at += 4) {
            turned[at] = vertices[at + 1];
            turned[at + 1] = vertices[at];
        }
        return turned;
    }

    /** The same permutation of a cell's local vertex indices. */
    public static int[] inTurn(CellType type) {
        int[] places = IntStream.range(0, type.vertices()).toArray();
        return type.isSimplex() ? places : inTurn(places);
    }

    /** The right-handed normal, not normalised, of a face whose vertices are in cyclic order. */
    public static Vector normal(Mesh mesh, int[] loop) {
        Vector first = position(mesh, loop[0]);
        Vector second = position(mesh, loop[1]);
        if (loop.length == 2) {
            return second.minus(first).cross(Vector.Z);
        }
        return position(mesh, loop[2])
                .minus(first)
                .cross(position(mesh, loop[3 % loop.length]).minus(second));
    }

    /** A side's vertices in the cyclic order whose normal points out of its cell. */
    public static int[] outward(Mesh mesh, int side) {
        int[] loop = inTurn(mesh.sideVertices(side));
        return height(mesh, loop, mesh.cellOf(side)) < 0
                ? loop
                : IntStream.range(0, loop.length)
                        .map(i -> loop[loop.length - 1 - i])
                        .toArray();
    }

    /** Whether the mesh is tangled at a face: its two cells do not lie on opposite sides of it. */
    public static boolean isFolded(Mesh mesh, int side) {
        int[] loop = inTurn(mesh.sideVertices(side));
        double own = Math.signum(height(mesh, loop, mesh.cellOf(side)));
        return !(own * height(mesh, loop, mesh.cellOf(mesh.across(side))) < 0);
    }

    /** A multiple of the signed distance of a cell's centre from a face. */
    private static double height(Mesh mesh, int[] loop, int cell) {
        return normal(mesh, loop).dot(centre(mesh, mesh.corners(cell)).minus(centre(mesh, loop)));
    }

    private static Vector centre(Mesh mesh, int[] vertices) {
        Vector sum = Vector.ZERO;
        for (int vertex : vertices) {
            sum = sum.plus(position(mesh, vertex));
        }
        return sum.times(1.0 / vertices.length);
    }
}
