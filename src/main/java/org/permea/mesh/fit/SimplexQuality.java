package org.permea.mesh.fit;

import org.permea.mesh.Vector;

/**
 * The minimum sine measure of quality: the smallest squared sine of a simplex's angles, dihedral in 3D, which penalises
 * obtuse angles too. It is negative if the simplex is inverted. A simplex is given by the edges from one corner, as
 * components, since this is the mesher's innermost loop.
 */
final class SimplexQuality {
    private SimplexQuality() {}

    static double ofAngle(double degrees) {
        return Math.pow(Math.sin(Math.toRadians(degrees)), 2);
    }

    static double of(double ax, double ay, double bx, double by) {
        double determinant = ax * by - ay * bx;
        double aa = ax * ax + ay * ay;
        double bb = bx * bx + by * by;
        double worst = Math.max(aa * bb, (aa + bb - 2 * (ax * bx + ay * by)) * Math.max(aa, bb));
        return determinant * Math.abs(determinant) / (worst + Double.MIN_NORMAL);
    }

    static double of(Vector a, Vector b, Vector c) {
        return of(a.x(), a.y(), a.z(), b.x(), b.y(), b.z(), c.x(), c.y(), c.z());
    }

    static double of(
            double ax, double ay, double az, double bx, double by, double bz, double cx, double cy, double cz) {
        return ofProducts(
                ax * (by * cz - bz * cy) + ay * (bz * cx - bx * cz) + az * (bx * cy - by * cx),
                ax * ax + ay * ay + az * az,
                bx * bx + by * by + bz * bz,
                cx * cx + cy * cy + cz * cz,
                ax * bx + ay * by + az * bz,
                ax * cx + ay * cy + az * cz,
                bx * cx + by * cy + bz * cz);
    }

    /** From the determinant of the edges a, b and c, and their dot products. */
    private static double ofProducts(
            double determinant, double aa, double bb, double cc, double ab, double ac, double bc) {
        double aToB = aa + bb - 2 * ab;
        double aToC = aa + cc - 2 * ac;
        double bToC = bb + cc - 2 * bc;
        double atA = aa + bc - ab - ac;
        // The squares of the doubled areas of the faces opposite each corner, by Lagrange's identity.
        double faceO = aToB * aToC - atA * atA;
        double faceA = bb * cc - bc * bc;
        double faceB = aa * cc - ac * ac;
        double faceC = aa * bb - ab * ab;
        // The sine at an edge is the determinant times its length, over the doubled areas of its two faces.
        double min = Math.min(
                Math.min(Math.min(aa * faceA, bb * faceB), cc * faceC) * faceO,
                Math.min(Math.min(aToB * faceB, aToC * faceC) * faceA, bToC * faceB * faceC));
        // Rounding can make the area of a degenerate face negative, which must not change the sign.
        double areas = Math.abs(faceO * faceA * faceB * faceC);
        return determinant * Math.abs(determinant * min) / (areas + Double.MIN_NORMAL);
    }
}
