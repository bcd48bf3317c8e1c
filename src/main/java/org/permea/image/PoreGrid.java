package org.permea.image;

import java.util.List;
import java.util.stream.IntStream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.position.FunctionRandomAccessible;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.view.Views;
import org.permea.core.InputException;

/** A pore space in a flat array, for statistics. A voxel is pore, solid, or left out: nothing is known of it. */
public final class PoreGrid {
    public static final byte LEFT_OUT = 0;
    public static final byte SOLID = 1;
    public static final byte PORE = 3;

    /** The fraction of the wall that may be around single pixels. */
    private static final double SPECKLE = 0.06;

    private final Shape shape;
    private final byte[] values;

    /** A step between two voxels. */
    public record Step(int x, int y, int z) {
        Step times(int factor) {
            return new Step(factor * x, factor * y, factor * z);
        }

        /** For voxels with this spacing. */
        double length(double[] spacing) {
            return Math.sqrt(Math.pow(x * spacing[0], 2) + Math.pow(y * spacing[1], 2) + Math.pow(z * spacing[2], 2));
        }
    }

    /** Pairs of voxels that are both known, and of those the ones that have one in a pore and one in the solid. */
    record Pairs(long known, long unlike) {
        Pairs plus(Pairs other) {
            return new Pairs(known + other.known, unlike + other.unlike);
        }
    }

    /** A voxel's value. */
    public interface Rule {
        byte at(int x, int y, int z);
    }

    /** The rule is asked once for each voxel, in scan order. */
    public PoreGrid(Shape shape, Rule rule) {
        if (shape.voxels() > Integer.MAX_VALUE - 8) {
            throw new InputException("The sample has over 2e9 voxels, which is more than can be measured. Crop it.");
        }
        this.shape = shape;
        values = new byte[(int) shape.voxels()];
        for (int row = 0, at = 0; row < shape.rows(); row++) {
            for (int x = 0; x < shape.nx(); x++) {
                values[at++] = rule.at(x, row % shape.ny(), row / shape.ny());
            }
        }
    }

    public static PoreGrid of(Mask pores) {
        return new PoreGrid(pores.shape(), (x, y, z) -> pores.runAt(x, y, z) >= 0 ? PORE : SOLID);
    }

    /** What is outside the sample's outline is left out. */
    public static PoreGrid of(Sample sample) {
        Box box = sample.box();
        return sample.outline()
                .map(Outline::new)
                .map(inside -> new PoreGrid(
                        box.shape(),
                        (x, y, z) -> sample.pores().runAt(x, y, z) >= 0
                                ? PORE
                                : inside.contains(box.x() + x, box.y() + y, box.z() + z) ? SOLID : LEFT_OUT))
                .orElseGet(() -> of(sample.pores()));
    }

    public Shape shape() {
        return shape;
    }

    public byte at(int x, int y, int z) {
        return values[x + shape.nx() * (y + shape.ny() * z)];
    }

    byte at(int voxel) {
        return values[voxel];
    }

    public long count(byte value) {
        return IntStream.range(0, values.length)
                .filter(at -> values[at] == value)
                .count();
    }

    /** Whether much of the wall in some sections is that of single pixels, as noise makes them. */
    public static boolean areSpeckled(List<PoreGrid> sections) {
        long walls = Morphology.pairs(sections, new Step(1, 0, 0)).unlike()
                + Morphology.pairs(sections, new Step(0, 1, 0)).unlike();
        return 4 * sections.stream().mapToLong(PoreGrid::specks).sum() > SPECKLE * walls;
    }

    private long specks() {
        int nx = shape.nx();
        return IntStream.range(nx, values.length - nx)
                .filter(at -> {
                    int other = values[at] ^ PORE ^ SOLID;
                    return values[at - 1] == other
                            && values[at + 1] == other
                            && values[at - nx] == other
                            && values[at + nx] == other;
                })
                .count();
    }

    /** Some sections of one size as the slices of an 8-bit image: pore is 0, solid 255 and what is left out 128. */
    public static RandomAccessibleInterval<UnsignedByteType> toImage(List<PoreGrid> sections) {
        Shape shape = sections.get(0).shape;
        FunctionRandomAccessible<UnsignedByteType> everywhere = new FunctionRandomAccessible<>(
                3,
                (at, grey) -> {
                    byte value = sections.get(at.getIntPosition(2)).at(at.getIntPosition(0), at.getIntPosition(1), 0);
                    grey.set(value == PORE ? 0 : value == SOLID ? 255 : 128);
                },
                UnsignedByteType::new);
        return Views.interval(
                everywhere,
                Box.whole(new Shape(shape.nx(), shape.ny(), sections.size())).interval());
    }

    Pairs pairs(Step step) {
        int nx = shape.nx();
        int offset = step.x + nx * (step.y + shape.ny() * step.z);
        long known = 0;
        long unlike = 0;
        for (int z = Math.max(0, -step.z); z < shape.nz() - Math.max(0, step.z); z++) {
            for (int y = Math.max(0, -step.y); y < shape.ny() - Math.max(0, step.y); y++) {
                int first = nx * (y + shape.ny() * z);
                for (int at = first + Math.max(0, -step.x); at < first + nx - Math.max(0, step.x); at++) {
                    int both = values[at] & values[at + offset] & 1;
                    known += both;
                    unlike += (values[at] ^ values[at + offset]) >> 1 & both;
                }
            }
        }
        return new Pairs(known, unlike);
    }
}
