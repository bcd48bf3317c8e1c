package org.permea.mesh.fit;

import org.permea.mesh.Vector;

/**
 * The minimum sine measure of quality: the smallest squared sine of a simplex's angles, dihedral in 3D, which penalises
 * obtuse angles too. It is negative if the simplex is inverted. A simplex is given by the edges from one corner.
 */
final class SimplexQuality {
    private SimplexQuality() {}

    static double ofAngle(double degrees) {
        return Math.pow(Math.sin(Math.toRadians(degrees)), 2);
    }

    static double of(Vector a, Vector b) {
        double determinant = a.cross(b).z();
        double worst = Math.max(a.square() * b.square(), b.minus(a).square() * Math.max(a.square(), b.square()));
        return determinant * Math.abs(determinant) / (worst + Double.MIN_NORMAL);
    }

    static double of(Vector a, Vector b, Vector c) {
        Vector ab = b.minus(a);
        Vector ac = c.minus(a);
        Vector oppositeC = a.cross(b);
        double determinant = oppositeC.dot(c);
        // The sine at an edge is the determinant times its length, over the doubled areas of its two faces.
        double faceO = ab.cross(ac).square();
        double faceA = b.cross(c).square();
        double faceB = a.cross(c).square();
        double faceC = oppositeC.square();
        double min = min(
                min(a.square() * faceA, b.square() * faceB, c.square() * faceC) * faceO,
                min(ab.square() * faceB, ac.square() * faceC, Double.MAX_VALUE) * faceA,
                c.minus(b).square() * faceB * faceC);
        return determinant * Math.abs(determinant) * min / (faceO * faceA * faceB * faceC + Double.MIN_NORMAL);
    }

    private static double min(double a, double b, double c) {
        double lesser = a < b ? a : b;
        return lesser < c ? lesser : c;
    }
}
