package org.permea.io.read;

import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** The contents of a file, read on demand. Threads may read at the same time. */
abstract class ByteSource {
    private static final int READ_AHEAD = 1 << 15;

    private final long size;
    private volatile Block last = new Block(0, new byte[0]);

    private record Block(long at, byte[] bytes) {}

    private ByteSource(long size) {
        this.size = size;
    }

    /** The file is opened for each read, so nothing needs closing. */
    static ByteSource of(Path file) throws IOException {
        return new ByteSource(Files.size(file)) {
            @Override
            void fetch(long at, byte[] into) throws IOException {
                try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
                    in.seek(at);
                    in.readFully(into);
                }
            }
        };
    }

    static ByteSource of(byte[] all) {
        return new ByteSource(all.length) {
            @Override
            void fetch(long at, byte[] into) {
                System.arraycopy(all, (int) at, into, 0, into.length);
            }
        };
    }

    /**
     * Copies a decompressing stream into a temporary file, which is deleted with this object. It stops soon after a
     * limit, so that a small file cannot fill the disk.
     */
    static ByteSource decompressed(InputStream stream, long limit) throws IOException {
        File copy = Files.createTempFile("permea", ".unpacked").toFile();
        RandomAccessFile file = new RandomAccessFile(copy, "rw");
        if (!copy.delete()) {
            copy.deleteOnExit();
        }
        try (stream) {
            byte[] block = new byte[READ_AHEAD];
            for (int count = stream.read(block); count >= 0 && file.length() <= limit; count = stream.read(block)) {
                file.write(block, 0, count);
            }
        } catch (IOException e) {
            file.close();
            throw e;
        }
        return new ByteSource(file.length()) {
            @Override
            synchronized void fetch(long at, byte[] into) throws IOException {
                file.seek(at);
                file.readFully(into);
            }
        };
    }

    abstract void fetch(long at, byte[] into) throws IOException;

    final long size() {
        return size;
    }

    final void require(long at, long length) throws EOFException {
        if (at < 0 || length < 0 || length > size - at) {
            throw new EOFException();
        }
    }

    /** Throws an {@link EOFException} if the file ends before these bytes do. */
    final byte[] read(long at, long length) throws IOException {
        require(at, length);
        if (length > READ_AHEAD) {
            byte[] bytes = SizeLimits.allocate(length);
            fetch(at, bytes);
            return bytes;
        }
        Block block = last;
        if (at < block.at || at + length > block.at + block.bytes.length) {
            block = new Block(at, new byte[(int) Math.min(READ_AHEAD, size - at)]);
            fetch(at, block.bytes);
            last = block;
        }
        return Arrays.copyOfRange(block.bytes, (int) (at - block.at), (int) (at - block.at + length));
    }

    /** The first bytes, up to a limit, as one character each. */
    final String start(int limit) throws IOException {
        return new String(read(0, Math.min(limit, size)), StandardCharsets.ISO_8859_1);
    }

    final InputStream from(long start) {
        return new InputStream() {
            private long at = start;

            @Override
            public int read() throws IOException {
                return at < size ? ByteSource.this.read(at++, 1)[0] & 0xff : -1;
            }

            @Override
            public int read(byte[] into, int offset, int limit) throws IOException {
                if (at >= size) {
                    return -1;
                }
                byte[] block = ByteSource.this.read(at, Math.min(limit, size - at));
                System.arraycopy(block, 0, into, offset, block.length);
                at += block.length;
                return block.length;
            }
        };
    }
}
