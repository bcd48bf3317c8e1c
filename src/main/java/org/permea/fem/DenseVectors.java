package org.permea.fem;

import java.util.Arrays;

/** Serial arithmetic on plain arrays, such as coordinates and normals. */
final class DenseVectors {
    private DenseVectors() {}

    /** Adds factor × term to a sum, in place. */
    static void add(double[] sum, double factor, double[] term) {
        Arrays.setAll(sum, a -> sum[a] + factor * term[a]);
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
