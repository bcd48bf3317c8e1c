package org.permea.fem;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/**
 * A part of the mesh that is integrated over. A weak form takes its trial functions u and p and its test functions v
 * and q from here, and adds inner products of them. The equations are that the sum of all these is 0.
 */
public abstract class Region {
    final Pass pass;
    private final double[] weights;
    private final Basis[] bases;

    /**
     * What the regions of one sweep over the mesh share.
     *
     * @param values of the fields: the solution, or the iterate that convection is made linear about
     */
    record Pass(Problem problem, Fields fields, Geometry geometry, double[][] values, Contributions sink) {}

    Region(Pass pass, double[] weights) {
        this.pass = pass;
        this.weights = weights;
        bases = new Basis[pass.fields().count()];
    }

    abstract Basis makeBasis(Space space);

    abstract double[] position(int point);

    public final Term u() {
        Fields fields = pass.fields();
        if (fields.kept() == fields.count()) {
            return vector(0);
        }
        return fields.pressure() == 0 ? vector(fields.kept()) : vector(0).plus(vector(fields.kept()));
    }

    public final Term v() {
        return u();
    }

    public final Term p() {
        Fields fields = pass.fields();
        Term p = Term.of(dimension(), 1, only -> summand(fields.pressure()));
        return fields.hasPressureBubbles() ? p.plus(Term.of(dimension(), 1, only -> summand(fields.count() - 1))) : p;
    }

    public final Term q() {
        return p();
    }

    /** Adds scale × (trial, test). What is known in the trial term goes to the right-hand side. */
    public final void add(double scale, Term trial, Term test) {
        trial.requireSize(test.size());
        for (int c = 0; c < test.size() && scale != 0; c++) {
            List<Piece> trials = pieces(trial, c);
            for (Piece row : pieces(test, c)) {
                for (Piece column : trials) {
                    column.addInnerProduct(scale, row, weights, pass.sink().values(row, column));
                }
            }
        }
    }

    /** A known vector of any length. */
    public final Term known(UnaryOperator<double[]> function) {
        double[][] values = null;
        for (int q = 0; q < weights.length; q++) {
            double[] value = function.apply(position(q));
            values = q == 0 ? new double[value.length][weights.length] : values;
            for (int c = 0; c < value.length; c++) {
                values[c][q] = value[c];
            }
        }
        return Term.known(dimension(), values);
    }

    public final Term knownScalar(ToDoubleFunction<double[]> function) {
        return known(x -> new double[] {function.applyAsDouble(x)});
    }

    /** The computed pressure, which differs from the unknown p in the EMAC form. */
    public final Term pressure() {
        Term p = valueOf(p());
        if (!pass.problem().convection().equals(Optional.of(Convection.EMAC))) {
            return p;
        }
        Term u = valueOf(u());
        return p.plus(u.dot(u).times(0.5));
    }

    /** The integral of each component, for the computed flow. */
    public final double[] integral(Term term) {
        return Arrays.stream(values(term))
                .mapToDouble(values -> sum(values, false))
                .toArray();
    }

    /** The integral of each component's square, for the computed flow. */
    public final double[] squareIntegral(Term term) {
        return Arrays.stream(values(term))
                .mapToDouble(values -> sum(values, true))
                .toArray();
    }

    private double sum(double[] values, boolean squared) {
        double sum = 0;
        for (int q = 0; q < weights.length; q++) {
            sum += weights[q] * values[q] * (squared ? values[q] : 1);
        }
        return sum;
    }

    /** A term as it is for the fields' present values. */
    final Term valueOf(Term term) {
        return Term.known(dimension(), values(term));
    }

    /** By component and point. */
    final double[][] values(Term term) {
        double[][] values = new double[term.size()][weights.length];
        for (int c = 0; c < values.length; c++) {
            for (Piece piece : pieces(term, c)) {
                piece.addValues(pass.values(), values[c]);
            }
        }
        return values;
    }

    final List<Piece> pieces(Term term, int component) {
        return Piece.of(term.summands(component), weights.length);
    }

    /** The vector whose components are the fields from one on. */
    final Term vector(int first) {
        return Term.of(dimension(), dimension(), a -> summand(first + a));
    }

    private Summand summand(int field) {
        // Fields of one space share a basis, and so its tables.
        int first = pass.fields().spaces().indexOf(pass.fields().space(field));
        if (bases[first] == null) {
            bases[first] = makeBasis(pass.fields().space(first));
        }
        return Summand.of(field, bases[first]);
    }

    final double[] weights() {
        return weights;
    }

    final int dimension() {
        return pass.problem().mesh().dimension();
    }
}
