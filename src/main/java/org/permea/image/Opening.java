package org.permea.image;

/** The morphological opening of a set by a cube of 3 voxels, or in 2D a square. The border is no wall. */
public final class Opening {
    private final Shape shape;
    private final int wordsPerRow;

    /** A bit for each voxel. Those beyond the end of a row are 0. */
    private final long[] words;

    private Opening(Mask set) {
        shape = set.shape();
        wordsPerRow = shape.nx() / Long.SIZE + 1;
        words = new long[Math.multiplyExact(wordsPerRow, shape.rows())];
        for (int row = 0; row < shape.rows(); row++) {
            read(set, row);
        }
    }

    /** An erosion is the dilation of the complement. */
    public static Mask of(Mask set) {
        Opening voxels = new Opening(set);
        voxels.complementAndDilate();
        voxels.complementAndDilate();
        Mask.Builder result = new Mask.Builder(set.shape());
        for (int row = 0; row < set.shape().rows(); row++) {
            voxels.write(row, result);
        }
        return result.build();
    }

    /** Marks the bounds of the runs, and fills in between them with a running exclusive or. */
    private void read(Mask set, int row) {
        int first = row * wordsPerRow;
        for (int run = set.firstRun(row); run < set.firstRun(row + 1); run++) {
            words[first + set.start(run) / Long.SIZE] ^= -1L << set.start(run);
            words[first + set.end(run) / Long.SIZE] ^= -1L << set.end(run);
        }
        for (int at = first + 1; at < first + wordsPerRow; at++) {
            words[at] ^= words[at - 1] >> Long.SIZE - 1;
        }
    }

    private void write(int row, Mask.Builder result) {
        long before = 0;
        int start = 0;
        for (int word = 0; word < wordsPerRow; word++) {
            long bits = words[row * wordsPerRow + word];
            for (long bounds = bits ^ (bits << 1 | before); bounds != 0; bounds &= bounds - 1) {
                int x = word * Long.SIZE + Long.numberOfTrailingZeros(bounds);
                if ((bits >>> x & 1) == 1) {
                    start = x;
                } else {
                    result.addRun(start, x);
                }
            }
            before = bits >>> Long.SIZE - 1;
        }
        result.endRow();
    }

    private void complementAndDilate() {
        for (int first = 0; first < words.length; first += wordsPerRow) {
            complementAndDilateRow(first);
        }
        int perLayer = wordsPerRow * shape.ny();
        for (int first = 0; first < words.length; first += perLayer) {
            dilate(first, first + perLayer, wordsPerRow);
        }
        dilate(0, words.length, perLayer);
    }

    private void complementAndDilateRow(int first) {
        int last = first + wordsPerRow - 1;
        long inside = (1L << shape.nx()) - 1;
        words[last] |= ~inside;
        long before = 0;
        for (int at = first; at <= last; at++) {
            long own = ~words[at];
            long after = at < last ? ~words[at + 1] : 0;
            words[at] = own | own << 1 | own >>> 1 | before >>> Long.SIZE - 1 | after << Long.SIZE - 1;
            before = own;
        }
        words[last] &= inside;
    }

    /** By one step each way, within a range of the words. */
    private void dilate(int from, int to, int step) {
        for (int at = from + step; at < to; at++) {
            words[at - step] |= words[at];
        }
        for (int at = to - 1; at >= from + step; at--) {
            words[at] |= words[at - step];
        }
    }
}
