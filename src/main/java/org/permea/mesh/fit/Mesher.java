package org.permea.mesh.fit;

import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.permea.core.InputException;
import org.permea.core.Internal;
import org.permea.core.Memory;
import org.permea.core.Numbers;
import org.permea.core.Progress;
import org.permea.core.Workers;
import org.permea.image.Mask;
import org.permea.image.Sample;
import org.permea.image.Shape;
import org.permea.mesh.Bounds;
import org.permea.mesh.CellType;
import org.permea.mesh.PoreMesh;

/**
 * The mesh generator: makes a conforming mesh of an image's pores and porous phases. The same image gives the same
 * mesh, on any number of threads.
 *
 * <p>A fitted mesh starts as a {@link BccLattice} that fills the voxels exactly. Its walls are then smoothed and its
 * short edges collapsed, and no step may change its topology or leave a cell of poor quality.
 *
 * @param size the cell size in narrow pores, in voxels; those in wide pores are larger in proportion
 * @param periodic whether opposite faces of the image are joined
 */
public record Mesher(Kind kind, double size, boolean periodic) {

    /** The smallest angles, in degrees, that smoothing the walls and collapsing an edge may leave, in 2D and in 3D. */
    private static final double[] MIN_ANGLE = {25, 17};

    private static final double[] MIN_COLLAPSED_ANGLE = {28, 18};
    /** Anisotropic voxels give a poorer lattice, and then the quality bound is this fraction of the lattice's. */
    private static final double ANISOTROPIC_FRACTION = 0.6;
    /** With a shorter period an edge could span half of it, and its minimum image would be ambiguous. */
    private static final int SHORTEST_PERIOD = 4;

    private static final double COARSEST_TRIED = 8;
    /** The memory to fit a mesh, for each cell of its lattice, beside the lists that the lattice is made from. */
    private static final double FITTING_BYTES_PER_CELL = 140;

