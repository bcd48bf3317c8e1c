package org.permea.fem;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * The functions of some unknowns at the points of a region. A table is indexed by point × unknowns + unknown, and is
 * made when it is first asked for. It is named by an axis, for that derivative, or by one of the two constants.
 */
final class Basis {
    static final int VALUE = 3;
    static final int LAPLACIAN = 4;

    private final int[] unknowns;
    private final IntFunction<double[]> source;
    private final double[][] tables = new double[LAPLACIAN + 1][];

    Basis(int[] unknowns, IntFunction<double[]> source) {
        this.unknowns = unknowns;
        this.source = source;
    }

    static Basis of(int[] unknowns, Element element, Mapping mapping) {
        Element.Table table = mapping.rule().table(element);
        return new Basis(unknowns, name -> switch (name) {
            case VALUE -> table.values();
            case LAPLACIAN -> mapping.laplacian(table);
            default -> mapping.derivative(table, name);
        });
    }

    /** Functions that are given by their values, and so cannot be differentiated. */
    static Basis ofValues(int[] unknowns, double[] values) {
        return new Basis(unknowns, name -> {
            if (name != VALUE) {
                throw new IllegalArgumentException("only the values of these functions are known");
            }
            return values;
        });
    }

    /**
     * A weighted sum of bases, over all of their unknowns.
     *
     * @param shift how many points each part's points come after those of the part before: 0 on a face
     */
    static Basis merge(List<Basis> parts, double[] weights, int shift) {
        int[] union = new int[parts.size() * parts.get(0).unknowns.length];
        int[][] places = new int[parts.size()][];
        int found = 0;
        for (int p = 0; p < places.length; p++) {
            places[p] = parts.get(p).unknowns.clone();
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
        return new Basis(Arrays.copyOf(union, count), name -> {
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

    int[] unknowns() {
        return unknowns;
    }

    double[] table(int name) {
        if (tables[name] == null) {
            tables[name] = source.apply(name);
        }
        return tables[name];
    }
}
