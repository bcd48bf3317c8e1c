package org.permea.io.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The files in a zip. It is opened for each, so nothing needs closing. */
record Zip(Path file) {
    /** Names that are not marked as UTF-8 are in some old code page, and this one takes any byte. */
    private ZipFile open() throws IOException {
        return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    }

    List<String> names() throws IOException {
        try (ZipFile zip = open()) {
            return zip.stream().map(ZipEntry::getName).toList();
        }
    }

    /** Unpacked to a temporary file. */
    Bytes large(String name) throws IOException {
        try (ZipFile zip = open()) {
            ZipEntry entry = zip.getEntry(name);
            return Bytes.unpacked(checked(zip, entry), entry.getSize());
        }
    }

    /** Unpacked in memory. */
    Bytes small(String name) throws IOException {
        try (ZipFile zip = open()) {
            ZipEntry entry = Optional.ofNullable(zip.getEntry(name)).orElseThrow(() -> new NoSuchFileException(name));
            byte[] bytes = Limits.bytes(entry.getSize());
            InputStream in = checked(zip, entry);
            if (in.readNBytes(bytes, 0, bytes.length) < bytes.length || in.read(new byte[1]) >= 0) {
                throw new IOException("it is damaged");
            }
            return Bytes.of(bytes);
        }
    }

    /** Java's ZipFile does not look at checksums. */
    private static InputStream checked(ZipFile zip, ZipEntry entry) throws IOException {
        return new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
            @Override
            public int read(byte[] into, int offset, int most) throws IOException {
                int count = super.read(into, offset, most);
                if (count < 0 && getChecksum().getValue() != entry.getCrc()) {
                    throw new IOException("it is damaged");
                }
                return count;
            }
        };
    }
}
