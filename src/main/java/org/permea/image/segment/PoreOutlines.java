package org.permea.image.segment;

import java.util.List;
import java.util.Optional;
import net.imglib2.img.array.ArrayImgs;
import org.permea.core.Internal;
import org.permea.core.VoxelSize;
import org.permea.image.Box;
import org.permea.image.Picture;
import org.permea.image.PoreGrid;
import org.permea.image.ResultMark;
import org.permea.image.Scan;
import org.permea.image.Shape;

/** Draws the walls of the pores on a copy of their micrograph, and hatches what was left out. */
@Internal
public final class PoreOutlines {
    private static final int RED = 0xff0000;
    private static final int GREEN = 0x00e000;
    private static final int HATCH = 0xffc800;
    private static final int HATCH_SPACING = 8;
    /** A line is a pixel thicker for each so many of the image's side, to stay in sight when all of it is shown. */
    private static final int PIXELS_PER_THICKNESS = 1500;

    private final Shape shape;
    private final Box found;
    private final int thickness;

    private PoreOutlines(Shape shape, Box found) {
        this.shape = shape;
        this.found = found;
        thickness = 1 + Math.max(shape.nx(), shape.ny()) / PIXELS_PER_THICKNESS;
    }

    /**
     * @param scan with the part selected that is to be drawn
     * @param box where the sections lie in it
     */
    public static Picture of(Scan scan, List<PoreGrid> sections, Box box, Optional<VoxelSize> pixelSize) {
        Box all = scan.selection();
        Box drawn = new Box(
                all.x(),
                all.y(),
                box.z(),
                new Shape(all.shape().nx(), all.shape().ny(), sections.size()));
        Shape shape = drawn.shape();
        PoreOutlines outlines = new PoreOutlines(shape, box.relativeTo(drawn));
        int[] rgb = new int[Math.toIntExact(shape.voxels())];
        for (int z = 0; z < shape.nz(); z++) {
            outlines.draw(
                    Photo.of(scan.selecting(drawn, Optional.empty()), z),
                    sections.get(z),
                    rgb,
                    z * shape.nx() * shape.ny());
        }
        return new Picture(
                        scan.baseName() + "-outlines",
                        ArrayImgs.ints(rgb, shape.nx(), shape.ny(), shape.nz()),
                        pixelSize,
                        drawn)
                .marked(ResultMark.Kind.OUTLINES, scan.name());
    }

    private void draw(Photo photo, PoreGrid section, int[] rgb, int first) {
        int ink = ink(photo, section);
        float[][] channels = photo.channels();
        for (int at = 0; at < shape.nx() * shape.ny(); at++) {
            int x = at % shape.nx();
            int y = at / shape.nx();
            int colour = 0;
            for (int c = 0; c < 3; c++) {
                colour = colour << 8 | Math.round(255 * channels[c % channels.length][at]);
            }
            byte phase = phase(section, x, y);
            boolean hatched = phase == PoreGrid.LEFT_OUT && (x + y) / thickness % HATCH_SPACING == 0;
            rgb[first + at] = hatched ? HATCH : phase == PoreGrid.PORE && isAtWall(section, x, y) ? ink : colour;
        }
    }

    /** Red, unless the pores are. */
    private int ink(Photo photo, PoreGrid section) {
        double redness = 0;
        for (int at : photo.channels().length == 3 ? photo.samples() : new int[0]) {
            if (phase(section, at % shape.nx(), at / shape.nx()) == PoreGrid.PORE) {
                redness += Chroma.of(photo.colour(at)).u() - 0.05;
            }
        }
        return redness > 0 ? GREEN : RED;
    }

    private boolean isAtWall(PoreGrid section, int x, int y) {
        for (int step = -thickness; step <= thickness; step++) {
            if (phase(section, x + step, y) == PoreGrid.SOLID || phase(section, x, y + step) == PoreGrid.SOLID) {
                return true;
            }
        }
        return false;
    }

    private byte phase(PoreGrid section, int x, int y) {
        int ownX = x - found.x();
        int ownY = y - found.y();
        return ownX < 0
                        || ownY < 0
                        || ownX >= found.shape().nx()
                        || ownY >= found.shape().ny()
                ? PoreGrid.LEFT_OUT
                : section.at(ownX, ownY, 0);
    }
}
