package org.permea.io;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.permea.core.Progress;
import org.permea.mesh.Measures;
import org.permea.mesh.Mesh;
import org.permea.mesh.PoreMesh;
import org.permea.mesh.Vector;

/** Saves the walls of a 3D mesh as a binary STL file. Its normals point into the solid. */
final class StlWriter {
    private static final int HEADER_BYTES = 80;
    private static final int TRIANGLE_BYTES = 50;

    private StlWriter() {}

    static void write(PoreMesh pores, Path file, Progress progress) {
        Mesh mesh = pores.mesh();
        int[] walls = mesh.boundarySides()
                .filter(side -> mesh.tag(side) == PoreMesh.WALL)
                .toArray();
        int perSide = mesh.type().isSimplex() ? 1 : 2;
        String title = "Permea: pore walls, in " + (pores.bounds().voxelSize().isPresent() ? "metres" : "voxels");
        WholeFiles.write(file, out -> {
            out.write(ByteBuffer.allocate(HEADER_BYTES + Integer.BYTES)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .put(title.getBytes(StandardCharsets.US_ASCII))
                    .putInt(HEADER_BYTES, walls.length * perSide)
                    .array());
            for (int side : walls) {
                progress.throwIfCancelled();
                int[] loop = Measures.outward(mesh, side);
                for (int i = 1; i <= perSide; i++) {
                    out.write(triangle(pores, loop[0], loop[i], loop[i + 1]));
                }
            }
        });
    }

    private static byte[] triangle(PoreMesh pores, int... vertices) {
        ByteBuffer bytes = ByteBuffer.allocate(TRIANGLE_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        Vector normal = Measures.normal(pores.mesh(), vertices);
        for (int a = 0; a < 3; a++) {
            bytes.putFloat((float) (normal.along(a) / Math.sqrt(normal.square())));
        }
        for (int at = 0; at < 9; at++) {
            bytes.putFloat((float) pores.bounds().physical(pores.mesh(), vertices[at / 3], at % 3));
        }
        return bytes.array();
    }
}
