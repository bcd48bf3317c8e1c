package org.permea.mesh.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.permea.core.Axis;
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
    private final int[] values;
    private final Optional<PorousMedium> medium;
    private final byte[] phaseOf;
    private final float[] squareMetres;
    private final boolean[] mapped;

    /** The materials of those voxels of a sample that are in a mask; the others count as solid. */
    MaterialGrid(Sample sample, Mask part, boolean periodic) {
        Shape shape = part.shape();
        dimension = shape.dimensions();
        size = new int[] {shape.nx(), shape.ny(), shape.nz()};
        this.periodic = periodic;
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
        values = new int[Math.toIntExact(shape.voxels())];
        Arrays.fill(values, SOLID);
        int[] numbers = sample.permeable().numbersOf(part);
        for (int row = 0, voxel = 0; row < shape.rows(); row++) {
            for (int run = part.firstRun(row); run < part.firstRun(row + 1); run++) {
                for (int x = part.start(run); x < part.end(run); x++) {
                    int number = numbers[voxel++];
                    values[row * size[0] + x] = isMapped(number) ? number : firstOf[region(number)];
                }
            }
        }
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
        return (x | y | z) >= 0 && x < size[0] && y < size[1] && z < size[2];
    }

    /** Outside the image this is {@link #OUTSIDE}, or the periodic image's material. */
    int at(int x, int y, int z) {
        if (contains(x, y, z)) {
            return values[index(x, y, z)];
        }
        return periodic
                ? values[index(Math.floorMod(x, size[0]), Math.floorMod(y, size[1]), Math.floorMod(z, size[2]))]
                : OUTSIDE;
    }

    /** The material of the voxel some steps from another along an axis. */
    int at(int[] voxel, int axis, int steps) {
        return at(
                voxel[0] + (axis == 0 ? steps : 0),
                voxel[1] + (axis == 1 ? steps : 0),
                voxel[2] + (axis == 2 ? steps : 0));
    }

    /** One of the voxels around a corner of the grid. Bit a of the octant is set for the one after it along axis a. */
    int inOctant(int[] corner, int octant) {
        return at(
                corner[0] - 1 + (octant & 1),
                corner[1] - 1 + (octant >> 1 & 1),
                dimension == 2 ? 0 : corner[2] - 1 + (octant >> 2));
    }

    /** The octants around a corner whose materials pass a test, as bits. */
    int pattern(int[] corner, IntPredicate passes) {
        int pattern = 0;
        for (int octant = 0; octant < 1 << dimension; octant++) {
            pattern |= passes.test(inOctant(corner, octant)) ? 1 << octant : 0;
        }
        return pattern;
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
