package org.permea.fem;

import java.util.ArrayList;
import java.util.List;

/**
 * The part of one component of a term that depends on one field's degrees of freedom, as coefficient × table. Known
 * data count as a single degree of freedom of the field −1, whose value is 1.
 */
record TabulatedTerm(int field, int[] dofs, double coefficient, double[] table) {
    private static final int[] ONE = {0};

    /** Collects the summands by field, so that an inner product needs only one element matrix per pair of fields. */
    static List<TabulatedTerm> of(Summand[] summands, int points) {
        List<TabulatedTerm> pieces = new ArrayList<>(summands.length);
        for (Summand summand : summands) {
            TabulatedTerm piece = of(summand, points);
            int like = 0;
            while (like < pieces.size()
                    && (pieces.get(like).field != piece.field || pieces.get(like).dofs != piece.dofs)) {
                like++;
            }
            if (like == pieces.size()) {
                pieces.add(piece);
            } else {
                pieces.set(like, pieces.get(like).plus(piece));
            }
        }
        return pieces;
    }

    private static TabulatedTerm of(Summand summand, int points) {
        int[] dofs = summand.isKnown() ? ONE : summand.basis().dofs();
        double[] plain = summand.isKnown() ? null : summand.basis().table(summand.table());
        if (plain != null && summand.factor() == null) {
            return new TabulatedTerm(summand.field(), dofs, summand.coefficient(), plain);
        }
        double[] table = new double[points * dofs.length];
        for (int q = 0; q < points; q++) {
            double scale = summand.at(q);
            for (int at = q * dofs.length; at < (q + 1) * dofs.length; at++) {
                table[at] = plain == null ? scale : scale * plain[at];
            }
        }
        return new TabulatedTerm(summand.field(), dofs, 1, table);
    }

    private TabulatedTerm plus(TabulatedTerm other) {
        double[] sum = new double[table.length];
        for (int at = 0; at < sum.length; at++) {
            sum[at] = coefficient * table[at] + other.coefficient * other.table[at];
        }
        return new TabulatedTerm(field, dofs, 1, sum);
    }

    boolean isKnown() {
        return field < 0;
    }

    /** Adds scale × ∫ test · this to an element matrix with a row for each test function. */
    void addInnerProduct(double scale, TabulatedTerm test, double[] weights, double[] block) {
        int rows = test.dofs.length;
        int columns = dofs.length;
        for (int q = 0; q < weights.length; q++) {
            double weight = scale * coefficient * test.coefficient * weights[q];
            for (int i = 0; i < rows; i++) {
                double factor = weight * test.table[q * rows + i];
                if (factor != 0) {
                    for (int j = 0; j < columns; j++) {
                        block[i * columns + j] += factor * table[q * columns + j];
                    }
                }
            }
        }
    }

    /** Adds this term's value at each quadrature point, for the given solution. */
    void addValues(double[][] fields, double[] values) {
        for (int q = 0; q < values.length; q++) {
            double sum = 0;
            for (int j = 0; j < dofs.length; j++) {
                sum += table[q * dofs.length + j] * (isKnown() ? 1 : fields[field][dofs[j]]);
            }
            values[q] += coefficient * sum;
        }
    }
}
