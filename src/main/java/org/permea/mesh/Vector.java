package org.permea.mesh;

/** A vector of three components. In 2D the last is 0, and {@link #Z} stands in for the edge that a simplex lacks. */
public record Vector(double x, double y, double z) {
    public static final Vector ZERO = new Vector(0, 0, 0);
    public static final Vector Z = new Vector(0, 0, 1);

    public double along(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    public Vector plus(Vector other) {
        return new Vector(x + other.x, y + other.y, z + other.z);
    }

    public Vector minus(Vector other) {
        return new Vector(x - other.x, y - other.y, z - other.z);
    }

    public Vector times(double factor) {
        return new Vector(factor * x, factor * y, factor * z);
    }

    public double dot(Vector other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public double square() {
        return dot(this);
    }

    public Vector cross(Vector other) {
        return new Vector(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    /** With 0 along some axes, which are given as bits. */
    public Vector without(int axes) {
        return new Vector((axes & 1) == 0 ? x : 0, (axes & 2) == 0 ? y : 0, (axes & 4) == 0 ? z : 0);
    }
}
