package org.permea.mesh.fit;

import java.util.BitSet;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.permea.core.InputException;
import org.permea.core.Memory;
import org.permea.core.Numbers;
import org.permea.core.Progress;
import org.permea.image.Mask;
import org.permea.image.Sample;
import org.permea.image.Shape;
import org.permea.mesh.Bounds;
import org.permea.mesh.CellType;
import org.permea.mesh.PoreMesh;

/**
 * Makes a conforming mesh of an image's pores and porous phases. The same image gives the same mesh.
 *
 * <p>A fitted mesh starts as a {@link Lattice} that fills the voxels exactly. Its walls are then smoothed and its
 * short edges collapsed, and no step may change its topology or spoil a cell.
 *
 * @param size the edge of the cells in narrow pores, in voxels; those in wide pores are larger in proportion
 * @param periodic whether opposite faces of the image are joined
 */
public record Mesher(Kind kind, double size, boolean periodic) {

    /** The least angles, in degrees, that smoothing the walls and collapsing an edge may leave, in 2D and in 3D. */
    private static final double[] LEAST_ANGLE = {25, 17};

    private static final double[] LEAST_COLLAPSED_ANGLE = {28, 22};
    /** With stretched voxels the lattice itself is poorer, and this share of its quality is the bound. */
    private static final double STRETCHED = 0.6;
    /** On a shorter torus an edge could go half way round. */
    private static final int SHORTEST_PERIOD = 4;

    private static final double COARSEST_TRIED = 8;

    /** The cells of a mesh. */
    public enum Kind {
        /** Graded simplices, with walls that are smoothed. */
        SMOOTH,
        /** Graded simplices that fill the voxels. */
        STEPPED,
        /** The voxels. */
        BOXES,
        /** The voxels, each cut into two triangles or six tetrahedra. */
        CUT_BOXES;

        public boolean isGraded() {
            return this == SMOOTH || this == STEPPED;
        }
    }

    public Mesher {
        if (size > 1 && !kind.isGraded()) {
            throw new InputException("These cells are the voxels or parts of them, so the mesh_size cannot be above 1"
                    + " voxel. Give 1 or less.");
        }
    }

    public CellType type(int dimension) {
        return CellType.of(dimension, kind != Kind.BOXES);
    }

    /**
     * Meshes a part of a sample.
     *
     * @param workPerCell the bytes that will be needed beside the mesh, for each cell
     */
    public PoreMesh mesh(Sample sample, Mask part, double workPerCell, Progress progress) {
        Shape shape = part.shape();
        if (part.count() == 0) {
            throw new InputException(
                    "The sample is all solid, so there is nothing to mesh. Check which value is pore.");
        }
        if (periodic && shape.axes().stream().anyMatch(axis -> shape.along(axis) < SHORTEST_PERIOD)) {
            throw new InputException("A periodic mesh needs at least " + SHORTEST_PERIOD
                    + " voxels along each axis, and the sample has " + shape
                    + ". Repeat it along the short axis, or use the method voxel.");
        }
        Room room = new Room(part, sample.box(), bytesPerCell(shape.dimensions()) + workPerCell);
        room.requireGrid();
        progress.report("sizing the cells", 0);
        Materials materials = new Materials(sample, part, periodic);
        Bounds bounds = Bounds.of(sample.box(), sample.voxelSize());
        Cells cells = kind.isGraded()
                ? graded(materials, bounds.edges(), room, progress)
                : plain(materials, part, bounds.edges(), room, progress);
        progress.report("matching the faces", 0.9);
        return cells.finish(materials, bounds);
    }

    /** For making a mesh and for keeping, showing or saving it. */
    private double bytesPerCell(int dimension) {
        return switch (type(dimension)) {
            case TRIANGLE, TETRAHEDRON -> 170;
            case QUADRILATERAL -> 240;
            case HEXAHEDRON -> 400;
        };
    }

