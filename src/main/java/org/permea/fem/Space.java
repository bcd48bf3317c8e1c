package org.permea.fem;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.permea.mesh.Mesh;
import org.permea.mesh.SharedPoints;
import org.permea.mesh.Split;

/** A scalar finite element space on a mesh: a reference element, and the global degrees of freedom of each cell. */
public final class Space {
    private static final int MAX_ORDER = 4;

    private final Mesh mesh;
    private final ReferenceElement element;
    private final SharedPoints numbering;
    private final boolean continuous;
    /** Present if one polynomial spans all cells of a macro cell. */
    private final Optional<Split> macros;

    private Space(
            Mesh mesh, ReferenceElement element, SharedPoints numbering, boolean continuous, Optional<Split> macros) {
        this.mesh = mesh;
        this.element = element;
        this.numbering = numbering;
        this.continuous = continuous;
        this.macros = macros;
    }

    /** Pk or Qk, for an order from 1 to 4. */
    public static Space continuous(Mesh mesh, int order) {
        ReferenceElement element = lagrange(mesh, order, 1);
        return new Space(mesh, element, SharedPoints.of(mesh, element.nodes()), true, Optional.empty());
    }

    /** Pk or Qk in each cell, for an order from 0 to 4. */
    public static Space discontinuous(Mesh mesh, int order) {
        return cellwise(mesh, lagrange(mesh, order, 0), Optional.empty());
    }

    /** One polynomial of the physical coordinates in each macro cell. */
    public static Space onMacroCells(Split split, int order) {
        return cellwise(split.mesh(), lagrange(split.mesh(), order, 0), Optional.of(split));
    }

    /**
     * The enrichment of the continuous space of an order by each cell's bubble times the polynomials below that order.
     */
    public static Space bubbles(Mesh mesh, int order) {
        return cellwise(mesh, ReferenceElement.bubbles(mesh.type(), order), Optional.empty());
    }

    /** The continuous quadratic functions that vanish at every vertex. With P1 or Q1 they span P2 or Q2. */
    static Space edgeBubbles(Mesh mesh) {
        ReferenceElement element = ReferenceElement.edgeBubbles(mesh.type());
        return new Space(mesh, element, SharedPoints.of(mesh, element.nodes()), true, Optional.empty());
    }

    private static ReferenceElement lagrange(Mesh mesh, int order, int lowest) {
        if (order < lowest || order > MAX_ORDER) {
            throw new IllegalArgumentException("the order " + order + " is not from " + lowest + " to " + MAX_ORDER);
        }
        return ReferenceElement.lagrange(mesh.type(), order);
    }

    private static Space cellwise(Mesh mesh, ReferenceElement element, Optional<Split> macros) {
        int span = macros.map(Split::children).orElse(1);
        int each = element.size();
        int[] numbers = new int[Math.multiplyExact(mesh.cells(), each)];
        Arrays.setAll(numbers, at -> at / each / span * each + at % each);
        return new Space(mesh, element, new SharedPoints(numbers.length / span, numbers), false, macros);
    }

    Mesh mesh() {
        return mesh;
    }

    ReferenceElement element() {
        return element;
    }

    int size() {
        return numbering.count();
    }

    boolean isContinuous() {
        return continuous;
    }

    int[] dofs(int cell) {
        return Arrays.copyOfRange(numbering.numbers(), cell * element.size(), (cell + 1) * element.size());
    }

    /** The local indices of the nodes on one face of a cell. */
    int[] nodesOn(int face) {
        return IntStream.range(0, element.size())
                .filter(i -> Math.round(element.degree()
                                * mesh.type().level(face, element.nodes().get(i)))
                        == 0)
                .toArray();
    }

    BasisValues basis(CellMapping mapping) {
        int cell = mapping.cell();
        return BasisValues.of(
                dofs(cell),
                element,
                macros.map(split -> AffineCoordinates.of(split.coarse(), split.macroCellOf(cell))
                                .mapping(mapping))
                        .orElse(mapping));
    }
}
