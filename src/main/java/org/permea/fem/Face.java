package org.permea.fem;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.permea.mesh.Mesh;
import org.scijava.Context;

/**
 * An interior face (an interior facet), as a domain of integration. Its normal points from the first cell to the
 * second.
 */
public final class Face extends Side {
    private static final double[] JUMP = {1, -1};
    private static final double[] AVERAGE = {0.5, 0.5};

    private final CellMapping across;
    private final List<Merged> merged = new ArrayList<>();

    private record Merged(BasisValues inside, double[] weights, BasisValues both) {}

    Face(Context context, int side) {
        super(context, side);
        across = context.quadrature().across(side);
    }

    /** The jump: the trace from the first cell minus that from the second. */
    public Term jump(Term term) {
        return term.map(part -> part.isKnown() ? part.times(0) : part.on(merged(part, JUMP)));
    }

    public Term average(Term term) {
        return term.map(part -> part.isKnown() ? part : part.on(merged(part, AVERAGE)));
    }

    private BasisValues merged(Summand part, double[] weights) {
        for (Merged known : merged) {
            if (known.inside == part.basis() && known.weights == weights) {
                return known.both;
            }
        }
        BasisValues outside = context.fields().space(part.field()).basis(across);
        BasisValues both = BasisValues.merge(List.of(part.basis(), outside), weights, 0);
        merged.add(new Merged(part.basis(), weights, both));
        return both;
    }

    public double diameter() {
        Mesh mesh = context.problem().mesh();
        return mesh.diameter(mesh.sideVertices(side));
    }

    /**
     * The harmonic mean of a weight over the two cells. Where the medium jumps, so does the true pressure gradient, and
     * the larger weight would force it smooth.
     */
    public double mean(ToDoubleFunction<Scales> weight) {
        return 2
                / (1 / weight.applyAsDouble(context.problem().scales(mapping.cell()))
                        + 1 / weight.applyAsDouble(context.problem().scales(across.cell())));
    }
}
