package org.permea.fem;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * The basis functions of some degrees of freedom, tabulated at the quadrature points of a region. A table is indexed by
 * point × dofs + dof, and is computed on first use. Its name is an axis, for that derivative, or one of the two
 * constants.
 */
final class BasisValues {
    static final int VALUE = 3;
    static final int LAPLACIAN = 4;

    private final int[] dofs;
    private final IntFunction<double[]> source;
    private final double[][] tables = new double[LAPLACIAN + 1][];

    BasisValues(int[] dofs, IntFunction<double[]> source) {
        this.dofs = dofs;
        this.source = source;
    }

    static BasisValues of(int[] dofs, ReferenceElement element, CellMapping mapping) {
        ReferenceElement.Table table = mapping.rule().table(element);
        return new BasisValues(dofs, name -> switch (name) {
            case VALUE -> table.values();
            case LAPLACIAN -> mapping.laplacian(table);
            default -> mapping.derivative(table, name);
        });
    }

    /** Functions that are given by their values, and so cannot be differentiated. */
    static BasisValues ofValues(int[] dofs, double[] values) {
        return new BasisValues(dofs, name -> {
            if (name != VALUE) {
                throw new IllegalArgumentException("only the values of these functions are known");
            }
            return values;
        });
    }

    /**
     * A weighted sum of bases, over the union of their degrees of freedom.
     *
     * @param shift the offset between the quadrature points of successive parts: 0 on a face, where all share their
     *     points
     */
    static BasisValues merge(List<BasisValues> parts, double[] weights, int shift) {
        int[] union = new int[parts.size() * parts.get(0).dofs.length];
        int[][] places = new int[parts.size()][];
        int found = 0;
        for (int p = 0; p < places.length; p++) {
            places[p] = parts.get(p).dofs.clone();
            for (int i = 0; i < places[p].length; i++) {
                union[found] = places[p][i];
                int place = 0;
                while (union[place] != union[found]) {
                    place++;
                }
                places[p][i] = place;
                found = Math.max(found, place + 1);
            }
        }
        int count = found;
        return new BasisValues(Arrays.copyOf(union, count), name -> {
            int points = parts.get(0).table(name).length / places[0].length;
            double[] merged = new double[(points + shift * (places.length - 1)) * count];
            for (int p = 0; p < places.length; p++) {
                double[] part = parts.get(p).table(name);
                int at = 0;
                for (int q = p * shift; q < p * shift + points; q++) {
                    for (int place : places[p]) {
                        merged[q * count + place] += weights[p] * part[at++];
                    }
                }
            }
            return merged;
        });
    }

    int[] dofs() {
        return dofs;
    }

    double[] table(int name) {
        if (tables[name] == null) {
            tables[name] = source.apply(name);
        }
        return tables[name];
    }
}
