package org.permea.study.section;

import static org.permea.Fixtures.mask;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.util.Random;
import javax.imageio.ImageIO;
import org.permea.Family;
import org.permea.core.Progress;
import org.permea.image.Blur;
import org.permea.image.Mask;
import org.permea.image.Shape;

/** Paints sample-data/thin-section.png: a cut through a cemented pack, in blue epoxy, with a scale bar. */
final class ThinSection {
    static final Shape SHAPE = new Shape(800, 600, 1);
    static final Rectangle SCALE_BAR = new Rectangle(620, 552, 165, 38);
    static final double RADIUS = 20;
    static final double POROSITY = 0.22;

    private static final int[] EPOXY = {55, 135, 205};
    private static final int[] QUARTZ = {232, 228, 218};
    private static final int[] STAINED = {176, 146, 104};

    private ThinSection() {}

    static Mask pores() {
        Mask slab = Family.PATCHY.pores(new Shape(SHAPE.nx(), SHAPE.ny(), 48), RADIUS, POROSITY, 1);
        return mask(SHAPE, (x, y, z) -> slab.runAt(x, y, 0) >= 0);
    }

    /** The grains are stained in patches, the optics blur, the light falls off to the corners, and there is noise. */
    static BufferedImage paint(Mask pores) {
        Random random = new Random(1);
        int count = (int) SHAPE.voxels();
        float[] epoxy = new float[count];
        float[] stain = new float[count];
        for (int at = 0; at < count; at++) {
            epoxy[at] = pores.runAt(at % SHAPE.nx(), at / SHAPE.nx(), 0) >= 0 ? 1 : 0;
            stain[at] = (float) random.nextGaussian();
        }
        Blur.apply(SHAPE, epoxy, 0.7, false, Progress.NONE);
        Blur.apply(SHAPE, stain, 9, true, Progress.NONE);
        BufferedImage image = new BufferedImage(SHAPE.nx(), SHAPE.ny(), BufferedImage.TYPE_INT_RGB);
        for (int at = 0; at < count; at++) {
            int x = at % SHAPE.nx();
            int y = at / SHAPE.nx();
            double brown = Math.max(0, Math.min(1, 20 * stain[at]));
            double light = 1 - 0.25 * Math.pow(Math.hypot(x - 350, y - 280) / 550, 2) + 0.012 * random.nextGaussian();
            int colour = 0;
            for (int c = 0; c < 3; c++) {
                double grain = QUARTZ[c] + brown * (STAINED[c] - QUARTZ[c]);
                // In steps of 4, which makes the file small.
                colour = colour << 8 | (int) Math.min(255, light * (grain + epoxy[at] * (EPOXY[c] - grain))) & ~3;
            }
            boolean bar = x >= 640 && x < 765 && y >= 567 && y < 575;
            image.setRGB(x, y, SCALE_BAR.contains(x, y) ? bar ? 0 : 0xffffff : colour);
        }
        return image;
    }

    /** Takes the file to write. */
    public static void main(String[] args) throws IOException {
        ImageIO.write(paint(pores()), "png", new File(args[0]));
    }
}