    /** The kinds of mesh. */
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
                            + " voxel. Give 1 or less.")
                    .about("mesh_size");
        }
    }

    public CellType type(int dimension) {
        return CellType.of(dimension, kind != Kind.BOXES);
    }

    /**
     * Meshes a part of a sample, on all cores.
     *
     * @param workPerCell the bytes that will be needed beside the mesh, for each cell
     */
    public PoreMesh mesh(Sample sample, Mask part, double workPerCell, Progress progress) {
        try (Workers workers = new Workers(Runtime.getRuntime().availableProcessors(), progress)) {
            return mesh(sample, part, workPerCell, workers, progress);
        }
    }

    /** The same, on given threads. */
    @Internal
    public PoreMesh mesh(Sample sample, Mask part, double workPerCell, Workers workers, Progress progress) {
        Shape shape = part.shape();
        if (part.count() == 0) {
            throw new InputException("The sample is all solid, so there is nothing to mesh. Check which value is pore.")
                    .about("pore");
        }
        if (periodic && shape.axes().stream().anyMatch(axis -> shape.along(axis) < SHORTEST_PERIOD)) {
            throw new InputException("A periodic mesh needs at least " + SHORTEST_PERIOD
                            + " voxels along each axis, and the sample has " + shape
                            + ". Repeat it along the short axis, or use the method voxel.")
                    .about("boundary");
        }
        MeshMemoryCheck memory =
                new MeshMemoryCheck(part, sample.box(), bytesPerCell(shape.dimensions()) + workPerCell);
        memory.requireGrid();
        progress.report("sizing the cells", 0);
        MaterialGrid materials = new MaterialGrid(sample, part, periodic, workers);
        Bounds bounds = Bounds.of(sample.box(), sample.voxelSize());
        CellArrays cells = kind.isGraded()
                ? graded(materials, bounds.edges(), memory, workers, progress)
                : plain(materials, part, bounds.edges(), memory, progress);
        progress.report("matching the faces", 0.9);
        return cells.finish(materials, bounds, workers);
    }

    /** The memory per cell to build a mesh and to keep, show or save it. */
    private double bytesPerCell(int dimension) {
        return switch (type(dimension)) {
            case TRIANGLE, TETRAHEDRON -> 170;
            case QUADRILATERAL -> 240;
            case HEXAHEDRON -> 400;
        };
    }

    private CellArrays plain(
            MaterialGrid materials, Mask part, double[] edges, MeshMemoryCheck memory, Progress progress) {
        int perBox = kind == Kind.BOXES ? 1 : materials.dimension == 2 ? 2 : 6;
        IntToDoubleFunction cells = divisions -> perBox * part.count() * Math.pow(divisions, materials.dimension);
        // A size such as 0.333 stands for a third.
        int divisions = (int) Math.ceil(0.995 / size);
        if (!memory.fits(cells.applyAsDouble(divisions))) {
            double most =
                    Math.pow(Memory.free() / memory.bytesPerCell() / cells.applyAsDouble(1), 1.0 / materials.dimension);
            throw memory.refusal(
                    cells.applyAsDouble(divisions),
                    IntStream.iterate((int) most, fewer -> fewer > 0, fewer -> fewer - 1)
                            .filter(fewer -> memory.fitsWithMargin(cells.applyAsDouble(fewer)))
                            .mapToDouble(fewer -> 1.0 / fewer)
                            .findFirst());
        }
        return VoxelMeshing.of(materials, part, divisions, edges, kind == Kind.CUT_BOXES, progress);
    }

    /** For a size below one voxel, a mesh of a size from 1 to 2 is refined regularly as often as needed. */
    private CellArrays graded(
            MaterialGrid materials, double[] edges, MeshMemoryCheck memory, Workers workers, Progress progress) {
        int refinements = Math.max(0, -Math.getExponent(size));
        double base = Math.scalb(size, refinements);
        CellArrays cells = fitted(materials, base, edges, memory, workers, progress);
        int count = cells.materials().length;
        IntToDoubleFunction after = times -> Math.scalb((double) count, times * materials.dimension);
        if (!memory.fits(after.applyAsDouble(refinements))) {
            OptionalDouble fitting = IntStream.iterate(refinements - 1, fewer -> fewer >= 0, fewer -> fewer - 1)
                    .filter(fewer -> memory.fitsWithMargin(after.applyAsDouble(fewer)))
                    .mapToDouble(fewer -> Math.scalb(base, -fewer))
                    .findFirst();
            throw memory.refusal(
                    after.applyAsDouble(refinements),
                    fitting.isPresent() ? fitting : coarser(materials, base, count, edges, memory, workers, progress));
        }
        for (int done = 0; done < refinements; done++) {
            progress.report("halving the cells", 0.8);
            progress.throwIfCancelled();
            cells = cells.refined(workers);
        }
        return cells;
    }

    /**
     * Searches for a larger size that fits in memory. Narrow pores keep their cells, so the count falls more slowly
     * with the size than on a uniform grid.
     */
    private OptionalDouble coarser(
            MaterialGrid materials,
            double from,
            int cells,
            double[] edges,
            MeshMemoryCheck memory,
            Workers workers,
            Progress progress) {
        double count = cells;
        for (double tried = 2 * from; tried <= COARSEST_TRIED; tried *= 2) {
            if (!memory.fitsWithMargin(count * tried / COARSEST_TRIED / 4)) {
                break;
            }
            Progress part = progress.part("too large, trying the size " + Numbers.format(tried, 3) + ": ", 0, 1);
            count = fitted(materials, tried, edges, memory, workers, part).materials().length;
            if (memory.fitsWithMargin(count)) {
                return OptionalDouble.of(tried);
            }
        }
        return OptionalDouble.empty();
    }

    private CellArrays fitted(
            MaterialGrid materials,
            double base,
            double[] edges,
            MeshMemoryCheck memory,
            Workers workers,
            Progress progress) {
        SizingField sizes = new SizingField(materials, base, workers);
        progress.report("filling the pores", 0.1);
        EditableMesh mesh = lattice(materials, sizes, edges, memory, workers);
        int table = materials.dimension - 2;
        double minQuality = SimplexQuality.ofAngle(MIN_ANGLE[table]);
        if (edges[1] != edges[0] || edges[2] != edges[0]) {
            minQuality = Math.min(minQuality, ANISOTROPIC_FRACTION * mesh.minQuality(workers));
        }
        int[] surfaceVertices = SurfaceExtraction.surfaceVertices(mesh, workers);
        int firstCopy = mesh.vertices;
        DiagonalContacts.splitNonManifold(mesh, surfaceVertices, kind == Kind.SMOOTH, workers, progress);
        SurfaceExtraction.add(mesh, surfaceVertices, firstCopy, workers);
        progress.report("smoothing the walls", 0.25);
        SurfaceNet net = new SurfaceNet(mesh, kind == Kind.SMOOTH, workers);
        double[] start = mesh.coordinates.clone();
        SurfaceSmoothing.smooth(mesh, net, workers);
        progress.report("shaping the cells", 0.4);
        VertexSweep sweep = new VertexSweep(mesh, workers);
        new MeshSmoothing(mesh, net, minQuality, sweep, workers).adaptToSurfaces(start);
        new Coarsening(mesh, sizes, SimplexQuality.ofAngle(MIN_COLLAPSED_ANGLE[table]), workers)
                .run(sweep, progress.part("", 0.55, 0.8));
        return MeshCompaction.of(mesh, workers);
    }

    private EditableMesh lattice(
            MaterialGrid materials, SizingField sizes, double[] edges, MeshMemoryCheck memory, Workers workers) {
        MeshMemoryCheck forMesh = memory.with(FITTING_BYTES_PER_CELL);
        return BccLattice.of(materials, new Octree(materials, sizes, workers), edges, forMesh::require, workers);
    }
}
