package org.permea.io.read;

import java.io.IOException;
import org.permea.core.Workers;
import org.permea.image.Shape;

/** The pixels of one page of a TIFF file. They lie in pieces: tiles, or strips, which are tiles as wide as the page. */
final class TiffPage {
    /** No method but the fax packs its bytes tighter than this. */
    private static final int GREATEST_RATIO = 4096;

    private final Bytes bytes;
    private final Shape shape;
    private final TiffSamples samples;
    private final long compression;
    private final TiffCodec codec;
    private final long faxOptions;
    private final boolean reversedBits;
    /** How many samples of a pixel lie together. */
    private final int together;

    private final int pieceWidth;
    private final int pieceHeight;
    private final long rowBytes;
    private final long[] offsets;
    private final long[] lengths;

    /** Refuses a page whose pixels are not all within the file. */
    TiffPage(Bytes bytes, TiffDirectory page) throws IOException {
        this.bytes = bytes;
        shape = Limits.shape(page.whole(256, 0), page.whole(257, 0), 1);
        samples = TiffSamples.of(page);
        compression = page.whole(259, 1);
        codec = TiffCodec.of(compression);
        faxOptions = page.whole(compression == 4 ? 293 : 292, 0);
        reversedBits = page.whole(266, 1) == 2;
        together = page.whole(284, 1) == 2 ? 1 : samples.perPixel();
        boolean tiled = page.whole(322, 0) > 0;
        Shape piece = tiled
                ? Limits.shape(page.whole(322, 0), page.whole(323, 0), 1)
                : Limits.shape(shape.nx(), Math.min(shape.ny(), page.whole(278, shape.ny())), 1);
        pieceWidth = piece.nx();
        pieceHeight = piece.ny();
        rowBytes = samples.bytesOf((long) pieceWidth * together);
        offsets = page.wholes(tiled ? 324 : 273);
        lengths = page.wholes(tiled ? 325 : 279);
        if (page.whole(32997, 1) > 1 || codec == TiffCodec.FAX && samples.bits() * together != 1) {
            throw new IOException("its tiles are three-dimensional, or it is a fax of more than one bit");
        }
        check();
    }

    private void check() throws IOException {
        long count = (long) across() * down() * (samples.perPixel() / together);
        if (offsets.length < count || lengths.length < count && codec != TiffCodec.NONE) {
            throw new IOException("a page has fewer pieces than its size of " + shape + " needs");
        }
        for (int piece = 0; piece < count; piece++) {
            long needed = rowBytes * rows(piece / across() % down());
            long length = piece < lengths.length ? lengths[piece] : needed;
            bytes.require(offsets[piece], codec == TiffCodec.NONE ? needed : length);
            long most = codec == TiffCodec.NONE ? length : codec == TiffCodec.FAX ? needed : length * GREATEST_RATIO;
            if (offsets[piece] == 0 || length == 0 || needed > most) {
                throw new IOException("a page has fewer pixels than its size of " + shape + " needs");
            }
        }
    }

    private int across() {
        return Workers.pieces(shape.nx(), pieceWidth);
    }

    private int down() {
        return Workers.pieces(shape.ny(), pieceHeight);
    }

    /** Those of a row of pieces that are within the page. */
    private int rows(int band) {
        return Math.min(pieceHeight, shape.ny() - band * pieceHeight);
    }

    Shape shape() {
        return shape;
    }

    TiffSamples samples() {
        return samples;
    }

    /** The bytes of the page, if it is plain enough for others to follow it with no directory; or else 0. */
    long plainLength() {
        return codec == TiffCodec.NONE && offsets.length == 1 ? rowBytes * shape.ny() : 0;
    }

    long offset() {
        return offsets[0];
    }

    /** Takes how far beyond this page's own pixels those to be read lie. */
    void read(long shift, int fromRow, int toRow, double[] into) throws IOException {
        int count = shape.nx() * (toRow - fromRow);
        int perPixel = samples.perPixel();
        if (perPixel == 1) {
            readPlane(0, shift, fromRow, toRow, into);
            return;
        }
        Limits.requireRoom((double) Double.BYTES * count * perPixel);
        double[] all = new double[count * perPixel];
        for (int plane = 0; plane < perPixel / together; plane++) {
            readPlane(plane, shift, fromRow, toRow, together == 1 ? into : all);
            for (int i = 0; i < count && together == 1; i++) {
                all[i * perPixel + plane] = into[i];
            }
        }
        Look.merge(all, perPixel, samples.colours(), samples.type() == NumberType.UINT8, into, count);
    }

    private void readPlane(int plane, long shift, int fromRow, int toRow, double[] into) throws IOException {
        for (int band = fromRow / pieceHeight; band * pieceHeight < toRow; band++) {
            int top = band * pieceHeight;
            int first = Math.max(0, fromRow - top);
            int end = Math.min(rows(band), toRow - top);
            for (int column = 0; column < across(); column++) {
                int piece = (plane * down() + band) * across() + column;
                int skipped = codec == TiffCodec.NONE ? first : 0;
                byte[] unpacked = codec == TiffCodec.NONE
                        ? packed(offsets[piece] + shift + first * rowBytes, (end - first) * rowBytes)
                        : unpack(piece, rows(band));
                int left = column * pieceWidth;
                int count = together * Math.min(pieceWidth, shape.nx() - left);
                for (int row = first; row < end; row++) {
                    int at = together * ((top + row - fromRow) * shape.nx() + left);
                    samples.readRow(
                            unpacked, (int) ((row - skipped) * rowBytes), (int) rowBytes, together, into, at, count);
                }
            }
        }
    }

    private byte[] packed(long at, long length) throws IOException {
        byte[] packed = bytes.read(at, length);
        for (int k = 0; k < packed.length && reversedBits; k++) {
            packed[k] = (byte) (Integer.reverse(packed[k]) >>> 24);
        }
        return packed;
    }

    private byte[] unpack(int piece, int rows) throws IOException {
        byte[] packed = packed(offsets[piece], lengths[piece]);
        return codec == TiffCodec.FAX
                ? TiffCodec.unpackFax(packed, pieceWidth, rows, compression, faxOptions)
                : codec.unpack(packed, rowBytes * rows);
    }
}
