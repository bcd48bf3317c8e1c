package org.permea.io.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;
import org.permea.image.Shape;

/** ITK's MetaImage: a header (.mhd) beside its pixels, or both in one file (.mha). It states no unit of length. */
final class MetaImageFile {
    private MetaImageFile() {}

    static Stored open(Bytes bytes, Optional<Path> file) throws IOException {
        TextHeader header = TextHeader.read(bytes, "=", line -> line.matches("(?i)ElementDataFile\\b.*"));
        Shape shape = header.shape("DimSize");
        NumberType type = NumberType.named(
                header.get("ElementType").replaceFirst("(?i)^MET_CHAR", "int8").replaceFirst("(?i)^MET_", ""));
        if (header.whole("ElementNumberOfChannels") > 1
                || header.get("BinaryData", "").equalsIgnoreCase("false")) {
            throw new IOException("its pixels are text or have several channels, which is not read");
        }
        String name = header.get("ElementDataFile");
        List<Path> parts = name.equalsIgnoreCase("local") ? List.of() : List.of(TextHeader.dataFile(file, name));
        Bytes data = parts.isEmpty() ? bytes : Bytes.of(parts.get(0));
        long length = shape.voxels() * type.bytes();
        long skipped = header.whole("HeaderSize");
        long offset = skipped == -1 ? data.size() - length : skipped > 0 || !parts.isEmpty() ? skipped : header.end();
        if (name.endsWith(".gz") || header.get("CompressedData", "").equalsIgnoreCase("true")) {
            InputStream packed = data.from(Math.max(0, offset));
            data = Bytes.unpacked(
                    name.endsWith(".gz") ? new GZIPInputStream(packed) : new InflaterInputStream(packed), length);
            offset = 0;
        }
        boolean big = header.get("BinaryDataByteOrderMSB", header.get("ElementByteOrderMSB", ""))
                .equalsIgnoreCase("true");
        double[] edges = header.numbers(header.get("ElementSpacing", "").isEmpty() ? "ElementSize" : "ElementSpacing");
        return Stored.of(
                        shape,
                        RawPlanes.of(data, offset, shape, type, big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN),
                        Double.isNaN(edges[0]) ? Spacing.NONE : Spacing.of(edges[0], edges[1], edges[2], ""))
                .with(List.of(), parts);
    }
}
