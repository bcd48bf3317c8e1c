package org.permea.fem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The Scott-Zhang interpolant of the pressure gradient in a continuous space: each node takes its value from one of its
 * cells. That is the cell of smallest σ, so that the steep gradient of a tight medium does not spread into an open one.
 */
public final class GradientInterpolant {
    private final Space target;
    private final QuadratureRule nodes;
    /** For each node, its donor cell × the nodes per cell + its local index in that cell. */
    private final int[] donors;

    public GradientInterpolant(Problem problem, int order) {
        target = Space.continuous(problem.mesh(), order);
        nodes = QuadratureRule.at(target.element().nodes());
        donors = new int[target.size()];
        Arrays.fill(donors, -1);
        for (int cell = 0; cell < problem.mesh().cells(); cell++) {
            int[] own = target.dofs(cell);
            for (int i = 0; i < own.length; i++) {
                if (donors[own[i]] < 0 || problem.sigma(cell) < problem.sigma(donors[own[i]] / own.length)) {
                    donors[own[i]] = cell * own.length + i;
                }
            }
        }
    }

    /** The fluctuation in a cell: the gradient minus its interpolant. */
    public Term fluctuation(Cell k) {
        int field = k.context.fields().pressure();
        Space pressure = k.context.fields().space(field);
        double[] shapes = k.mapping().rule().table(target.element()).values();
        int[] own = target.dofs(k.mapping().cell());
        List<BasisValues> parts = new ArrayList<>(List.of(pressure.basis(k.mapping())));
        for (int i = 0; i < own.length; i++) {
            int node = i;
            int place = donors[own[i]] % own.length;
            BasisValues donor = pressure.basis(k.context.quadrature().at(donors[own[i]] / own.length, nodes));
            int count = donor.dofs().length;
            parts.add(new BasisValues(donor.dofs(), axis -> {
                double[] atNodes = donor.table(axis);
                double[] table = new double[k.weights().length * count];
                Arrays.setAll(
                        table, at -> shapes[at / count * own.length + node] * atNodes[place * count + at % count]);
                return table;
            }));
        }
        double[] signs = IntStream.range(0, parts.size())
                .mapToDouble(i -> i == 0 ? 1 : -1)
                .toArray();
        BasisValues difference = BasisValues.merge(parts, signs, 0);
        return Term.grad(Term.of(k.dimension(), 1, only -> Summand.of(field, difference)));
    }
}
