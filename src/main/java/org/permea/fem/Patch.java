package org.permea.fem;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.permea.mesh.CellType;
import org.permea.mesh.Mesh;

/** Several cells as one region, on which terms can be projected onto polynomials. */
public final class Patch extends Region {
    private final int[] cells;
    private final int[] vertices;
    private final List<Mapping> mappings;

    Patch(Pass pass, int[] cells) {
        this(pass, cells, Arrays.stream(cells).mapToObj(pass.geometry()::cell).toList());
    }

    private Patch(Pass pass, int[] cells, List<Mapping> mappings) {
        super(
                pass,
                mappings.stream()
                        .flatMapToDouble(cell -> Arrays.stream(cell.weights()))
                        .toArray());
        this.cells = cells;
        this.mappings = mappings;
        Mesh mesh = pass.problem().mesh();
        vertices = Arrays.stream(cells)
                .flatMap(cell -> Arrays.stream(mesh.corners(cell)))
                .distinct()
                .toArray();
    }

    @Override
    Basis makeBasis(Space space) {
        double[] ones = new double[cells.length];
        Arrays.fill(ones, 1);
        return Basis.merge(mappings.stream().map(space::basis).toList(), ones, pointsPerCell());
    }

    @Override
    double[] position(int point) {
        return mappings.get(point / pointsPerCell()).position(point % pointsPerCell());
    }

    private int pointsPerCell() {
        return weights().length / cells.length;
    }

    /** The patch's diameter, with the greatest σ and ν in it. */
    public Scales scales() {
        Problem problem = pass.problem();

        return new Scales(
                problem.mesh().diameter(vertices),
                Arrays.stream(cells).mapToDouble(problem::sigma).max().orElseThrow(),
                Arrays.stream(cells).mapToDouble(problem::nu).max().orElseThrow());
    }

    /** A term less its L2 projection onto the polynomials of a total degree. */
    public Term fluctuation(Term term, int degree) {
        Frame frame = Frame.round(pass.problem().mesh(), vertices);
        Element.Table table = Element.lagrange(CellType.of(dimension(), true), degree)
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
                c -> pieces(term, c).stream()
                        .map(piece -> {
                            DMatrixRMaj rest =
                                    new DMatrixRMaj(weights().length, piece.unknowns().length, true, piece.table());
                            DMatrixRMaj shares = new DMatrixRMaj(mass.numRows, rest.numCols);
                            CommonOps_DDRM.solve(mass, CommonOps_DDRM.multTransA(weighted, rest, null), shares);
                            CommonOps_DDRM.multAdd(-1, polynomials, shares, rest);
                            return Summand.of(piece.field(), Basis.ofValues(piece.unknowns(), rest.data))
                                    .times(piece.coefficient());
                        })
                        .toArray(Summand[]::new));
    }
}
