package org.permea.image.specimen;

import static org.permea.Fixtures.mask;

import java.util.Optional;
import java.util.Random;
import org.permea.core.Progress;
import org.permea.core.VoxelSize;
import org.permea.image.Box;
import org.permea.image.Mask;
import org.permea.image.RandomMedia;
import org.permea.image.RegularMedia;
import org.permea.image.Shape;

/** Generated pore spaces, and things to put round them. */
final class Media {
    private Media() {}

    static Mask pack(Shape shape, double radius, double porosity, long seed) {
        return RandomMedia.spheres(shape, radius, porosity, seed, Progress.NONE);
    }

    static PoreSource source(Mask pores) {
        return PoreSource.of(Box.whole(pores.shape()), Optional.empty(), pores);
    }

    static Survey survey(Mask pores) {
        return new Survey(source(pores), VoxelSize.UNIT);
    }

    /** The medium where a rule holds, and one phase elsewhere. */
    static Mask within(Mask medium, Mask.Rule inside, boolean elsePore) {
        return mask(medium.shape(), (x, y, z) -> inside.test(x, y, z) ? medium.runAt(x, y, z) >= 0 : elsePore);
    }

    static Mask tiled(Mask cell, int copies, int shift) {
        Shape one = cell.shape();
        return mask(
                new Shape(copies * one.nx(), copies * one.ny(), one.nz() == 1 ? 1 : copies * one.nz()),
                (x, y, z) -> cell.runAt((x + shift) % one.nx(), (y + shift) % one.ny(), (z + shift) % one.nz()) >= 0);
    }

    /** One of the media that Generate Sample makes, of any size and porosity, or some cells of a lattice. */
    static Mask any(Random random) {
        int kind = random.nextInt(9);
        int side = 24 + random.nextInt(50);
        Shape box = new Shape(side, 24 + random.nextInt(50), 24 + random.nextInt(50));
        RegularMedia cube = new RegularMedia(new Shape(side, side, side), Progress.NONE);
        double open = 0.5 + 0.45 * random.nextDouble();
        Shape small = new Shape(side / 2, side / 2, random.nextBoolean() ? 1 : side / 2);
        return switch (kind) {
            case 0, 1 -> pack(box, 3 + 7 * random.nextDouble(), 0.08 + 0.8 * random.nextDouble(), random.nextInt());
            case 2 ->
                pack(
                        new Shape(4 * box.nx(), 4 * box.ny(), 1),
                        3 + 7 * random.nextDouble(),
                        0.2 + 0.7 * random.nextDouble(),
                        random.nextInt());
            case 3, 4 -> RandomMedia.fibres(box, 2 + 3 * random.nextDouble(), open, random.nextInt(), Progress.NONE);
            case 5 -> random.nextBoolean() ? cube.sphereLattice(open) : cube.cylinderLattice(open);
            case 6 ->
                random.nextBoolean()
                        ? cube.duct(2 + random.nextInt(side - 2))
                        : cube.slit(2 + random.nextInt(side - 2));
            case 7 -> cube.tube(2 + (side / 2.0 - 2) * random.nextDouble());
            default -> {
                RegularMedia cell = new RegularMedia(small, Progress.NONE);
                yield tiled(
                        small.nz() == 1 ? cell.cylinderLattice(open) : cell.sphereLattice(open),
                        2 + random.nextInt(3),
                        random.nextBoolean() ? 0 : random.nextInt(side));
            }
        };
    }
}
