package org.permea.fem;

/**
 * One summand of a term's component: coefficient × factor × a table of a field's basis. Known data have no basis.
 *
 * @param table the table's name in the basis
 * @param factor a value for each point, or null for 1
 */
record Summand(int field, BasisValues basis, int table, double coefficient, double[] factor) {
    static Summand known(double coefficient, double[] factor) {
        return new Summand(-1, null, BasisValues.VALUE, coefficient, factor);
    }

    static Summand of(int field, BasisValues basis) {
        return new Summand(field, basis, BasisValues.VALUE, 1, null);
    }

    boolean isKnown() {
        return basis == null;
    }

    /** Coefficient × factor at a point. */
    double at(int point) {
        return factor == null ? coefficient : coefficient * factor[point];
    }

    Summand on(BasisValues other) {
        return new Summand(field, other, table, coefficient, factor);
    }

    Summand differentiated(int name) {
        if (isKnown() || table != BasisValues.VALUE || factor != null) {
            throw new IllegalArgumentException("only a field itself can be differentiated");
        }
        return new Summand(field, basis, name, coefficient, null);
    }

    Summand times(double scale) {
        return new Summand(field, basis, table, scale * coefficient, factor);
    }

    Summand times(Summand known) {
        if (!known.isKnown()) {
            throw new IllegalArgumentException("a product of two unknowns is not linear");
        }
        double[] product = factor == null ? known.factor : factor;
        if (factor != null && known.factor != null) {
            product = new double[factor.length];
            for (int q = 0; q < product.length; q++) {
                product[q] = factor[q] * known.factor[q];
            }
        }
        return new Summand(field, basis, table, coefficient * known.coefficient, product);
    }
}
