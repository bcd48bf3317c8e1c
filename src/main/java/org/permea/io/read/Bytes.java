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

/** The contents of a file, read a piece at a time. Threads may read at the same time. */
abstract class Bytes {
    private static final int READ_AHEAD = 1 << 15;

    private final long size;
    private volatile Piece last = new Piece(0, new byte[0]);

    private record Piece(long at, byte[] bytes) {}

    private Bytes(long size) {
        this.size = size;
    }

    /** The file is opened for each read, so nothing needs closing. */
    static Bytes of(Path file) throws IOException {
        return new Bytes(Files.size(file)) {
            @Override
            void fetch(long at, byte[] into) throws IOException {
                try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
                    in.seek(at);
                    in.readFully(into);
                }
            }
        };
    }

    static Bytes of(byte[] all) {
        return new Bytes(all.length) {
            @Override
            void fetch(long at, byte[] into) {
                System.arraycopy(all, (int) at, into, 0, into.length);
            }
        };
    }

    /**
     * Unpacks a stream, or a little more than its first bytes, into a temporary file that goes when this object does.
     */
    static Bytes unpacked(InputStream stream, long most) throws IOException {
        File copy = Files.createTempFile("permea", ".unpacked").toFile();
        RandomAccessFile file = new RandomAccessFile(copy, "rw");
        if (!copy.delete()) {
            copy.deleteOnExit();
        }
        try (stream) {
            byte[] piece = new byte[READ_AHEAD];
            for (int count = stream.read(piece); count >= 0 && file.length() <= most; count = stream.read(piece)) {
                file.write(piece, 0, count);
            }
        } catch (IOException e) {
            file.close();
            throw e;
        }
        return new Bytes(file.length()) {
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
            byte[] bytes = Limits.bytes(length);
            fetch(at, bytes);
            return bytes;
        }
        Piece piece = last;
        if (at < piece.at || at + length > piece.at + piece.bytes.length) {
            piece = new Piece(at, new byte[(int) Math.min(READ_AHEAD, size - at)]);
            fetch(at, piece.bytes);
            last = piece;
        }
        return Arrays.copyOfRange(piece.bytes, (int) (at - piece.at), (int) (at - piece.at + length));
    }

    /** Up to so many of the first bytes, with one character for each. */
    final String start(int most) throws IOException {
        return new String(read(0, Math.min(most, size)), StandardCharsets.ISO_8859_1);
    }

    final InputStream from(long start) {
        return new InputStream() {
            private long at = start;

            @Override
            public int read() throws IOException {
                return at < size ? Bytes.this.read(at++, 1)[0] & 0xff : -1;
            }

            @Override
            public int read(byte[] into, int offset, int most) throws IOException {
                if (at >= size) {
                    return -1;
                }
                byte[] piece = Bytes.this.read(at, Math.min(most, size - at));
                System.arraycopy(piece, 0, into, offset, piece.length);
                at += piece.length;
                return piece.length;
            }
        };
    }
}
