package org.permea.image.fibres;

import org.permea.core.Internal;

/**
 * The outline of a fibre. Lengths are in pixels, and the pixel (i, j) covers i to i + 1 and j to j + 1.
 *
 * <p>It is the image of a circle under the map [[1 + e1, e2], [e2, 1 − e1]] / √(1 − e²), which keeps the area. Unlike
 * an aspect ratio and an angle, e1 and e2 stay well defined for a circle.
 *
 * @param radius of the circle of equal area
 * @param e1 the elongation along x
 * @param e2 the elongation along the diagonal
 */
@Internal
public record Ellipse(double x, double y, double radius, double e1, double e2) {
    public static Ellipse circle(double x, double y, double radius) {
        return new Ellipse(x, y, radius, 0, 0);
    }

    /** The determinant 1 − e² of the map before it is scaled. */
    double determinant() {
        return 1 - e1 * e1 - e2 * e2;
    }

    /** The major axis over the minor. */
    public double aspect() {
        double e = Math.sqrt(e1 * e1 + e2 * e2);
        return (1 + e) / (1 - e);
    }

    /** Of the major axis, in radians from x towards y. */
    public double angle() {
        return Math.atan2(e2, e1) / 2;
    }

    public double semiMajor() {
        return radius * Math.sqrt(aspect());
    }

    /** The inner product of two vectors once they are mapped back to the circle. */
    public double product(double ax, double ay, double bx, double by) {
        return (((1 - e1) * ax - e2 * ay) * ((1 - e1) * bx - e2 * by)
                        + ((1 + e1) * ay - e2 * ax) * ((1 + e1) * by - e2 * bx))
                / determinant();
    }

    /** The signed distance of a point from the outline, negative inside. It is exact for a circle. */
    public double distance(double px, double py) {
        return Math.sqrt(product(px - x, py - y, px - x, py - y)) - radius;
    }

    /** The support function: how far the outline reaches from the centre along a unit vector. */
    public double support(double nx, double ny) {
        double u = (1 + e1) * nx + e2 * ny;
        double v = e2 * nx + (1 - e1) * ny;
        return radius * Math.sqrt((u * u + v * v) / determinant());
    }

    public Ellipse moved(double dx, double dy) {
        return new Ellipse(x + dx, y + dy, radius, e1, e2);
    }

    public Ellipse withRadius(double other) {
        return new Ellipse(x, y, other, e1, e2);
    }

    /** Scaled about the origin. */
    public Ellipse scaled(double factor) {
        return new Ellipse(factor * x, factor * y, factor * radius, e1, e2);
    }

    /** With x and y exchanged. */
    public Ellipse transposed() {
        return new Ellipse(y, x, radius, -e1, e2);
    }

    /** Work on one pixel. */
    @Internal
    public interface PixelVisitor {
        void visit(int x, int y);
    }

    /** Visits the pixels of an image that lie in its bounding box, grown by a margin. */
    public void forEachPixel(double margin, int nx, int ny, PixelVisitor visitor) {
        double width = support(1, 0) + margin;
        double height = support(0, 1) + margin;
        for (int j = Math.max(0, (int) (y - height)); j < Math.min(ny, y + height); j++) {
            for (int i = Math.max(0, (int) (x - width)); i < Math.min(nx, x + width); i++) {
                visitor.visit(i, j);
            }
        }
    }
}
