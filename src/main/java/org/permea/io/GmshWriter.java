package org.permea.io;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.permea.core.Axis;
import org.permea.core.Progress;
import org.permea.image.Shape;
import org.permea.mesh.Bounds;
import org.permea.mesh.Measures;
import org.permea.mesh.Mesh;
import org.permea.mesh.PoreMesh;

/**
 * Saves a mesh as text in Gmsh's format 4.1, with a physical group for each region and each part of the boundary. A
 * section of its own, which other programs ignore, has the sample's box and the cells' permeabilities.
 */
final class GmshWriter {
    /** The format version of the section $Permea. */
    static final int VERSION = 1;
    /** The prefix of a phase's label in the name of its physical group. */
    static final String PHASE = "phase_";

    private static final int FIRST_REGION = 10;

    private final PoreMesh pores;
    private final Mesh mesh;
    private final Writer out;
    private final Progress progress;
    /** The parts of the boundary, and then the regions. None is empty. */
    private final List<Group> groups = new ArrayList<>();

    /** An entity and the physical group of the same number. Its members are sides or cells. */
    private record Group(int dimension, int number, String name, int[] members) {}

    private GmshWriter(PoreMesh pores, Axis flow, Writer out, Progress progress) {
        this.pores = pores;
        this.out = out;
        this.progress = progress;
        mesh = pores.mesh();
        for (PoreMesh.Role role : PoreMesh.Role.values()) {
            IntStream sides = mesh.boundarySides().filter(side -> PoreMesh.Role.of(mesh.tag(side), flow) == role);
            groups.add(new Group(mesh.dimension() - 1, role.number(), role.toString(), sides.toArray()));
        }
        for (String name : pores.names()) {
            int region = pores.names().indexOf(name);
            groups.add(new Group(
                    mesh.dimension(),
                    FIRST_REGION + region,
                    name.matches("pore|map") ? name : PHASE + name,
                    IntStream.range(0, mesh.cells())
                            .filter(cell -> pores.regions()[cell] == region)
                            .toArray()));
        }
        groups.removeIf(group -> group.members.length == 0);
    }

    /** Takes the axis that says which faces are the inlet and the outlet. */
    static void write(PoreMesh pores, Axis flow, Path file, Progress progress) {
        WholeFiles.write(file, bytes -> {
            Writer text = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
            GmshWriter writer = new GmshWriter(pores, flow, text, progress);
            text.write("$MeshFormat\n4.1 0 8\n$EndMeshFormat\n");
            writer.groups();
            writer.sample();
            writer.nodes();
            writer.elements();
            text.flush();
        });
    }

    private void groups() throws IOException {
        line("$PhysicalNames\n" + groups.size());
        for (Group group : groups) {
            line(group.dimension, group.number, '"' + group.name + '"');
        }
        line("$EndPhysicalNames\n$Entities");
        line(IntStream.rangeClosed(0, 3)
                .mapToObj(d ->
                        groups.stream().filter(group -> group.dimension == d).count())
                .toArray());
        Bounds bounds = pores.bounds();
        String box = IntStream.range(0, 6)
                .mapToDouble(
                        i -> i % 3 < mesh.dimension() ? bounds.origin()[i % 3] + i / 3 * bounds.lengths()[i % 3] : 0)
                .mapToObj(at -> Double.toString(at * bounds.unit()))
                .collect(Collectors.joining(" "));
        for (Group group : groups) {
            line(group.number, box, 1, group.number, 0);
        }
        line("$EndEntities");
    }

    /** The permeabilities are in runs of cells, in the order of the file. Open pore has 0. */
    private void sample() throws IOException {
        Bounds bounds = pores.bounds();
        Shape shape = bounds.shape().orElseThrow();
        line("$Permea\n" + VERSION);
        line(IntStream.range(0, 3)
                .mapToObj(a -> Math.round(bounds.origin()[a] / bounds.edges()[a]))
                .toArray());
        line(shape.nx(), shape.ny(), shape.nz());
        line(bounds.voxelSize()
                .map(size -> size.dx() + " " + size.dy() + " " + size.dz())
                .orElse("0 0 0"));
        int[] cells = groups.stream()
                .filter(group -> group.dimension == mesh.dimension())
                .flatMapToInt(group -> Arrays.stream(group.members))
                .toArray();
        float[] values = pores.squareMetres();
        int[] ends = IntStream.rangeClosed(1, cells.length)
                .filter(i -> i == cells.length || values[cells[i]] != values[cells[i - 1]])
                .toArray();
        line(ends.length);
        for (int run = 0; run < ends.length; run++) {
            int last = cells[ends[run] - 1];
            line(ends[run] - (run == 0 ? 0 : ends[run - 1]), pores.isOpen(last) ? 0 : values[last]);
        }
        line("$EndPermea");
    }

    private void nodes() throws IOException {
        line("$Nodes\n1", mesh.vertices(), 1, mesh.vertices());
        line(mesh.dimension(), groups.get(groups.size() - 1).number, 0, mesh.vertices());
        for (int vertex = 1; vertex <= mesh.vertices(); vertex++) {
            line(vertex);
        }
        Bounds bounds = pores.bounds();
        for (int v = 0; v < mesh.vertices(); v++) {
            line(bounds.physical(mesh, v, 0), bounds.physical(mesh, v, 1), bounds.physical(mesh, v, 2));
        }
        line("$EndNodes");
    }

    private void elements() throws IOException {
        int count = groups.stream().mapToInt(group -> group.members.length).sum();
        line("$Elements\n" + groups.size(), count, 1, count);
        int number = 0;
        StringBuilder text = new StringBuilder();
        for (Group group : groups) {
            int width = vertices(group, group.members[0]).length;
            line(group.dimension, group.number, GmshElement.of(group.dimension, width).code, group.members.length);
            for (int member : group.members) {
                text.setLength(0);
                text.append(++number);
                for (int vertex : vertices(group, member)) {
                    text.append(' ').append(vertex + 1);
                }
                line(text);
            }
        }
        line("$EndElements");
    }

    private int[] vertices(Group group, int member) {
        if (group.dimension < mesh.dimension()) {
            return Measures.outward(mesh, member);
        }
        return mesh.type().isSimplex() ? mesh.corners(member) : Measures.inTurn(mesh.corners(member));
    }

    private void line(Object... words) throws IOException {
        progress.throwIfCancelled();
        for (int i = 0; i < words.length; i++) {
            out.write(words[i].toString());
            out.write(i + 1 < words.length ? ' ' : '\n');
        }
    }
}
