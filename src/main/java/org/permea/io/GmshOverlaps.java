package org.permea.io;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Merges the copies of an element in the format 2.2, which lists it once for each physical group that it is in. */
final class GmshOverlaps {
    /** An element as it was first listed, and the groups of all of its copies. */
    private record Element(int[] nodeTags, SortedSet<Integer> groups) {}

    private GmshOverlaps() {}

    /** Takes blocks of one element type, and returns one block for each combination of groups. */
    static List<GmshFile.Block> merge(List<GmshFile.Block> blocks) {
        GmshElement type = blocks.get(0).element();
        // The key is sorted, since a group may list an element in the opposite orientation.
        Map<IntBuffer, Element> elements = new LinkedHashMap<>();
        for (GmshFile.Block block : blocks) {
            for (int at = 0; at < block.nodeTags().length; at += type.nodes) {
                int[] nodeTags = Arrays.copyOfRange(block.nodeTags(), at, at + type.nodes);
                int[] sorted = nodeTags.clone();
                Arrays.sort(sorted);
                elements.computeIfAbsent(IntBuffer.wrap(sorted), unseen -> new Element(nodeTags, new TreeSet<>()))
                        .groups
                        .addAll(block.groups());
            }
        }
        Map<List<Integer>, IntStream.Builder> byGroups = new LinkedHashMap<>();
        for (Element element : elements.values()) {
            Arrays.stream(element.nodeTags)
                    .forEach(byGroups.computeIfAbsent(List.copyOf(element.groups), unseen -> IntStream.builder()));
        }
        return byGroups.entrySet().stream()
                .map(entry -> new GmshFile.Block(
                        type, entry.getKey(), entry.getValue().build().toArray()))
                .toList();
    }
}
