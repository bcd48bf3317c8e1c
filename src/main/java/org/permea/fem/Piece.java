package org.permea.fem;

import java.util.ArrayList;
import java.util.List;

/**
 * All that one component of a term has of one field's unknowns, as coefficient × table. What is known counts as one
 * unknown of the field −1, whose value is 1.
 */
record Piece(int field, int[] unknowns, double coefficient, double[] table) {
    private static final int[] ONE = {0};

    /** Adding up the summands first makes an inner product one of few pieces by few. */
    static List<Piece> of(Summand[] summands, int points) {
        List<Piece> pieces = new ArrayList<>(summands.length);
        for (Summand summand : summands) {
            Piece piece = of(summand, points);
            int like = 0;
            while (like < pieces.size()
                    && (pieces.get(like).field != piece.field || pieces.get(like).unknowns != piece.unknowns)) {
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

    private static Piece of(Summand summand, int points) {
        int[] unknowns = summand.isKnown() ? ONE : summand.basis().unknowns();
        double[] plain = summand.isKnown() ? null : summand.basis().table(summand.table());
        if (plain != null && summand.factor() == null) {
            return new Piece(summand.field(), unknowns, summand.coefficient(), plain);
        }
        double[] table = new double[points * unknowns.length];
        for (int q = 0; q < points; q++) {
            double scale = summand.at(q);
            for (int at = q * unknowns.length; at < (q + 1) * unknowns.length; at++) {
                table[at] = plain == null ? scale : scale * plain[at];
            }
        }
        return new Piece(summand.field(), unknowns, 1, table);
    }

    private Piece plus(Piece other) {
        double[] sum = new double[table.length];
        for (int at = 0; at < sum.length; at++) {
            sum[at] = coefficient * table[at] + other.coefficient * other.table[at];
        }
        return new Piece(field, unknowns, 1, sum);
    }

    boolean isKnown() {
        return field < 0;
    }

    /** Adds scale × ∫ test · this to a block with a row for each of the test's unknowns. */
    void addInnerProduct(double scale, Piece test, double[] weights, double[] block) {
        int rows = test.unknowns.length;
        int columns = unknowns.length;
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

    /** Adds this piece's value at each point, where the fields have these values. */
    void addValues(double[][] fields, double[] values) {
        for (int q = 0; q < values.length; q++) {
            double sum = 0;
            for (int j = 0; j < unknowns.length; j++) {
                sum += table[q * unknowns.length + j] * (isKnown() ? 1 : fields[field][unknowns[j]]);
            }
            values[q] += coefficient * sum;
        }
    }
}
