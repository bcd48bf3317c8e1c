package org.permea.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.permea.core.Axis;
import org.permea.core.InputException;
import org.permea.core.Internal;
import org.permea.core.LengthUnit;
import org.permea.core.PermeabilityUnit;
import org.permea.core.Progress;
import org.permea.core.Warning;
import org.permea.core.WarningCode;
import org.permea.core.Warnings;
import org.permea.image.Phase;
import org.permea.mesh.Mesh;
import org.permea.mesh.PoreMesh;

/** Reads a Gmsh file as a sample: one that Permea saved, or any mesh of a pore space that is cut along the axes. */
public final class GmshReader {
    private static final int MAX_REGIONS = 120;

    private final GmshFile file;
    private final GmshMesh geometry;
    private final List<Warning> warnings = new ArrayList<>();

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

    private GmshReader(GmshFile file, Optional<LengthUnit> unit) {
        this.file = file;
        geometry = new GmshMesh(file, unit);
    }

    /**
     * Reads a file, or rejects it with the reason.
     *
     * @param unit of the file's lengths; a file that Permea saved may give its own
     * @param phases permeabilities for regions, by the label in the name phase_128 or else by the group's number
     */
    public static Read read(Path path, Optional<LengthUnit> unit, List<Phase> phases, Progress progress) {
        return read(path, file -> new GmshReader(file, unit).read(phases), progress);
    }

    /** The cells of a file alone, whatever its groups. The first corner of their bounding box is the origin. */
    @Internal
    public static Mesh readCells(Path path, Progress progress) {
        return read(path, file -> new GmshMesh(file, Optional.empty()).mesh, progress);
    }

    private static <T> T read(Path path, Function<GmshFile, T> interpret, Progress progress) {
        try (InputStream in = Files.newInputStream(path)) {
            return interpret.apply(new GmshFile(in, progress));
        } catch (IOException e) {
            throw new InputException(
                    "Cannot read the mesh " + path + ": " + IoFaults.reason(e) + ". Check the file.", e);
        } catch (InputException e) {
            throw new InputException(
                    "Cannot use the mesh " + path + ": " + e.getMessage().replaceFirst("\\.?$", "."), e);
        }
    }

    private Read read(List<Phase> phases) {
        if (file.saved.isEmpty()) {
            warnings.add(WarningCode.MESH_BOUNDING_BOX.with(
                    "The sample is taken to be the mesh's bounding box: k is the flow over that box's whole"
                            + " cross-section, and any solid beyond it is not counted."));
        }
        GmshBoundary boundary = new GmshBoundary(geometry.mesh, geometry.bounds);
        for (GmshFile.Block block : file.blocks) {
            if (block.element().dimension == geometry.mesh.dimension() - 1
                    && !block.groups().isEmpty()) {
                boundary.add(geometry.vertices(block), block.element().vertices, names(block));
            }
        }
        PoreMesh pores = withRegions(boundary.tagged(warnings), phases);
        return new Read(pores, boundary.axis(), new Warnings(warnings));
    }

    /** A group with no name goes by its number. */
    private List<String> names(GmshFile.Block block) {
        return block.groups().stream()
                .map(tag -> file.names.getOrDefault(new GmshFile.Key(block.element().dimension, tag), tag.toString()))
                .toList();
    }

    private PoreMesh withRegions(Mesh mesh, List<Phase> phases) {
        List<String> regionNames = new ArrayList<>();
        byte[] regions = new byte[mesh.cells()];
        float[] squareMetres = savedPermeabilities(mesh.cells());
        Set<Phase> unused = new HashSet<>(phases);
        int first = 0;
        for (GmshFile.Block block : geometry.cells) {
            int end = first + block.nodeTags().length / block.element().nodes;
            Optional<Phase> phase = phaseOf(block, phases);
            String group = names(block).stream()
                    .filter(name -> name.startsWith(GmshWriter.PHASE))
                    .findFirst()
                    .or(() -> names(block).stream().findFirst())
                    .orElse("pore");
            if (phase.isPresent()) {
                Arrays.fill(squareMetres, first, end, (float) phase.get().permeability());
                unused.removeIf(given -> isIn(block, given));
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
                && geometry.cells.stream().map(this::names).distinct().count() > 1) {
            warnings.add(WarningCode.REGIONS_AS_PORE.with(
                    "The mesh has several regions, and all are taken as open pore. Give any that is porous a"
                            + " permeability with phases, and leave any that is solid out of the mesh."));
        }
        return new PoreMesh(mesh, geometry.bounds, List.copyOf(regionNames), regions, squareMetres);
    }

    private Optional<Phase> phaseOf(GmshFile.Block block, List<Phase> phases) {
        List<Phase> matching =
                phases.stream().filter(given -> isIn(block, given)).toList();
        if (matching.stream().map(Phase::permeability).distinct().count() > 1) {
            throw new InputException("its groups " + matching.get(0).name() + " and "
                    + matching.get(1).name()
                    + " overlap, so some cells have two permeabilities. In phases, name groups that share no cell");
        }
        return matching.stream().findFirst();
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
