package org.permea.fem;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.permea.core.DisjointSets;
import org.permea.linalg.Groups;
import org.permea.mesh.Mesh;

/**
 * The closed pieces of a mesh, which no open boundary touches. In each, the pressure is known only up to a constant,
 * and there is a solution only if as much fluid leaves as enters. Both are met as a Lagrange multiplier for a mean
 * pressure of 0 would meet them, but with no dense row in the matrix.
 */
final class PressureLevels {
    /** The pressure unknowns of each closed piece. */
    private final List<int[]> pieces;

    private final double[] volumes;
    private final double[] bubbleVolumes;
    /** An unknown of each cell. */
    private final int[] first;

    PressureLevels(Problem problem, Space pressure, Masses masses) {
        volumes = masses.pressureVolumes();
        bubbleVolumes = masses.bubbleVolumes();
        Mesh mesh = problem.mesh();
        int outside = pressure.size();
        DisjointSets joined = new DisjointSets(outside + 1);
        first = new int[mesh.cells()];
        for (int cell = 0; cell < first.length; cell++) {
            int[] unknowns = pressure.unknowns(cell);
            first[cell] = unknowns[0];
            for (int unknown : unknowns) {
                joined.join(unknowns[0], unknown);
            }
        }
        for (int side = 0; side < mesh.sides(); side++) {
            if (mesh.across(side) >= 0) {
                joined.join(first[mesh.cellOf(side)], first[mesh.cellOf(mesh.across(side))]);
            } else if (problem.condition(side).isOpen()) {
                joined.join(first[mesh.cellOf(side)], outside);
            }
        }
        int open = joined.find(outside);
        int[] roots = IntStream.range(0, outside)
                .map(joined::find)
                .map(root -> root == open ? -1 : root)
                .toArray();
        Groups groups = Groups.byLabel(roots, outside);
        pieces = IntStream.range(0, outside)
                .filter(i -> roots[i] == i)
                .mapToObj(groups::of)
                .toList();
    }

    /** Spreads each piece's net source evenly over it as a sink. Returns the greatest share of its sources that was. */
    double balance(double[] sources) {
        double greatest = 0;
        for (int[] piece : pieces) {
            double net = Arrays.stream(piece).mapToDouble(i -> sources[i]).sum();
            double gross =
                    Arrays.stream(piece).mapToDouble(i -> Math.abs(sources[i])).sum();
            double density = net / volume(piece);
            Arrays.stream(piece).forEach(i -> sources[i] -= density * volumes[i]);
            greatest = net == 0 ? greatest : Math.max(greatest, Math.abs(net) / gross);
        }
        return greatest;
    }

    /** Shifts the pressure of each piece to a mean of 0. The bubbles are read only if the pressure has any. */
    void centre(double[] pressure, double[] bubbles) {
        double[] integrals = new double[pressure.length];
        Arrays.setAll(integrals, i -> volumes[i] * pressure[i]);
        for (int i = 0; i < bubbleVolumes.length; i++) {
            integrals[first[i / (bubbleVolumes.length / first.length)]] += bubbleVolumes[i] * bubbles[i];
        }
        for (int[] piece : pieces) {
            double mean = Arrays.stream(piece).mapToDouble(i -> integrals[i]).sum() / volume(piece);
            Arrays.stream(piece).forEach(i -> pressure[i] -= mean);
        }
    }

    private double volume(int[] piece) {
        return Arrays.stream(piece).mapToDouble(i -> volumes[i]).sum();
    }

    /**
     * A diagonal that is 0 but for one entry of {@code scale} in each piece. Added to a matrix that is singular by the
     * pieces' constants, it makes it regular, and changes the solution for balanced sources by those constants alone.
     */
    double[] anchors(double[] scale) {
        double[] anchors = new double[scale.length];
        for (int[] piece : pieces) {
            int stiffest = Arrays.stream(piece)
                    .reduce((a, b) -> scale[b] > scale[a] ? b : a)
                    .orElseThrow();
            anchors[stiffest] = scale[stiffest];
        }
        return anchors;
    }
}
