package org.permea.mesh;

/** The inverse affine map from physical to reference coordinates, for a straight simplex or a parallelepiped. */
public final class AffineCell {
    private final boolean simplex;
    private final Vector origin;
    private final Vector alongX;
    private final Vector alongY;
    private final Vector alongZ;

    public AffineCell(Mesh mesh, int cell) {
        simplex = mesh.type().isSimplex();
        origin = Measures.position(mesh, mesh.corner(cell, 0));
        Vector a = Measures.edge(mesh, cell, 0, 1);
        Vector b = Measures.edge(mesh, cell, 0, 2);
        Vector c = mesh.dimension() == 2 ? Vector.Z : Measures.edge(mesh, cell, 0, simplex ? 3 : 4);
        double inverse = 1 / a.cross(b).dot(c);
        alongX = b.cross(c).times(inverse);
        alongY = c.cross(a).times(inverse);
        alongZ = a.cross(b).times(inverse);
    }

    public Vector reference(Vector position) {
        Vector step = position.minus(origin);
        return new Vector(step.dot(alongX), step.dot(alongY), step.dot(alongZ));
    }

    /** Whether the cell contains the point with these reference coordinates. */
    public boolean holds(Vector reference) {
        double x = reference.x();
        double y = reference.y();
        double z = reference.z();
        return x >= 0 && y >= 0 && z >= 0 && (simplex ? x + y + z <= 1 : x <= 1 && y <= 1 && z <= 1);
    }
}
