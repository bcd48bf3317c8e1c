package org.permea.mesh;

import java.util.Optional;
import org.permea.core.VoxelSize;
import org.permea.image.Box;
import org.permea.image.Shape;

/**
 * The bounding box of a meshed sample, solid included. The mesh's coordinates start at its first corner, and are in
 * units of the voxel size along x. For a mesh with no image, that is the length unit of its file.
 *
 * @param origin that corner, along each of three axes, in those units
 * @param lengths the box's sides likewise; in 2D the third is 1
 * @param shape of the image that it was made from
 */
public record Bounds(double[] origin, double[] lengths, Optional<VoxelSize> voxelSize, Optional<Shape> shape) {
    /** The bounds of a crop of an image. */
    public static Bounds of(Box box, Optional<VoxelSize> voxelSize) {
        Shape shape = box.shape();
        double[] edges = edges(voxelSize, shape.dimensions());
        return new Bounds(
                new double[] {box.x() * edges[0], box.y() * edges[1], shape.dimensions() == 2 ? 0 : box.z() * edges[2]},
                new double[] {shape.nx() * edges[0], shape.ny() * edges[1], shape.nz() * edges[2]},
                voxelSize,
                Optional.of(shape));
    }

    private static double[] edges(Optional<VoxelSize> voxelSize, int dimension) {
        VoxelSize size = voxelSize.orElse(VoxelSize.UNIT);
        return new double[] {1, size.dy() / size.dx(), dimension == 2 ? 1 : size.dz() / size.dx()};
    }

    /** The voxel spacing along each axis, in the mesh's units. */
    public double[] edges() {
        return edges(voxelSize, shape.map(Shape::dimensions).orElse(3));
    }

    public double volume() {
        return lengths[0] * lengths[1] * lengths[2];
    }

    /** The mesh's unit in metres, or 1 where it is not known. */
    public double unit() {
        return voxelSize.orElse(VoxelSize.UNIT).dx();
    }

    /** A vertex's coordinate as it is saved: in metres if they are known, and from the corner of the whole image. */
    public double physical(Mesh mesh, int vertex, int axis) {
        return axis < mesh.dimension() ? (origin[axis] + mesh.coordinate(vertex, axis)) * unit() : 0;
    }

    /**
     * The face of the box that a side lies in: 2a where coordinate a is smallest, 2a + 1 where it is largest, or else
     * {@code none}.
     */
    public int faceOf(Mesh mesh, int side, int none) {
        int[] vertices = mesh.sideVertices(side);
        for (int face = 0; face < 2 * mesh.dimension(); face++) {
            double length = lengths[face / 2];
            boolean within = true;
            for (int vertex : vertices) {
                within &= Math.abs(mesh.coordinate(vertex, face / 2) - face % 2 * length) <= 1e-7 * length;
            }
            if (within) {
                return face;
            }
        }
        return none;
    }
}
