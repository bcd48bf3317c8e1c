package org.permea.mesh;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.permea.core.Axis;
import org.permea.core.DisjointSets;

/**
 * A mesh of a sample's pore space and microporous phases. A boundary side has the tag {@link #WALL}, or that of the
 * {@link Bounds#faceOf face of the bounding box} that it lies in.
 *
 * @param names of the regions: open pore, and each microporous phase
 * @param regions of each cell, its index in the names
 * @param squareMetres of each cell, its permeability; infinite in open pore
 */
public record PoreMesh(Mesh mesh, Bounds bounds, List<String> names, byte[] regions, float[] squareMetres) {
    public static final int WALL = 6;

    /** The role of a part of the boundary, for flow along one axis. */
    public enum Role {
        INLET,
        OUTLET,
        SIDE,
        WALL;

        public static Role of(int tag, Axis flow) {
            return tag == PoreMesh.WALL ? WALL : tag / 2 != flow.ordinal() ? SIDE : tag % 2 == 0 ? INLET : OUTLET;
        }

        /** Its number in a saved file. */
        public int number() {
            return ordinal() + 1;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private PoreMesh with(Mesh other, IntUnaryOperator cellHere) {
        byte[] otherRegions = new byte[other.cells()];
        float[] otherValues = new float[other.cells()];
        for (int cell = 0; cell < otherRegions.length; cell++) {
            otherRegions[cell] = regions[cellHere.applyAsInt(cell)];
            otherValues[cell] = squareMetres[cellHere.applyAsInt(cell)];
        }
        return new PoreMesh(other, bounds, names, otherRegions, otherValues);
    }

    /** The percolating cells: those connected through faces to both ends of the box along an axis, if there are any. */
    public Optional<PoreMesh> spanning(Axis axis) {
        DisjointSets components = new DisjointSets(mesh.cells());
        for (int side = 0; side < mesh.sides(); side++) {
            if (mesh.across(side) > side) {
                components.join(mesh.cellOf(side), mesh.cellOf(mesh.across(side)));
            }
        }
        byte[] ends = new byte[mesh.cells()];
        mesh.boundarySides()
                .filter(side -> mesh.tag(side) / 2 == axis.ordinal())
                .forEach(side -> ends[components.find(mesh.cellOf(side))] |= (byte) (1 << mesh.tag(side) % 2));
        int[] kept = IntStream.range(0, mesh.cells())
                .filter(cell -> ends[components.find(cell)] == 3)
                .toArray();
        if (kept.length == mesh.cells()) {
            return Optional.of(this);
        }
        return kept.length == 0
                ? Optional.empty()
                : Optional.of(with(Meshes.components(mesh, kept), cell -> kept[cell]));
    }

    public boolean isOpen(int cell) {
        return Float.isInfinite(squareMetres[cell]);
    }

    public boolean isAllOpen() {
        return IntStream.range(0, mesh.cells()).allMatch(this::isOpen);
    }

    /** The volume fraction of the box that some cells take. */
    public double fraction(IntPredicate cells) {
        return IntStream.range(0, mesh.cells())
                        .filter(cells)
                        .mapToDouble(cell -> Math.abs(Measures.volume(mesh, cell)))
                        .sum()
                / bounds.volume();
    }

    /** The volume fraction of each region. */
    public double[] fractions() {
        return IntStream.range(0, names.size())
                .mapToDouble(region -> fraction(cell -> regions[cell] == region))
                .toArray();
    }
}