    private Cells plain(Materials materials, Mask part, double[] edges, Room room, Progress progress) {
        int perBox = kind == Kind.BOXES ? 1 : materials.dimension == 2 ? 2 : 6;
        IntToDoubleFunction cells = divisions -> perBox * part.count() * Math.pow(divisions, materials.dimension);
        // A size such as 0.333 stands for a third.
        int divisions = (int) Math.ceil(0.995 / size);
        if (!room.holds(cells.applyAsDouble(divisions))) {
            double most =
                    Math.pow(Memory.free() / room.bytesPerCell() / cells.applyAsDouble(1), 1.0 / materials.dimension);
            throw room.refusal(
                    cells.applyAsDouble(divisions),
                    IntStream.iterate((int) most, fewer -> fewer > 0, fewer -> fewer - 1)
                            .filter(fewer -> room.holdsWell(cells.applyAsDouble(fewer)))
                            .mapToDouble(fewer -> 1.0 / fewer)
                            .findFirst());
        }
        return VoxelCells.of(materials, part, divisions, edges, kind == Kind.CUT_BOXES, progress);
    }

    /** Below one voxel, the mesh of a size from 1 to 2 is halved as often as it takes. */
    private Cells graded(Materials materials, double[] edges, Room room, Progress progress) {
        int halvings = Math.max(0, -Math.getExponent(size));
        double base = Math.scalb(size, halvings);
        Cells cells = fitted(materials, base, edges, room, progress);
        int count = cells.materials().length;
        IntToDoubleFunction after = times -> Math.scalb((double) count, times * materials.dimension);
        if (!room.holds(after.applyAsDouble(halvings))) {
            OptionalDouble fitting = IntStream.iterate(halvings - 1, fewer -> fewer >= 0, fewer -> fewer - 1)
                    .filter(fewer -> room.holdsWell(after.applyAsDouble(fewer)))
                    .mapToDouble(fewer -> Math.scalb(base, -fewer))
                    .findFirst();
            throw room.refusal(
                    after.applyAsDouble(halvings),
                    fitting.isPresent() ? fitting : coarser(materials, base, count, edges, room, progress));
        }
        for (int done = 0; done < halvings; done++) {
            progress.report("halving the cells", 0.8);
            progress.throwIfCancelled();
            cells = cells.halved();
        }
        return cells;
    }

    /**
     * Tries greater sizes, where there is hope. Narrow pores keep their cells, so these fall more slowly than a grid's.
     */
    private OptionalDouble coarser(
            Materials materials, double from, int cells, double[] edges, Room room, Progress progress) {
        double count = cells;
        for (double tried = 2 * from; tried <= COARSEST_TRIED; tried *= 2) {
            if (!room.holdsWell(count * tried / COARSEST_TRIED / 4)) {
                break;
            }
            Progress part = progress.part("too large, trying the size " + Numbers.format(tried, 3) + ": ", 0, 1);
            count = fitted(materials, tried, edges, room, part).materials().length;
            if (room.holdsWell(count)) {
                return OptionalDouble.of(tried);
            }
        }
        return OptionalDouble.empty();
    }

    private Cells fitted(Materials materials, double base, double[] edges, Room room, Progress progress) {
        int table = materials.dimension - 2;
        Sizes sizes = new Sizes(materials, base, progress);
        Octree tree = new Octree(materials, sizes, progress);
        // Cubes beside smaller ones have more cells.
        double cells = 1.1 * tree.cubes() * Lattice.cellsPerCube(materials.dimension);
        if (!room.with(bytesPerCell(materials.dimension)).holds(cells)) {
            throw room.refusal(cells, OptionalDouble.empty());
        }
        progress.report("filling the pores", 0.1);
        Draft draft = new Draft(materials, edges, (int) cells);
        Lattice.fill(draft, tree, progress);
        double bound = STRETCHED
                * IntStream.range(0, draft.cells.count())
                        .mapToDouble(draft::quality)
                        .min()
                        .orElseThrow();
        BitSet rim = Facets.rim(draft);
        Contacts.part(draft, rim, kind == Kind.SMOOTH, progress);
        Facets.add(draft, rim, progress);
        progress.report("smoothing the walls", 0.25);
        Net net = new Net(draft, kind == Kind.SMOOTH, progress);
        double[] start = draft.at.clone();
        WallSmoothing.smooth(draft, net, progress);
        progress.report("shaping the cells", 0.4);
        new Relaxation(draft, progress).follow(net, start, Math.min(bound, Quality.ofAngle(LEAST_ANGLE[table])));
        Coarsening.coarsen(draft, sizes, Quality.ofAngle(LEAST_COLLAPSED_ANGLE[table]), progress.part("", 0.55, 0.8));
        return Unfolding.of(draft, edges);
    }
}
