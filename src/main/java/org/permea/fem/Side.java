package org.permea.fem;

import org.permea.mesh.Mesh;

/** A face as one of its cells sees it. The fields are their traces from that cell. */
public abstract class Side extends Region {
    final int side;
    final Mapping mapping;
    private final Term normal;

    Side(Pass pass, int side) {
        this(pass, side, pass.geometry().side(side));
    }

    private Side(Pass pass, int side, Mapping mapping) {
        this(pass, side, mapping, surface(pass.problem().mesh(), side, mapping));
    }

    private Side(Pass pass, int side, Mapping mapping, Mapping.Surface surface) {
        super(pass, surface.weights());
        this.side = side;
        this.mapping = mapping;
        normal = Term.known(surface.normal().length, surface.normal());
    }

    private static Mapping.Surface surface(Mesh mesh, int side, Mapping mapping) {
        return mapping.surface(mesh.type(), mesh.faceOf(side));
    }

    @Override
    final Basis makeBasis(Space space) {
        return space.basis(mapping);
    }

    @Override
    final double[] position(int point) {
        return mapping.position(point);
    }

    /** Of unit length, out of the cell. */
    public final Term normal() {
        return normal;
    }
}
