package org.permea.fem;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.permea.core.DisjointSets;
import org.permea.linalg.Groups;
import org.permea.mesh.Mesh;

/**
 * The null space of the pressure: one constant for each enclosed component of the mesh, which is one with no open
 * boundary. Such a component is solvable only if its net source is 0. Both are handled as a Lagrange multiplier for a
 * zero mean pressure would handle them, but with no dense row in the matrix.
 */
final class PressureNullSpace {
    /** The pressure degrees of freedom of each enclosed component. */
    private final List<int[]> components;

    private final double[] volumes;
    private final double[] bubbleVolumes;
    /** One pressure degree of freedom of each cell. */
    private final int[] first;

    PressureNullSpace(Problem problem, Space pressure, MassMatrices masses) {
        volumes = masses.pressureVolumes();
        bubbleVolumes = masses.bubbleVolumes();
        Mesh mesh = problem.mesh();
        int outside = pressure.size();
        DisjointSets joined = new DisjointSets(outside + 1);
        first = new int[mesh.cells()];
        for (int cell = 0; cell < first.length; cell++) {
            int[] dofs = pressure.dofs(cell);
            first[cell] = dofs[0];
            for (int dof : dofs) {
                joined.join(dofs[0], dof);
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
        components = IntStream.range(0, outside)
                .filter(i -> roots[i] == i)
                .mapToObj(groups::of)
                .toList();
    }

    /** Subtracts each component's net source uniformly. Returns the largest ratio of net to gross source. */
    double removeNetSource(double[] sources) {
        double largest = 0;
        for (int[] component : components) {
            double net = Arrays.stream(component).mapToDouble(i -> sources[i]).sum();
            double gross = Arrays.stream(component)
                    .mapToDouble(i -> Math.abs(sources[i]))
                    .sum();
            double density = net / volume(component);
            Arrays.stream(component).forEach(i -> sources[i] -= density * volumes[i]);
            largest = net == 0 ? largest : Math.max(largest, Math.abs(net) / gross);
        }
        return largest;
    }

    /** Shifts the pressure of each component to a mean of 0. The bubbles are read only if the pressure has any. */
    void subtractMean(double[] pressure, double[] bubbles) {
        double[] integrals = new double[pressure.length];
        Arrays.setAll(integrals, i -> volumes[i] * pressure[i]);
        for (int i = 0; i < bubbleVolumes.length; i++) {
            integrals[first[i / (bubbleVolumes.length / first.length)]] += bubbleVolumes[i] * bubbles[i];
        }
        for (int[] component : components) {
            double mean =
                    Arrays.stream(component).mapToDouble(i -> integrals[i]).sum() / volume(component);
            Arrays.stream(component).forEach(i -> pressure[i] -= mean);
        }
    }

    private double volume(int[] component) {
        return Arrays.stream(component).mapToDouble(i -> volumes[i]).sum();
    }

    /**
     * A diagonal that is 0 except for one entry of {@code scale} in each component. Added to a matrix with this null
     * space, it makes it regular, and changes the solution for compatible sources only by those constants.
     */
    double[] regularisation(double[] scale) {
        double[] regularisation = new double[scale.length];
        for (int[] component : components) {
            int stiffest = Arrays.stream(component)
                    .reduce((a, b) -> scale[b] > scale[a] ? b : a)
                    .orElseThrow();
            regularisation[stiffest] = scale[stiffest];
        }
        return regularisation;
    }
}
