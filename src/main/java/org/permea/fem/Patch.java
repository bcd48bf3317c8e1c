package org.permea.fem;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.permea.mesh.CellType;
import org.permea.mesh.Mesh;
import org.scijava.Context;

/** A patch (a macro element): several cells as one domain of integration, for local projections. */
public final class Patch extends Region {
    private final int[] cells;
    private final int[] vertices;
    private final List<CellMapping> mappings;

    Patch(Context context, int[] cells) {
        this(
                context,
                cells,
                Arrays.stream(cells).mapToObj(context.quadrature()::cell).toList());
    }

    private Patch(Context context, int[] cells, List<CellMapping> mappings) {
        super(
                context,
                mappings.stream()
                        .flatMapToDouble(cell -> Arrays.stream(cell.weights()))
                        .toArray());
        this.cells = cells;
        this.mappings = mappings;
        Mesh mesh = context.problem().mesh();
        vertices = Arrays.stream(cells)
                .flatMap(cell -> Arrays.stream(mesh.corners(cell)))
                .distinct()
                .toArray();
    }

    @Override
    BasisValues makeBasis(Space space) {
        double[] ones = new double[cells.length];
        Arrays.fill(ones, 1);
        return BasisValues.merge(mappings.stream().map(space::basis).toList(), ones, pointsPerCell());
    }

    @Override
    double[] position(int point) {
        return mappings.get(point / pointsPerCell()).position(point % pointsPerCell());
    }

    private int pointsPerCell() {
        return weights().length / cells.length;
    }

    /** The patch's diameter, with the largest σ and ν in it. */
    public Scales scales() {
        Problem problem = context.problem();

        return new Scales(
                problem.mesh().diameter(vertices),
                Arrays.stream(cells).mapToDouble(problem::sigma).max().orElseThrow(),
                Arrays.stream(cells).mapToDouble(problem::nu).max().orElseThrow());
    }

    /** The fluctuation of a term: the term minus its L2 projection onto the polynomials of a total degree. */
    public Term fluctuation(Term term, int degree) {
        AffineCoordinates frame =
                AffineCoordinates.ofBoundingBox(context.problem().mesh(), vertices);
        ReferenceElement.Table table = ReferenceElement.lagrange(CellType.of(dimension(), true), degree)
                .tabulate(mappings.stream()
                        .flatMap(cell -> frame.points(cell).stream())
                        .toList());
        DMatrixRMaj polynomials = DMatrixRMaj.wrap(weights().length, table.functions(), table.values());
        DMatrixRMaj weighted = polynomials.copy();
        CommonOps_DDRM.multRows(weights(), weighted);
        DMatrixRMaj mass = CommonOps_DDRM.multTransA(weighted, polynomials, null);
        return Term.build(
                dimension(),
                term.size(),
                c -> tabulate(term, c).stream()
                        .map(part -> {
                            DMatrixRMaj rest =
                                    new DMatrixRMaj(weights().length, part.dofs().length, true, part.table());
                            DMatrixRMaj coefficients = new DMatrixRMaj(mass.numRows, rest.numCols);
                            CommonOps_DDRM.solve(mass, CommonOps_DDRM.multTransA(weighted, rest, null), coefficients);
                            CommonOps_DDRM.multAdd(-1, polynomials, coefficients, rest);
                            return Summand.of(part.field(), BasisValues.ofValues(part.dofs(), rest.data))
                                    .times(part.coefficient());
                        })
                        .toArray(Summand[]::new));
    }
}
