package org.permea.io.read;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.permea.Fixtures.assertContains;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.permea.Fixtures;
import org.permea.core.Axis;
import org.permea.image.Scan;
import org.permea.image.Shape;

/** A smooth mask with three different sides, and assertions on the scans that are read from it. */
final class Volume {
    static final int NX = 40;
    static final int NY = 30;
    static final int NZ = 10;
    static final Shape SHAPE = new Shape(NX, NY, NZ);

    private Volume() {}

    static int at(int x, int y, int z) {
        return Math.sin(x / 3.0 + z / 5.0) * Math.cos(y / 3.0 + z / 2.0) + Math.sin(y / 2.5 + x / 17.0 + z / 3.0) > -0.3
                ? 255
                : 0;
    }

    /** The voxels of some slices, with x changing fastest. */
    static byte[] bytes(int fromSlice, int toSlice) {
        byte[] bytes = new byte[NX * NY * (toSlice - fromSlice)];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) at(i % NX, i / NX % NY, fromSlice + i / NX / NY);
        }
        return bytes;
    }

    static byte[] bytes() {
        return bytes(0, NZ);
    }

    static byte[] slice(int z) {
        return bytes(z, z + 1);
    }

    static byte[] map(byte[] bytes, IntUnaryOperator function) {
        byte[] mapped = new byte[bytes.length];
        IntStream.range(0, bytes.length).forEach(i -> mapped[i] = (byte) function.applyAsInt(bytes[i] & 0xff));
        return mapped;
    }

    static byte[] picture(int z, String format) throws IOException {
        BufferedImage grey = new BufferedImage(NX, NY, BufferedImage.TYPE_BYTE_GRAY);
        grey.getRaster().setDataElements(0, 0, NX, NY, slice(z));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ImageIO.write(grey, format, out);
        return out.toByteArray();
    }

    /** A text header, with its lines separated by semicolons, and the bytes after it. */
    static Path write(Path file, String header, byte[] data) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(header.replace(';', '\n').getBytes(StandardCharsets.UTF_8));
        out.write(data);
        Files.createDirectories(file.getParent());
        return Files.write(file, out.toByteArray());
    }

    static Scan read(Path file) {
        return ImageFiles.at(file).only();
    }

    /** Asserts that a scan is the first slices of the mask. */
    static void assertVoxels(int slices, Scan scan) {
        byte[] bytes = bytes(0, slices);
        assertEquals(new Shape(NX, NY, slices), scan.shape());
        assertArrayEquals(
                IntStream.range(0, bytes.length)
                        .mapToDouble(i -> bytes[i] & 0xff)
                        .toArray(),
                Fixtures.values(scan));
    }

    /** @param micrometres such as "2.5 2.5 4", or null for no voxel size */
    static void assertSize(String micrometres, Scan scan) {
        assertEquals(
                micrometres != null, scan.voxelSize().isPresent(), scan.voxelSize() + " " + scan.calibrationWarnings());
        String[] sides = micrometres == null ? new String[0] : micrometres.split(" ");
        for (int axis = 0; axis < sides.length; axis++) {
            double metres = scan.voxelSize().orElseThrow().along(Axis.values()[axis]);
            Fixtures.assertRelative(Double.parseDouble(sides[axis]) * 1e-6, metres, 1e-5);
        }
    }

    /** @param expected "code: part of its message" of the only warning, or null for no warning */
    static void assertWarns(String expected, Scan scan) {
        List<String> found = scan.readWarnings().and(scan.voxelSizeWarnings()).list().stream()
                .map(warning -> warning.code().key() + ": " + warning.message())
                .toList();
        assertEquals(expected == null ? 0 : 1, found.size(), found.toString());
        for (String part : expected == null ? new String[0] : expected.split("(?<=:) ", 2)) {
            assertContains(part, found.get(0));
        }
    }
}
