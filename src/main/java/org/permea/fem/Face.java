package org.permea.fem;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.permea.mesh.Mesh;

/** A face between two cells. Its normal points from the first to the second. */
public final class Face extends Side {
    private static final double[] JUMP = {1, -1};
    private static final double[] AVERAGE = {0.5, 0.5};

    private final Mapping across;
    private final List<Merged> merged = new ArrayList<>();

    private record Merged(Basis inside, double[] weights, Basis both) {}

    Face(Pass pass, int side) {
        super(pass, side);
        across = pass.geometry().across(side);
    }

    /** The term in the first cell less that in the second. */
    public Term jump(Term term) {
        return term.map(part -> part.isKnown() ? part.times(0) : part.on(merged(part, JUMP)));
    }

    public Term average(Term term) {
        return term.map(part -> part.isKnown() ? part : part.on(merged(part, AVERAGE)));
    }

    private Basis merged(Summand part, double[] weights) {
        for (Merged known : merged) {
            if (known.inside == part.basis() && known.weights == weights) {
                return known.both;
            }
        }
        Basis outside = pass.fields().space(part.field()).basis(across);
        Basis both = Basis.merge(List.of(part.basis(), outside), weights, 0);
        merged.add(new Merged(part.basis(), weights, both));
        return both;
    }

    public double diameter() {
        Mesh mesh = pass.problem().mesh();
        return mesh.diameter(mesh.sideVertices(side));
    }

    /**
     * The harmonic mean of a weight over the two cells. Where the medium jumps, so does the true pressure gradient,
     * and the greater weight would force it smooth.
     */
    public double mean(ToDoubleFunction<Scales> weight) {
        return 2
                / (1 / weight.applyAsDouble(pass.problem().scales(mapping.cell()))
                        + 1 / weight.applyAsDouble(pass.problem().scales(across.cell())));
    }
}
