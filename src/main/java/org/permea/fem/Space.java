package org.permea.fem;

import java.util.Arrays;
import java.util.Optional;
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
    /** Where a polynomial spans the cells of a macro cell. */
    private final Optional<Split> macros;

    private Space(Mesh mesh, Element element, SharedPoints numbering, boolean continuous, Optional<Split> macros) {
        this.mesh = mesh;
        this.element = element;
        this.numbering = numbering;
        this.continuous = continuous;
        this.macros = macros;
    }

    /** Pk or Qk, for an order from 1 to 3. */
    public static Space continuous(Mesh mesh, int order) {
        Element element = lagrange(mesh, order, 1);
        return new Space(mesh, element, SharedPoints.of(mesh, element.nodes()), true, Optional.empty());
    }

    /** Pk or Qk in each cell, for an order from 0 to 3. */
    public static Space discontinuous(Mesh mesh, int order) {
        return broken(mesh, lagrange(mesh, order, 0), Optional.empty());
    }

    /** One polynomial of the physical coordinates in each macro cell. */
    public static Space onMacroCells(Split split, int order) {
        return broken(split.mesh(), lagrange(split.mesh(), order, 0), Optional.of(split));
    }

    /** What the continuous space of an order lacks of each cell's bubble times the polynomials below that order. */
    public static Space bubbles(Mesh mesh, int order) {
        return broken(mesh, Element.bubbles(mesh.type(), order), Optional.empty());
    }

    private static Element lagrange(Mesh mesh, int order, int lowest) {
        if (order < lowest || order > 3) {
            throw new IllegalArgumentException("the order " + order + " is not from " + lowest + " to 3");
        }
        return Element.lagrange(mesh.type(), order);
    }

    private static Space broken(Mesh mesh, Element element, Optional<Split> macros) {
        int span = macros.map(Split::children).orElse(1);
        int each = element.size();
        int[] numbers = new int[Math.multiplyExact(mesh.cells(), each)];
        Arrays.setAll(numbers, at -> at / each / span * each + at % each);
        return new Space(mesh, element, new SharedPoints(numbers.length / span, numbers), false, macros);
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
        return Basis.of(
                unknowns(cell),
                element,
                macros.map(split -> Frame.of(split.coarse(), split.macroCellOf(cell))
                                .mapping(mapping))
                        .orElse(mapping));
    }
}
