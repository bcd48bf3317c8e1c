package org.permea.mesh.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.permea.core.Axis;
import org.permea.core.Workers;
import org.permea.image.Mask;
import org.permea.image.PorousMedium;
import org.permea.image.Sample;
import org.permea.image.Shape;

/**
 * The material of each voxel. A material is identified by the index, among the non-solid voxels, of one voxel that has
 * its permeability: a phase is one material, and in a permeability map each voxel is its own. A region is a phase.
 */
final class MaterialGrid {
    static final int SOLID = -1;
    static final int OUTSIDE = -2;

    final int dimension;
    /** In voxels, along each of three axes. */
    final int[] size;

    final boolean periodic;
    /** The number of those that are not solid. */
    final long meshedVoxels;
    /** Whether any region is a permeability map. */
    final boolean hasMap;

    private final int[] values;
    private final Optional<PorousMedium> medium;
    private final byte[] phaseOf;
    private final float[] squareMetres;
    private final boolean[] mapped;

    /** The materials of those voxels of a sample that are in a mask; the others count as solid. */
    MaterialGrid(Sample sample, Mask part, boolean periodic, Workers workers) {
        Shape shape = part.shape();
        dimension = shape.dimensions();
        size = new int[] {shape.nx(), shape.ny(), shape.nz()};
        this.periodic = periodic;
        meshedVoxels = part.count();
        medium = sample.medium();
        squareMetres = medium.map(m -> m.permeabilities().along(Axis.X)).orElse(new float[] {Float.POSITIVE_INFINITY});
        phaseOf = medium.map(PorousMedium::phaseOf).orElse(new byte[0]);
        mapped = new boolean[names().size()];
        int[] firstOf = new int[mapped.length];
        Arrays.fill(firstOf, -1);
        for (int voxel = 0; voxel < squareMetres.length; voxel++) {
            int region = region(voxel);
            firstOf[region] = firstOf[region] < 0 ? voxel : firstOf[region];
            mapped[region] |= squareMetres[voxel] != squareMetres[firstOf[region]];
        }
        hasMap = IntStream.range(0, mapped.length).anyMatch(region -> mapped[region]);
        values = new int[Math.toIntExact(shape.voxels())];
        int[] numbers = medium.isPresent() ? sample.permeable().numbersOf(part) : new int[0];
        ParallelLoops.forEach(workers, shape.rows(), row -> {
            Arrays.fill(values, row * size[0], (row + 1) * size[0], SOLID);
            for (int run = part.firstRun(row); run < part.firstRun(row + 1); run++) {
                for (int x = part.start(run), voxel = (int) part.firstVoxel(run); x < part.end(run); x++) {
                    int number = numbers.length == 0 ? 0 : numbers[voxel++];
                    values[row * size[0] + x] = isMapped(number) ? number : firstOf[region(number)];
                }
            }
        });
    }

    /** The names of the regions. */
    List<String> names() {
        return medium.map(m -> m.phases().isEmpty() ? List.of("map") : m.phases())
                .orElse(List.of("pore"));
    }

    int voxels() {
        return values.length;
    }

    int index(int x, int y, int z) {
        return x + size[0] * (y + size[1] * z);
    }

    int at(int index) {
        return values[index];
    }

    boolean contains(int x, int y, int z) {
        // One test, so that the compiled code has no rare branch to be recompiled for.
        return (x | y | z | size[0] - 1 - x | size[1] - 1 - y | size[2] - 1 - z) >= 0;
    }

    /** Whether a voxel touches no face of the image. */
    boolean isInside(int x, int y, int z) {
        return contains(x - 1, y - 1, z + 2 - dimension) && contains(x + 1, y + 1, z + dimension - 2);
    }

    /** A coordinate, brought into the image if that is periodic. */
    int wrapped(int coordinate, int axis) {
        return periodic ? Math.floorMod(coordinate, size[axis]) : coordinate;
    }

    /** Outside the image this is {@link #OUTSIDE}, or the periodic image's material. */
    int at(int x, int y, int z) {
        if (contains(x, y, z)) {
            return values[index(x, y, z)];
        }
        return periodic ? values[index(wrapped(x, 0), wrapped(y, 1), wrapped(z, 2))] : OUTSIDE;
    }

    /** The material of the voxel some steps from another along an axis. */
    int at(int[] voxel, int axis, int steps) {
        return at(
                voxel[0] + (axis == 0 ? steps : 0),
                voxel[1] + (axis == 1 ? steps : 0),
                voxel[2] + (axis == 2 ? steps : 0));
    }

    /** One of the voxels around a corner of the grid. Bit a of the octant is set for the one after it along axis a. */
    int inOctant(int x, int y, int z, int octant) {
        return at(x - 1 + (octant & 1), y - 1 + (octant >> 1 & 1), z + 2 - dimension + (octant >> 2));
    }

    /** The octants around a corner whose materials pass a test, as bits. */
    int pattern(int[] corner, IntPredicate passes) {
        int pattern = 0;
        for (int octant = 0; octant < 1 << dimension; octant++) {
            pattern |= passes.test(inOctant(corner[0], corner[1], corner[2], octant)) ? 1 << octant : 0;
        }
        return pattern;
    }

    /** The octants around a corner that are in a region, or solid, as bits. */
    int octantsOf(int x, int y, int z, int region) {
        int pattern = 0;
        for (int octant = 0; octant != 1 << dimension; octant++) {
            pattern |= (region(inOctant(x, y, z, octant)) == region ? 1 : 0) << octant;
        }
        return pattern;
    }

    boolean isAtBorder(int index) {
        return isAtBorder(index % size[0], index / size[0] % size[1], index / size[0] / size[1]);
    }

    /** Whether a voxel shares a face with another region, or with the outside of the image. */
    boolean isAtBorder(int x, int y, int z) {
        if (!isInside(x, y, z)) {
            return true;
        }
        int voxel = index(x, y, z);
        return differs(voxel, 1) || differs(voxel, size[0]) || differs(voxel, (dimension - 2) * size[0] * size[1]);
    }

    private boolean differs(int voxel, int stride) {
        int own = values[voxel];
        int before = values[voxel - stride];
        int after = values[voxel + stride];
        return (before != own || after != own) && (region(before) != region(own) || region(after) != region(own));
    }

    /** The region of a material. {@link #SOLID} and {@link #OUTSIDE} are returned unchanged. */
    int region(int material) {
        return material < 0 ? material : phaseOf.length == 0 ? 0 : phaseOf[material];
    }

    boolean isMapped(int material) {
        return material >= 0 && mapped[region(material)];
    }

    boolean isOpen(int material) {
        return material >= 0 && Float.isInfinite(squareMetres[material]);
    }

    float squareMetres(int material) {
        return squareMetres[material];
    }
}
