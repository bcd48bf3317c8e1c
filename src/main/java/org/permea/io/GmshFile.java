package org.permea.io;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.permea.core.InputException;
import org.permea.core.Progress;
import org.permea.core.VoxelSize;
import org.permea.image.Box;
import org.permea.image.Shape;
import org.permea.mesh.Bounds;

/**
 * The parsed contents of a Gmsh file, in the format 4.1 or 2.2, as text or binary. Nothing is allocated from a declared
 * count, which may be corrupt.
 */
final class GmshFile {
    /** Elements of one kind that are in the same physical groups. */
    record Block(GmshElement element, List<Integer> groups, int[] nodeTags) {}

    /** A physical group, or an entity. */
    record Key(int dimension, int tag) {}

    /**
     * The section $Permea.
     *
     * @param runs of cells, with the permeability of each run in squareMetres
     */
    record PermeaSection(Bounds bounds, int[] runs, double[] squareMetres) {}

    private record Kind(GmshElement element, int group) {}

    final Map<Key, String> names = new HashMap<>();
    final List<Block> blocks = new ArrayList<>();
    final IntStream.Builder nodeTags = IntStream.builder();
    /** Three for each node. */
    final DoubleStream.Builder coordinates = DoubleStream.builder();

    Optional<PermeaSection> saved = Optional.empty();
    private final GmshTokenizer tokens;
    private final Map<Key, List<Integer>> groupsOfEntity = new HashMap<>();
    private final boolean legacy;
    private final boolean binary;

    GmshFile(InputStream in, Progress progress) throws IOException {
        tokens = new GmshTokenizer(in, progress);
        // An editor may have put a byte-order mark first.
        if (!tokens.word().endsWith("$MeshFormat")) {
            throw new InputException("it does not start with $MeshFormat. Save it from Gmsh, in the format 4.1");
        }
        String version = tokens.word();
        legacy = version.matches("2(\\.\\d)?");
        binary = tokens.integer() == 1;
        int width = tokens.integer();
        tokens.setBinary(binary);
        if (!legacy && !version.equals("4.1") || binary && (width != Long.BYTES || tokens.integer() != 1)) {
            throw new InputException("it is not in Gmsh's format 4.1 or 2.2, as text or as little-endian binary of 64"
                    + " bits. Save it again as 4.1 text");
        }
        tokens.expect("$EndMeshFormat");
        for (String section = tokens.word(); !section.isEmpty(); section = tokens.word()) {
            read(section);
        }
    }

    private void read(String section) throws IOException {
        if (!section.startsWith("$")) {
            throw GmshTokenizer.unexpected(section, "the start of a section");
        }
        String end = "$End" + section.substring(1);
        tokens.setBinary(binary && !legacy && section.matches("\\$(Entities|Nodes|Elements)"));
        switch (section + (legacy ? "2" : "4")) {
            case "$PhysicalNames2", "$PhysicalNames4" -> readNames();
            case "$Permea4" -> readSaved();
            case "$Entities4" -> readEntities();
            case "$Nodes4" -> readNodes();
            case "$Elements4" -> readElements();
            case "$Nodes2" -> readLegacyNodes();
            case "$Elements2" -> readLegacyElements();
            case "$PartitionedEntities4" -> throw new InputException("it is partitioned. Save it in one piece");
            default -> {
                skipTo(end);
                return;
            }
        }
        tokens.expect(end);
    }

    private void skipTo(String end) throws IOException {
        for (String word = tokens.word(); !word.equals(end); word = tokens.word()) {
            if (word.isEmpty()) {
                throw new EOFException();
            }
        }
    }

    private void readNames() throws IOException {
        for (int left = tokens.size(); left > 0; left--) {
            names.put(new Key(tokens.integer(), tokens.integer()), tokens.quoted());
        }
    }

    private void readSaved() throws IOException {
        if (tokens.integer() != GmshWriter.VERSION) {
            throw new InputException("a later Permea saved it. Use that version");
        }
        Box box = new Box(
                tokens.size(), tokens.size(), tokens.size(), new Shape(tokens.size(), tokens.size(), tokens.size()));
        double[] edges = {tokens.real(), tokens.real(), tokens.real()};
        IntStream.Builder runs = IntStream.builder();
        DoubleStream.Builder values = DoubleStream.builder();
        for (int left = tokens.size(); left > 0; left--) {
            runs.add(tokens.size());
            values.add(tokens.real());
        }
        Optional<VoxelSize> size =
                edges[0] == 0 ? Optional.empty() : Optional.of(new VoxelSize(edges[0], edges[1], edges[2]));
        saved = Optional.of(new PermeaSection(
                Bounds.of(box, size), runs.build().toArray(), values.build().toArray()));
    }

