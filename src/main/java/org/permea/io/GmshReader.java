package org.permea.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.permea.core.Axis;
import org.permea.core.InputException;
import org.permea.core.LengthUnit;
import org.permea.core.PermeabilityUnit;
import org.permea.core.Progress;
import org.permea.core.VoxelSize;
import org.permea.core.Warning;
import org.permea.core.WarningCode;
import org.permea.core.Warnings;
import org.permea.image.Phase;
import org.permea.mesh.Bounds;
import org.permea.mesh.CellType;
import org.permea.mesh.Measures;
import org.permea.mesh.Mesh;
import org.permea.mesh.PoreMesh;

/** Reads a Gmsh file as a sample: one that Permea saved, or any mesh of a pore space that is cut along the axes. */
public final class GmshReader {
    private static final int MAX_REGIONS = 120;
    /** How far a node may be off the plane of a 2D mesh, or outside a saved box, relative to the box's longest side. */
    private static final double SLACK = 1e-9;

    private final GmshFile file;
    private final List<Warning> warnings = new ArrayList<>();
    private final double[] coordinates;
    /** Each node's tag in the high 32 bits and its position in the file in the low ones, sorted for binary search. */
    private final long[] index;

    private final List<GmshFile.Block> cells;
    private final GmshElement element;

    /**
     * A mesh from a file.
     *
     * @param axis from its inlet to its outlet, if it names them
     */
    public record Read(PoreMesh pores, Optional<Axis> axis, Warnings codedWarnings) {
        /** With warnings that have no codes. */
        public Read(PoreMesh pores, Optional<Axis> axis, List<String> warnings) {
            this(pores, axis, Warnings.uncoded(warnings));
        }

        /** The messages of {@link #codedWarnings}. */
        public List<String> warnings() {
            return codedWarnings.messages();
        }
    }

    private GmshReader(GmshFile file) {
        this.file = file;
        coordinates = file.coordinates.build().toArray();
        int[] tags = file.nodeTags.build().toArray();
        index = IntStream.range(0, tags.length)
                .mapToLong(i -> (long) tags[i] << Integer.SIZE | i)
                .sorted()
                .toArray();
        List<GmshFile.Block> blocks = file.blocks.stream()
                .filter(block -> block.nodeTags().length > 0)
                .toList();
        int dimension = blocks.stream()
                .mapToInt(block -> block.element().dimension)
                .max()
                .orElse(0);
        cells = blocks.stream()
                .filter(block -> block.element().dimension == dimension)
                .toList();
        if (dimension < 2) {
            throw new InputException("it has no cells. Put the fluid in a physical group, and mesh it");
        }
        element = cells.get(0).element();
        if (cells.stream().anyMatch(block -> block.element() != element)) {
            throw new InputException("it has cells of more than one shape. Mesh it with simplices alone");
        }
    }

    /**
     * Reads a file, or rejects it with the reason.
     *
     * @param unit of the file's lengths; a file that Permea saved may give its own
     * @param phases permeabilities for regions, by the label in the name phase_128 or else by the group's number
     */
    public static Read read(Path path, Optional<LengthUnit> unit, List<Phase> phases, Progress progress) {
        try (InputStream in = Files.newInputStream(path)) {
            return new GmshReader(new GmshFile(in, progress)).read(unit, phases);
        } catch (IOException e) {
            throw new InputException(
                    "Cannot read the mesh " + path + ": " + IoFaults.reason(e) + ". Check the file.", e);
        } catch (InputException e) {
            throw new InputException(
                    "Cannot use the mesh " + path + ": " + e.getMessage().replaceFirst("\\.?$", "."), e);
        }
    }

