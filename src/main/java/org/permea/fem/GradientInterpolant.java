package org.permea.fem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The pressure's gradient, interpolated into a continuous space in the manner of Scott and Zhang: each node takes its
 * value from one of its cells. That is the cell of least σ, so that a steep gradient stays in the medium that has it.
 */
public final class GradientInterpolant {
    private final Space target;
    private final Rule nodes;
    /** For each node, its cell × the nodes of a cell + its place in that cell. */
    private final int[] donors;

    public GradientInterpolant(Problem problem, int order) {
        target = Space.continuous(problem.mesh(), order);
        nodes = Rule.at(target.element().nodes());
        donors = new int[target.size()];
        Arrays.fill(donors, -1);
        for (int cell = 0; cell < problem.mesh().cells(); cell++) {
            int[] own = target.unknowns(cell);
            for (int i = 0; i < own.length; i++) {
                if (donors[own[i]] < 0 || problem.sigma(cell) < problem.sigma(donors[own[i]] / own.length)) {
                    donors[own[i]] = cell * own.length + i;
                }
            }
        }
    }

    /** The gradient less its interpolant, in a cell. */
    public Term fluctuation(Cell k) {
        int field = k.pass.fields().pressure();
        Space pressure = k.pass.fields().space(field);
        double[] shapes = k.mapping().rule().table(target.element()).values();
        int[] own = target.unknowns(k.mapping().cell());
        List<Basis> parts = new ArrayList<>(List.of(pressure.basis(k.mapping())));
        for (int i = 0; i < own.length; i++) {
            int node = i;
            int place = donors[own[i]] % own.length;
            Basis donor = pressure.basis(k.pass.geometry().at(donors[own[i]] / own.length, nodes));
            int count = donor.unknowns().length;
            parts.add(new Basis(donor.unknowns(), axis -> {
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
        Basis difference = Basis.merge(parts, signs, 0);
        return Term.grad(Term.of(k.dimension(), 1, only -> Summand.of(field, difference)));
    }
}
