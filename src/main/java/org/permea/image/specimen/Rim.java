package org.permea.image.specimen;

import java.util.Random;
import org.permea.image.Mask;

/**
 * A quick look at the faces and the edges of an image. Whatever lies around a specimen fills a face or an edge with one
 * phase, so most images need no more than this.
 */
final class Rim {
    private static final int SAMPLES = 150;

    /** A face or an edge is of one phase if it has less than this part of the other's fraction in the whole. */
    private static final double IMPURITY = 0.25;

    /** The width of an edge, as a part of the image's. */
    private static final double EDGE = 0.04;

    /** A sleeve that is off centre may still leave one corner to the specimen. */
    private static final int SOLID_EDGES = 3;

    private final Mask pores;
    private final int[] size;
    private final Random random = new Random(1);

    private Rim(Mask pores) {
        this.pores = pores;
        size = new int[] {pores.shape().nx(), pores.shape().ny(), pores.shape().nz()};
    }

    /** Whether anything could lie around the specimen. */
    static boolean isSuspect(Mask pores) {
        Rim rim = new Rim(pores);
        int dimensions = pores.shape().dimensions();
        for (int axis = 0; axis < 3; axis++) {
            if (axis < dimensions && rim.hasPureFace(axis)
                    || (axis == 2 || dimensions == 3) && rim.hasPureEdges(axis)) {
                return true;
            }
        }
        return false;
    }

    private boolean hasPureFace(int across) {
        for (int end = 0; end < 2; end++) {
            int[] width = size.clone();
            width[across] = 1;
            double porosity = porosity(width, end << across);
            if (isOpen(porosity) || isSolid(porosity)) {
                return true;
            }
        }
        return false;
    }

    private boolean hasPureEdges(int along) {
        int[] width = new int[3];
        for (int axis = 0; axis < 3; axis++) {
            width[axis] = axis == along ? size[axis] : (int) Math.ceil(EDGE * size[axis]);
        }
        int solid = 0;
        for (int ends = 0; ends < 8; ends++) {
            if ((ends >> along & 1) == 0) {
                double porosity = porosity(width, ends);
                if (isOpen(porosity)) {
                    return true;
                }
                solid += isSolid(porosity) ? 1 : 0;
            }
        }
        return solid >= SOLID_EDGES;
    }

    private boolean isOpen(double porosity) {
        return 1 - porosity <= IMPURITY * (1 - pores.fraction());
    }

    private boolean isSolid(double porosity) {
        return porosity <= IMPURITY * pores.fraction();
    }

    /**
     * An estimate for a box in a corner of the image. Bit a of the ends is set if that is at the high end of axis a.
     */
    private double porosity(int[] width, int ends) {
        int open = 0;
        int[] at = new int[3];
        for (int sample = 0; sample < SAMPLES; sample++) {
            for (int axis = 0; axis < 3; axis++) {
                int depth = random.nextInt(width[axis]);
                at[axis] = (ends >> axis & 1) == 0 ? depth : size[axis] - 1 - depth;
            }
            open += pores.runAt(at[0], at[1], at[2]) >= 0 ? 1 : 0;
        }
        return (double) open / SAMPLES;
    }
}
