package org.permea.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import org.permea.core.Axis;
import org.permea.core.Progress;
import org.permea.mesh.Bounds;
import org.permea.mesh.Measures;
import org.permea.mesh.Mesh;
import org.permea.mesh.PoreMesh;
import org.permea.study.Fluid;
import org.permea.study.MeshField;

/** Saves a mesh as a VTK unstructured grid (.vtu). Lengths are metres, or voxels if uncalibrated. */
final class VtuWriter {
    private static final String HEAD = """
            <?xml version="1.0"?>
            <VTKFile type="UnstructuredGrid" version="1.0" byte_order="LittleEndian" header_type="UInt64">
            <UnstructuredGrid>
            <Piece NumberOfPoints="%d" NumberOfCells="%d">
            """;
    private static final String ARRAY =
            "<DataArray type=\"%s\" Name=\"%s\" NumberOfComponents=\"%d\" format=\"binary\">";
    private static final String TAIL = "</Piece>\n</UnstructuredGrid>\n</VTKFile>\n";
    /** A multiple of 3, so that the pieces of an array join up in base 64. */
    private static final int PIECE_BYTES = 3 << 14;

    private final OutputStream out;
    private final Progress progress;

    private enum Type {
        UINT8("UInt8", Byte.BYTES),
        INT32("Int32", Integer.BYTES),
        FLOAT32("Float32", Float.BYTES),
        FLOAT64("Float64", Double.BYTES);

        private final String word;
        private final int bytes;

        Type(String word, int bytes) {
            this.word = word;
            this.bytes = bytes;
        }
    }

    /** Its values are numbered by item, and then by component. */
    private record Array(String name, Type type, int components, IntToDoubleFunction values) {}

    private VtuWriter(OutputStream out, Progress progress) {
        this.out = out;
        this.progress = progress;
    }

    /** Takes the axis that says which faces are the inlet and the outlet. */
    static void write(PoreMesh pores, Axis flow, Path file, Progress progress) {
        Mesh mesh = pores.mesh();
        byte[] roles = new byte[mesh.vertices()];
        mesh.boundarySides().forEach(side -> {
            int number = PoreMesh.Role.of(mesh.tag(side), flow).number();
            Arrays.stream(mesh.sideVertices(side)).forEach(v -> roles[v] = (byte) Math.max(roles[v], number));
        });
        List<Array> ofCells = new ArrayList<>(List.of(
                new Array("region", Type.UINT8, 1, cell -> pores.regions()[cell]),
                new Array("min_angle_degrees", Type.FLOAT32, 1, cell -> Measures.leastAngle(mesh, cell))));
        if (!pores.isAllOpen()) {
            ofCells.add(new Array("permeability_m2", Type.FLOAT32, 1, cell -> pores.squareMetres()[cell]));
        }
        List<Array> ofPoints = List.of(new Array("boundary", Type.UINT8, 1, vertex -> roles[vertex]));
        WholeFiles.write(file, out -> new VtuWriter(out, progress).write(mesh, pores.bounds(), ofPoints, ofCells));
    }

    static void write(MeshField field, Fluid fluid, Path file, Progress progress) {
        double scale = field.velocityScale(fluid);
        List<Array> ofPoints = List.of(
                vectors("velocity", field.velocity(), scale),
                new Array("pressure", Type.FLOAT32, 1, vertex -> fluid.pressureDropPa() * field.pressure()[vertex]));
        List<Array> ofCells = List.of(
                vectors("mean_velocity", field.meanVelocity(), scale),
                new Array("region", Type.UINT8, 1, cell -> field.regions()[cell]));
        WholeFiles.write(
                file, out -> new VtuWriter(out, progress).write(field.mesh(), field.bounds(), ofPoints, ofCells));
    }

    /** VTK's vectors have three components, in 2D too. */
    private static Array vectors(String name, float[][] values, double scale) {
        return new Array(name, Type.FLOAT32, 3, at -> at % 3 < values.length ? scale * values[at % 3][at / 3] : 0);
    }

    private void write(Mesh mesh, Bounds bounds, List<Array> ofPoints, List<Array> ofCells) throws IOException {
        int width = mesh.type().vertices();
        int[] order = Measures.inTurn(mesh.type());
        int code =
                switch (mesh.type()) {
                    case TRIANGLE -> 5;
                    case QUADRILATERAL -> 9;
                    case TETRAHEDRON -> 10;
                    case HEXAHEDRON -> 12;
                };
        text(String.format(Locale.ROOT, HEAD, mesh.vertices(), mesh.cells()));
        section("PointData", ofPoints, mesh.vertices());
        section("CellData", ofCells, mesh.cells());
        section(
                "Points",
                List.of(new Array("points", Type.FLOAT64, 3, at -> bounds.physical(mesh, at / 3, at % 3))),
                mesh.vertices());
        text("<Cells>\n");
        array(
                new Array("connectivity", Type.INT32, 1, at -> mesh.corner(at / width, order[at % width])),
                width * mesh.cells());
        array(new Array("offsets", Type.INT32, 1, cell -> width * (cell + 1.0)), mesh.cells());
        array(new Array("types", Type.UINT8, 1, cell -> code), mesh.cells());
        text("</Cells>\n" + TAIL);
    }

    private void section(String name, List<Array> arrays, int items) throws IOException {
        text("<" + name + ">\n");
        for (Array array : arrays) {
            array(array, items);
        }
        text("</" + name + ">\n");
    }

    private void array(Array array, int items) throws IOException {
        text(String.format(Locale.ROOT, ARRAY, array.type.word, array.name, array.components)
                .replace(" NumberOfComponents=\"1\"", ""));
        int count = items * array.components;
        ByteBuffer piece = ByteBuffer.allocate(PIECE_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        piece.putLong((long) count * array.type.bytes);
        for (int at = 0; at < count; at++) {
            if (!piece.hasRemaining()) {
                flush(piece);
            }
            double value = array.values.applyAsDouble(at);
            switch (array.type) {
                case UINT8 -> piece.put((byte) value);
                case INT32 -> piece.putInt((int) value);
                case FLOAT32 -> piece.putFloat((float) value);
                default -> piece.putDouble(value);
            }
        }
        flush(piece);
        text("</DataArray>\n");
    }

    private void flush(ByteBuffer piece) throws IOException {
        progress.throwIfCancelled();
        out.write(Base64.getEncoder().encode(Arrays.copyOf(piece.array(), piece.position())));
        piece.clear();
    }

    private void text(String text) throws IOException {
        out.write(text.getBytes(StandardCharsets.US_ASCII));
    }
}