    private Read read(Optional<LengthUnit> unit, List<Phase> phases) {
        CellType type = CellType.of(element.dimension, element.nodes == element.dimension + 1);
        int[] order = Measures.inTurn(type);
        int[] listed = cells.stream()
                .flatMapToInt(block -> Arrays.stream(nodes(block)))
                .toArray();
        // Nodes that no cell has are left out.
        int[] numbers = new int[index.length];
        Arrays.fill(numbers, -1);
        Arrays.stream(listed).forEach(node -> numbers[node] = 0);
        int[] used = IntStream.range(0, numbers.length)
                .filter(node -> numbers[node] == 0)
                .toArray();
        IntStream.range(0, used.length).forEach(vertex -> numbers[used[vertex]] = vertex);
        int[] corners = new int[listed.length];
        Arrays.setAll(corners, i -> numbers[listed[i - i % order.length + order[i % order.length]]]);

        Bounds bounds = bounds(used, unit);
        double scale = file.saved.map(saved -> saved.bounds().unit()).orElse(1.0);
        int d = element.dimension;
        double[] points = new double[used.length * d];
        Arrays.setAll(points, i -> coordinates[3 * used[i / d] + i % d] / scale - bounds.origin()[i % d]);
        Mesh plain = new Mesh(type, points, corners);
        check(plain, bounds);
        GmshBoundary boundary = new GmshBoundary(plain, bounds);
        for (GmshFile.Block block : file.blocks) {
            if (block.element().dimension == d - 1 && !block.groups().isEmpty()) {
                int[] vertices =
                        Arrays.stream(nodes(block)).map(node -> numbers[node]).toArray();
                boundary.add(vertices, block.element().nodes, names(block));
            }
        }
        PoreMesh pores = withRegions(boundary.tagged(warnings), bounds, phases);
        return new Read(pores, boundary.axis(), new Warnings(warnings));
    }

    private int[] nodes(GmshFile.Block block) {
        return Arrays.stream(block.nodeTags())
                .map(tag -> {
                    int found = Arrays.binarySearch(index, (long) tag << Integer.SIZE);
                    int at = found < 0 ? -found - 1 : found;
                    if (!isTagAt(at, tag) || isTagAt(at + 1, tag)) {
                        throw new InputException(
                                "the node " + tag + " of an element is not listed just once. Save it again");
                    }
                    return (int) index[at];
                })
                .toArray();
    }

    private boolean isTagAt(int at, int tag) {
        return at < index.length && index[at] >> Integer.SIZE == tag;
    }

    /** A group with no name goes by its number. */
    private List<String> names(GmshFile.Block block) {
        return block.groups().stream()
                .map(tag -> file.names.getOrDefault(new GmshFile.Key(block.element().dimension, tag), tag.toString()))
                .toList();
    }

    private Bounds bounds(int[] used, Optional<LengthUnit> unit) {
        if (file.saved.isPresent()) {
            if (unit.isPresent()) {
                throw new InputException("Permea saved it, with the voxel size of its image if that had one. Leave out"
                        + " length_unit, and mesh the image again if the size is wrong");
            }
            return file.saved.get().bounds();
        }
        double[] origin = new double[3];
        double[] lengths = new double[3];
        for (int a = 0; a < 3; a++) {
            int axis = a;
            DoubleSummaryStatistics range = Arrays.stream(used)
                    .mapToDouble(node -> coordinates[3 * node + axis])
                    .summaryStatistics();
            origin[a] = range.getMin();
            lengths[a] = range.getMax() - range.getMin();
        }
        if (element.dimension == 2 && lengths[2] > SLACK * Math.max(lengths[0], lengths[1])) {
            throw new InputException("it has only surfaces, and they are not in one plane of constant z. Mesh the"
                    + " volume too, and put it in a physical group");
        }
        lengths[2] = element.dimension == 2 ? 1 : lengths[2];
        warnings.add(WarningCode.MESH_BOUNDING_BOX.with(
                "The sample is taken to be the mesh's bounding box: k is the flow over that box's whole"
                        + " cross-section, and any solid beyond it is not counted."));
        return new Bounds(
                origin,
                lengths,
                unit.map(given -> given.toMetres(1)).map(m -> new VoxelSize(m, m, m)),
                Optional.empty());
    }

