package org.permea.fem;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/**
 * A scalar, vector or tensor expression at the quadrature points of a region: linear in the fields, plus known data.
 * Terms are the two sides of an inner product in a weak form, such as {@code grad(k.p()).minus(k.f())}.
 */
public final class Term {
    private static final Summand[] NOTHING = {};

    private final int dimension;
    /** The summands of each component. A tensor's components are in row-major order. */
    private final Summand[][] components;

    private Term(int dimension, Summand[][] components) {
        this.dimension = dimension;
        this.components = components;
    }

    /** A term of one summand for each component. */
    static Term of(int dimension, int size, IntFunction<Summand> component) {
        return build(dimension, size, c -> new Summand[] {component.apply(c)});
    }

    /** A known term, from its values by component and point. */
    static Term known(int dimension, double[][] values) {
        return of(dimension, values.length, c -> Summand.known(1, values[c]));
    }

    static Term build(int dimension, int size, IntFunction<Summand[]> component) {
        Summand[][] components = new Summand[size][];
        for (int c = 0; c < size; c++) {
            components[c] = component.apply(c);
        }
        return new Term(dimension, components);
    }

    public static Term grad(Term term) {
        int d = term.dimension;
        return build(d, term.size() * d, c -> map(term.components[c / d], part -> part.differentiated(c % d)));
    }

    public static Term div(Term vector) {
        return build(vector.dimension, vector.size(), a -> map(vector.components[a], part -> part.differentiated(a)))
                .sum();
    }

    public static Term laplacian(Term term) {
        return term.map(part -> part.differentiated(BasisValues.LAPLACIAN));
    }

    /** The components of several terms, one after another. */
    public static Term stack(Term... terms) {
        return new Term(
                terms[0].dimension,
                Arrays.stream(terms)
                        .flatMap(term -> Arrays.stream(term.components))
                        .toArray(Summand[][]::new));
    }

    public Term plus(Term other) {
        requireSize(other.size());
        return build(dimension, size(), c -> join(components[c], other.components[c]));
    }

    public Term minus(Term other) {
        return plus(other.times(-1));
    }

    public Term times(double scale) {
        return scale == 0 ? build(dimension, size(), c -> NOTHING) : map(part -> part.times(scale));
    }

    /** The product with a known term, where one of the two is a scalar. */
    public Term times(Term known) {
        return product(known, size() == 1 ? known.size() : size());
    }

    /** The last index of a vector or tensor contracted with a known vector: grad(u).dot(w) is (w·∇)u. */
    public Term dot(Term known) {
        known.requireSize(dimension);
        Term products = product(known, size());
        return build(dimension, size() / dimension, row -> products.sum(row * dimension, dimension));
    }

    /** Component by component, where the shorter term repeats. */
    private Term product(Term known, int size) {
        return build(dimension, size, c -> {
            Summand[] sum = NOTHING;
            for (Summand factor : known.components[c % known.size()]) {
                sum = join(sum, map(components[c % size()], part -> part.times(factor)));
            }
            return sum;
        });
    }

    public Term component(int index) {
        return build(dimension, 1, only -> components[index]);
    }

    int size() {
        return components.length;
    }

    Summand[] summands(int component) {
        return components[component];
    }

    Term map(UnaryOperator<Summand> change) {
        return build(dimension, size(), c -> map(components[c], change));
    }

    void requireSize(int size) {
        if (size() != size) {
            throw new IllegalArgumentException("a term of " + size() + " components meets one of " + size);
        }
    }

    private Term sum() {
        return build(dimension, 1, only -> sum(0, size()));
    }

    private Summand[] sum(int from, int count) {
        Summand[] sum = components[from];
        for (int c = from + 1; c < from + count; c++) {
            sum = join(sum, components[c]);
        }
        return sum;
    }

    private static Summand[] map(Summand[] parts, UnaryOperator<Summand> change) {
        Summand[] changed = new Summand[parts.length];
        for (int i = 0; i < parts.length; i++) {
            changed[i] = change.apply(parts[i]);
        }
        return changed;
    }

    private static Summand[] join(Summand[] first, Summand[] second) {
        Summand[] both = new Summand[first.length + second.length];
        System.arraycopy(first, 0, both, 0, first.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }
}
