package org.permea.io;

import ij.io.FileInfo;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.util.Arrays;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;

/** Checks that the pixels of a TIFF page are all there. */
final class TiffStrips {
    private static final int LZW_CLEAR = 256;
    private static final int LZW_END = 257;
    private static final int LZW_CODES = 4096;

    private TiffStrips() {}

    /** The bytes of a page's pixels, or of all those of a stack in ImageJ's layout. */
    static long bytes(FileInfo page) {
        long row =
                page.fileType == FileInfo.BITMAP ? (page.width + 7) / 8 : (long) page.width * page.getBytesPerPixel();
        return row * page.height * Math.max(1, page.nImages);
    }

    static void check(FileInfo page, RandomAccessFile file) throws IOException {
        if (page.compression == FileInfo.COMPRESSION_NONE) {
            requireWithin(file, page.getOffset(), bytes(page));
            return;
        }
        long unpacked = 0;
        for (int strip = 0; page.stripLengths != null && strip < page.stripLengths.length; strip++) {
            long offset = Integer.toUnsignedLong(page.stripOffsets[strip]);
            byte[] packed = read(file, offset, page.stripLengths[strip]);
            unpacked += unpackedLength(page, packed);
        }
        if (unpacked < bytes(page)) {
            throw new IOException("its compressed pixels are damaged");
        }
    }

    /** Bytes of the file, or an {@link EOFException} if it ends before them. */
    static byte[] read(RandomAccessFile file, long offset, int length) throws IOException {
        requireWithin(file, offset, Integer.toUnsignedLong(length));
        byte[] bytes = new byte[length];
        file.seek(offset);
        file.readFully(bytes);
        return bytes;
    }

    private static void requireWithin(RandomAccessFile file, long offset, long length) throws IOException {
        if (offset + length > file.length()) {
            throw new EOFException();
        }
    }

    private static long unpackedLength(FileInfo page, byte[] packed) throws IOException {
        switch (page.compression) {
            case FileInfo.PACK_BITS:
                return packBitsLength(packed);
            case FileInfo.LZW, FileInfo.LZW_WITH_DIFFERENCING:
                return lzwLength(packed);
            default:
                try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
                    return in.transferTo(OutputStream.nullOutputStream());
                } catch (ZipException e) {
                    return 0;
                }
        }
    }

    /** Follows only the lengths of the strings in the code table, up to the end mark or a code that is not in it. */
    private static long lzwLength(byte[] packed) {
        int[] lengths = new int[LZW_CODES];
        Arrays.fill(lengths, 0, LZW_CLEAR, 1);
        long length = 0;
        int next = LZW_END + 1;
        int previous = -1;
        int bits = 0;
        int held = 0;
        for (byte eight : packed) {
            bits = bits << 8 | eight & 0xff;
            held += 8;
            int width = Math.min(12, 32 - Integer.numberOfLeadingZeros(next + 1));
            if (held < width) {
                continue;
            }
            held -= width;
            int code = bits >> held & (1 << width) - 1;
            if (code == LZW_CLEAR) {
                next = LZW_END + 1;
                previous = -1;
                continue;
            }
            if (previous >= 0 && next < LZW_CODES) {
                lengths[next++] = lengths[previous] + 1;
            }
            if (code == LZW_END || code >= next) {
                break;
            }
            length += lengths[code];
            previous = code;
        }
        return length;
    }

    /** A header n of 0 or more comes before n + 1 bytes as they are, and one above −128 before a byte to repeat. */
    private static long packBitsLength(byte[] packed) {
        long length = 0;
        int at = 0;
        while (at < packed.length) {
            int header = packed[at++];
            if (header != Byte.MIN_VALUE) {
                at += header >= 0 ? header + 1 : 1;
                length += at <= packed.length ? Math.abs(header) + 1 : 0;
            }
        }
        return length;
    }
}