    private static void check(Mesh mesh, Bounds bounds) {
        double slack = SLACK * mesh.extent();
        for (int i = 0; i < mesh.vertices() * mesh.dimension(); i++) {
            double at = mesh.coordinate(i / mesh.dimension(), i % mesh.dimension());
            if (at < -slack || at > bounds.lengths()[i % mesh.dimension()] + slack) {
                throw new InputException("its nodes are outside the box in its section $Permea. If they were moved,"
                        + " delete that section");
            }
        }
        if (bounds.shape()
                .filter(shape -> shape.dimensions() != mesh.dimension())
                .isPresent()) {
            throw new InputException("its cells do not fit its section $Permea. Delete that section");
        }
        for (int side = 0; side < mesh.sides(); side++) {
            if (mesh.across(side) > side && Measures.isFolded(mesh, side)) {
                throw new InputException("its cells " + (mesh.cellOf(side) + 1) + " and "
                        + (mesh.cellOf(mesh.across(side)) + 1) + " are flat or overlap. Fix the mesh there");
            }
        }
    }

    private PoreMesh withRegions(Mesh mesh, Bounds bounds, List<Phase> phases) {
        List<String> regionNames = new ArrayList<>();
        byte[] regions = new byte[mesh.cells()];
        float[] squareMetres = savedPermeabilities(mesh.cells());
        Set<Phase> unused = new HashSet<>(phases);
        int first = 0;
        for (GmshFile.Block block : cells) {
            int end = first + block.nodeTags().length / element.nodes;
            Optional<Phase> phase =
                    phases.stream().filter(given -> isIn(block, given)).findFirst();
            String group = names(block).stream().findFirst().orElse("pore");
            if (phase.isPresent()) {
                Arrays.fill(squareMetres, first, end, (float) phase.get().permeability());
                unused.remove(phase.get());
            } else if (group.startsWith(GmshWriter.PHASE) && Float.isInfinite(squareMetres[first])) {
                throw new InputException("it has no permeability for its region " + group + ". Give one with phases");
            }
            String name = phase.map(Phase::name)
                    .orElse(file.saved.isPresent() ? group.replace(GmshWriter.PHASE, "") : "pore")
                    .replaceAll("[^\\w.+-]", "_");
            if (!regionNames.contains(name) && regionNames.size() < MAX_REGIONS) {
                regionNames.add(name);
            }
            Arrays.fill(regions, first, end, (byte) Math.max(0, regionNames.indexOf(name)));
            first = end;
        }
        if (!unused.isEmpty() || phases.stream().anyMatch(phase -> phase.permeability() == 0)) {
            throw new InputException("the phases must name its regions, by the label in a name such as phase_128 or"
                    + " by the group's number, and give each a permeability above 0");
        }
        if (file.saved.isEmpty()
                && phases.isEmpty()
                && cells.stream().map(this::names).distinct().count() > 1) {
            warnings.add(WarningCode.REGIONS_AS_PORE.with(
                    "The mesh has several regions, and all are taken as open pore. Give any that is porous a"
                            + " permeability with phases, and leave any that is solid out of the mesh."));
        }
        return new PoreMesh(mesh, bounds, List.copyOf(regionNames), regions, squareMetres);
    }

    private boolean isIn(GmshFile.Block block, Phase phase) {
        String name = GmshWriter.PHASE + phase.name();
        return file.saved.isPresent() || file.names.containsValue(name)
                ? names(block).contains(name)
                : block.groups().stream().anyMatch(tag -> tag == phase.label());
    }

    private float[] savedPermeabilities(int count) {
        float[] values = new float[count];
        Arrays.fill(values, Float.POSITIVE_INFINITY);
        file.saved.ifPresent(saved -> {
            if (Arrays.stream(saved.runs()).asLongStream().sum() != count
                    || Arrays.stream(saved.squareMetres()).anyMatch(k -> k != 0 && !PermeabilityUnit.isPlausible(k))) {
                throw new InputException("its cells do not fit its section $Permea. Delete that section");
            }
            for (int run = 0, first = 0; run < saved.runs().length; first += saved.runs()[run++]) {
                if (saved.squareMetres()[run] > 0) {
                    Arrays.fill(values, first, first + saved.runs()[run], (float) saved.squareMetres()[run]);
                }
            }
        });
        return values;
    }
}
