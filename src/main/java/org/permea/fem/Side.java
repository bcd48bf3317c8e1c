package org.permea.fem;

import org.permea.mesh.Mesh;
import org.scijava.Context;

/** A face seen from one of its cells. The fields are their traces from that cell. */
public abstract class Side extends Region {
    final int side;
    final CellMapping mapping;
    private final Term normal;

    Side(Context context, int side) {
        this(context, side, context.quadrature().side(side));
    }

    private Side(Context context, int side, CellMapping mapping) {
        this(context, side, mapping, surface(context.problem().mesh(), side, mapping));
    }

    private Side(Context context, int side, CellMapping mapping, CellMapping.Surface surface) {
        super(context, surface.weights());
        this.side = side;
        this.mapping = mapping;
        normal = Term.known(surface.normal().length, surface.normal());
    }

    private static CellMapping.Surface surface(Mesh mesh, int side, CellMapping mapping) {
        return mapping.surface(mesh.type(), mesh.faceOf(side));
    }

    @Override
    final BasisValues makeBasis(Space space) {
        return space.basis(mapping);
    }

    @Override
    final double[] position(int point) {
        return mapping.position(point);
    }

    /** The outward unit normal. */
    public final Term normal() {
        return normal;
    }
}
