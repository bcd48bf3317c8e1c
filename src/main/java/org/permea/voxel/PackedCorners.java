package org.permea.voxel;

import java.util.Arrays;

/**
 * The node at each corner of each face of the {@link ElementStream}, delta-encoded block by block. A face takes one
 * number, with a byte for each corner: the step from the face before. Where a step is too long, the number is an
 * escape, and the four nodes are listed after the block's last face.
 */
final class PackedCorners {
    private static final int ESCAPE = 0x80808080;
    private static final int BLOCKS_PER_TASK = 16;

    private final int[][] blocks;

    /** @param corners the nodes of each face, by the corner dy + 2dz */
    PackedCorners(ElementStream stream, int[][] corners) {
        blocks = new int[stream.blocks()][];
        stream.workers().forRanges(blocks.length, BLOCKS_PER_TASK, (from, to) -> {
            int[] words = new int[5 * (ElementBlock.CAPACITY + 1)];
            for (int block = from; block < to; block++) {
                int first = stream.blockStart(block);
                blocks[block] = Arrays.copyOf(words, encode(corners, first, stream.blockEnd(block) + 1 - first, words));
            }
        });
    }

    /** Returns the number of words. */
    private static int encode(int[][] corners, int first, int faces, int[] words) {
        int end = faces;
        for (int i = 0; i < faces; i++) {
            int word = 0;
            int longest = i == 0 ? Integer.MAX_VALUE : 0;
            for (int corner = 0; corner < 4; corner++) {
                int step = corners[corner][first + i] - corners[corner][first + Math.max(0, i - 1)];
                word |= (step & 0xff) << Byte.SIZE * corner;
                longest |= Math.abs(step);
            }
            words[i] = longest <= Byte.MAX_VALUE ? word : ESCAPE;
            for (int corner = 0; corner < 4 && longest > Byte.MAX_VALUE; corner++) {
                words[end++] = corners[corner][first + i];
            }
        }
        return end;
    }

    /** Sets the corners of a block's faces: those of face i at [dy + 2dz][i]. */
    void decode(int block, int faces, int[][] corners) {
        int[] first = corners[0];
        int[] second = corners[1];
        int[] third = corners[2];
        int[] fourth = corners[3];
        int[] words = blocks[block];
        int listed = faces;
        int a = 0;
        int b = 0;
        int c = 0;
        int d = 0;
        for (int i = 0; i < faces; i++) {
            int word = words[i];
            if (word == ESCAPE) {
                a = words[listed++];
                b = words[listed++];
                c = words[listed++];
                d = words[listed++];
            } else {
                a += (byte) word;
                b += (byte) (word >> 8);
                c += (byte) (word >> 16);
                d += word >> 24;
            }
            first[i] = a;
            second[i] = b;
            third[i] = c;
            fourth[i] = d;
        }
    }
}