    private void readEntities() throws IOException {
        int[] counts = {tokens.size(), tokens.size(), tokens.size(), tokens.size()};
        for (int dimension = 0; dimension < counts.length; dimension++) {
            for (int left = counts[dimension]; left > 0; left--) {
                Key entity = new Key(dimension, tokens.integer());
                skipReals(dimension == 0 ? 3 : 6);
                groupsOfEntity.put(entity, integers(tokens.size()));
                integers(dimension == 0 ? 0 : tokens.size());
            }
        }
    }

    private void skipReals(int count) throws IOException {
        for (int i = 0; i < count; i++) {
            tokens.real();
        }
    }

    private List<Integer> integers(int count) throws IOException {
        List<Integer> values = new ArrayList<>();
        while (values.size() < count) {
            values.add(tokens.integer());
        }
        return values;
    }

    /**
     * Reads a section's header, and returns its number of blocks. The count and the range of their members are skipped.
     */
    private int readHeader() throws IOException {
        return new int[] {tokens.size(), tokens.size(), tokens.size(), tokens.size()}[0];
    }

    private void readNodes() throws IOException {
        for (int left = readHeader(); left > 0; left--) {
            List<Integer> header = integers(3);
            int count = tokens.size();
            for (int i = 0; i < count; i++) {
                nodeTags.add(tokens.size());
            }
            for (int i = 0; i < count; i++) {
                coordinates.add(tokens.real()).add(tokens.real()).add(tokens.real());
                skipReals(header.get(2) == 1 ? header.get(0) : 0);
            }
        }
    }

    private void readElements() throws IOException {
        for (int left = readHeader(); left > 0; left--) {
            Key entity = new Key(tokens.integer(), tokens.integer());
            GmshElement element = GmshElement.ofCode(tokens.integer());
            IntStream.Builder nodes = IntStream.builder();
            for (int count = tokens.size(); count > 0; count--) {
                tokens.size();
                for (int i = 0; i < element.nodes; i++) {
                    nodes.add(tokens.size());
                }
            }
            List<Integer> groups = groupsOfEntity.getOrDefault(entity, List.of()).stream()
                    .map(Math::abs)
                    .toList();
            blocks.add(new Block(element, groups, nodes.build().toArray()));
        }
    }

    private void readLegacyNodes() throws IOException {
        int count = tokens.size();
        tokens.setBinary(binary);
        for (int i = 0; i < count; i++) {
            nodeTags.add(tokens.integer());
            coordinates.add(tokens.real()).add(tokens.real()).add(tokens.real());
        }
    }

    /** In text each element gives its kind and its count of tags. In binary a header gives them for a run. */
    private void readLegacyElements() throws IOException {
        Map<Kind, IntStream.Builder> byKind = new LinkedHashMap<>();
        int left = tokens.size();
        tokens.setBinary(binary);
        while (left > 0) {
            List<Integer> header = integers(3);
            GmshElement element = GmshElement.ofCode(header.get(binary ? 0 : 1));
            for (int run = binary ? header.get(1) : 1; run > 0; run--, left--) {
                integers(binary ? 1 : 0);
                int group =
                        Math.abs(integers(header.get(2)).stream().findFirst().orElse(0));
                integers(element.nodes)
                        .forEach(byKind.computeIfAbsent(new Kind(element, group), unseen -> IntStream.builder())::add);
            }
        }
        Map<GmshElement, List<Block>> byElement = new LinkedHashMap<>();
        byKind.forEach((kind, nodes) -> byElement
                .computeIfAbsent(kind.element, unseen -> new ArrayList<>())
                .add(new Block(
                        kind.element,
                        kind.group == 0 ? List.of() : List.of(kind.group),
                        nodes.build().toArray())));
        byElement.values().forEach(same -> blocks.addAll(same.size() == 1 ? same : GmshOverlaps.merge(same)));
    }
}
