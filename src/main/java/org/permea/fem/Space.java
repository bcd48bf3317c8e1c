package org.permea.fem;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.permea.mesh.Mesh;
import org.permea.mesh.SharedPoints;
import org.permea.mesh.Split;

/** A finite element space of scalars on a mesh: an element, and the numbers of its functions in each cell. */
public final class Space {
    private final Mesh mesh;
    private final Element element;
    private final SharedPoints numbering;
    private final boolean continuous;
    /** The cells that one polynomial spans. */
    private final int span;

    private Space(Mesh mesh, Element element, SharedPoints numbering, boolean continuous, int span) {
        this.mesh = mesh;
        this.element = element;
        this.numbering = numbering;
        this.continuous = continuous;
        this.span = span;
    }

    /** Pk or Qk, for an order from 1 to 3. */
    public static Space continuous(Mesh mesh, int order) {
        Element element = lagrange(mesh, order, 1);
        return new Space(mesh, element, SharedPoints.of(mesh, element.nodes()), true, 1);
    }

    /** Pk or Qk in each cell, for an order from 0 to 3. */
    public static Space discontinuous(Mesh mesh, int order) {
        return broken(mesh, lagrange(mesh, order, 0), 1);
    }

    /** One polynomial of the physical coordinates in each macro cell. */
    public static Space onMacroCells(Split split, int order) {
        return broken(split.mesh(), lagrange(split.mesh(), order, 0), split.children());
    }

    /** What the continuous space of an order lacks of each cell's bubble times the polynomials below that order. */
    public static Space bubbles(Mesh mesh, int order) {
        return broken(mesh, Element.bubbles(mesh.type(), order), 1);
    }

    private static Element lagrange(Mesh mesh, int order, int lowest) {
        if (order < lowest || order > 3) {
            throw new IllegalArgumentException("the order " + order + " is not from " + lowest + " to 3");
        }
        return Element.lagrange(mesh.type(), order);
    }

    private static Space broken(Mesh mesh, Element element, int span) {
        int each = element.size();
        int[] numbers = new int[Math.multiplyExact(mesh.cells(), each)];
        Arrays.setAll(numbers, at -> at / each / span * each + at % each);
        return new Space(mesh, element, new SharedPoints(numbers.length / span, numbers), false, span);
    }

    Mesh mesh() {
        return mesh;
    }

    Element element() {
        return element;
    }

    int size() {
        return numbering.count();
    }

    boolean isContinuous() {
        return continuous;
    }

    int[] unknowns(int cell) {
        return Arrays.copyOfRange(numbering.numbers(), cell * element.size(), (cell + 1) * element.size());
    }

    /** The places in a cell of the nodes on one of its faces. */
    int[] nodesOn(int face) {
        return IntStream.range(0, element.size())
                .filter(i -> Math.round(element.degree()
                                * mesh.type().level(face, element.nodes().get(i)))
                        == 0)
                .toArray();
    }

    Basis basis(Mapping mapping) {
        int cell = mapping.cell();
        if (span == 1) {
            return Basis.of(unknowns(cell), element, mapping);
        }
        int first = cell - cell % span;
        Frame frame = Frame.round(mesh, IntStream.range(first, first + span).toArray());
        return Basis.of(unknowns(cell), element, frame.mapping(mapping));
    }
}
