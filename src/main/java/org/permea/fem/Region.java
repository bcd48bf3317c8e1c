package org.permea.fem;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/**
 * A domain of integration: a cell, a face or a patch. A weak form takes its trial functions u and p and its test
 * functions v and q from here, and adds inner products of them. The discrete equations set the sum of all these to 0.
 */
public abstract class Region {
    final Context context;
    private final double[] weights;
    private final BasisValues[] bases;

    /**
     * What all regions of one loop over the mesh share.
     *
     * @param values of the fields: the solution, or the iterate that convection is linearised about
     */
    record Context(
            Problem problem,
            DofLayout fields,
            MeshQuadrature quadrature,
            double[][] values,
            ElementMatrices elementMatrices) {}

    Region(Context context, double[] weights) {
        this.context = context;
        this.weights = weights;
        bases = new BasisValues[context.fields().count()];
    }

    abstract BasisValues makeBasis(Space space);

    abstract double[] position(int point);

    public final Term u() {
        DofLayout fields = context.fields();
        if (fields.uncondensed() == fields.count()) {
            return vector(0);
        }
        return fields.pressure() == 0 ? vector(fields.uncondensed()) : vector(0).plus(vector(fields.uncondensed()));
    }

    public final Term v() {
        return u();
    }

    public final Term p() {
        DofLayout fields = context.fields();
        Term p = Term.of(dimension(), 1, only -> summand(fields.pressure()));
        return fields.hasPressureBubbles() ? p.plus(Term.of(dimension(), 1, only -> summand(fields.count() - 1))) : p;
    }

    public final Term q() {
        return p();
    }

    /** Adds scale × (trial, test). Known data in the trial term go to the right-hand side. */
    public final void add(double scale, Term trial, Term test) {
        trial.requireSize(test.size());
        for (int c = 0; c < test.size() && scale != 0; c++) {
            List<TabulatedTerm> trials = tabulate(trial, c);
            for (TabulatedTerm row : tabulate(test, c)) {
                for (TabulatedTerm column : trials) {
                    column.addInnerProduct(
                            scale, row, weights, context.elementMatrices().values(row, column));
                }
            }
        }
    }

    /** A given vector function of any length, at the quadrature points. */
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
        if (!context.problem().convection().equals(Optional.of(Convection.EMAC))) {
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

    /** A term evaluated at the current solution, as known data. */
    final Term valueOf(Term term) {
        return Term.known(dimension(), values(term));
    }

    /** A term's values at the current solution, by component and quadrature point. */
    final double[][] values(Term term) {
        double[][] values = new double[term.size()][weights.length];
        for (int c = 0; c < values.length; c++) {
            for (TabulatedTerm part : tabulate(term, c)) {
                part.addValues(context.values(), values[c]);
            }
        }
        return values;
    }

    final List<TabulatedTerm> tabulate(Term term, int component) {
        return TabulatedTerm.of(term.summands(component), weights.length);
    }

    /** The vector whose components are consecutive fields, from the given one. */
    final Term vector(int first) {
        return Term.of(dimension(), dimension(), a -> summand(first + a));
    }

    private Summand summand(int field) {
        // Fields of one space share a basis, and so its tables.
        int first = context.fields().spaces().indexOf(context.fields().space(field));
        if (bases[first] == null) {
            bases[first] = makeBasis(context.fields().space(first));
        }
        return Summand.of(field, bases[first]);
    }

    final double[] weights() {
        return weights;
    }

    final int dimension() {
        return context.problem().mesh().dimension();
    }
}
