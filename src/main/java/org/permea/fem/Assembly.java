package org.permea.fem;

import java.util.List;
import java.util.function.ObjIntConsumer;
import org.permea.core.Progress;
import org.permea.core.Workers;
import org.permea.linalg.BlockSystem;
import org.permea.linalg.SparseAccumulator;
import org.permea.linalg.SparseMatrix;
import org.permea.mesh.Mesh;

/**
 * Assembles a weak form into a linear system. Ranges of cells are integrated in parallel, and each block of the global
 * matrix then adds their element matrices in a fixed order, so the result does not depend on the number of threads.
 */
final class Assembly {
    /** The element matrix entries per block that one task computes before they are added to the global matrix. */
    private static final int ENTRIES_PER_TASK = 8192;

    private static final int TASKS_AT_ONCE = 16;
    private static final int CELLS_PER_PATCH = 16;

    private final Form form;
    private final DofLayout fields;
    private final MeshQuadrature quadrature;
    private final double[][] iterate;
    private final Workers workers;
    private final SparseAccumulator[][] matrix;
    private final double[][] load;

    private Assembly(Form form, double[][] iterate, int degree, Workers workers) {
        this.form = form;
        this.iterate = iterate;
        this.workers = workers;
        fields = form.fields();

        quadrature = new MeshQuadrature(form.problem.mesh(), degree);
        matrix = new SparseAccumulator[fields.count()][fields.count()];
        load = fields.zeros();
    }

    /** Any convective term is linearised about the iterate. */
    static BlockSystem of(Form form, double[][] iterate, Workers workers, Progress progress) {
        // The quadrature is exact for a product of two basis functions, and with convection for the trilinear term.
        int k = form.fields().degree();
        return of(form, iterate, 2 * k + (form.problem.convection().isPresent() ? k - 1 : 0), workers, progress);
    }

    /** The same with a quadrature rule of a given degree. */
    static BlockSystem of(Form form, double[][] iterate, int degree, Workers workers, Progress progress) {
        Assembly assembly = new Assembly(form, iterate, degree, workers);
        int functions = assembly.fields.spaces().stream()
                .mapToInt(space -> space.element().size())
                .max()
                .orElseThrow();
        int cells = Math.max(1, ENTRIES_PER_TASK / (functions * functions));
        assembly.sum(form.problem.mesh().cells(), cells, progress, assembly::integrateCell);
        for (Form.OverPatches over : form.patchTerms) {
            assembly.sum(
                    over.patches().size(),
                    Workers.pieces(cells, CELLS_PER_PATCH),
                    progress,
                    (context, i) -> over.terms()
                            .accept(new Patch(context, over.patches().get(i))));
        }
        return assembly.system();
    }

    /** Integrates over a cell, its boundary faces, and the interior faces that it shares with higher-numbered cells. */
    private void integrateCell(Region.Context context, int cell) {
        Cell k = new Cell(context, quadrature.cell(cell));
        form.cellTerms.forEach(terms -> terms.accept(k));
        Mesh mesh = form.problem.mesh();
        for (int side = cell * mesh.type().faces(); mesh.cellOf(side) == cell; side++) {
            if (mesh.across(side) < 0 && !form.borderTerms.isEmpty()) {
                Border e = new Border(context, side);
                form.borderTerms.forEach(terms -> terms.accept(e));
            }
            for (Form.OverFaces over : form.faceTerms) {
                if (mesh.across(side) > side && over.sides().test(side)) {
                    over.terms().accept(new Face(context, side));
                }
            }
        }
    }

    private void sum(int count, int perTask, Progress progress, ObjIntConsumer<Region.Context> integrate) {
        for (int done = 0; done < count; done += perTask * TASKS_AT_ONCE) {
            progress.report("assembling", (double) done / count);
            int first = done;
            List<ElementMatrices> parts =
                    workers.map(Math.min(TASKS_AT_ONCE, Workers.pieces(count - done, perTask)), task -> {
                        ElementMatrices elementMatrices = new ElementMatrices(fields.count());
                        Region.Context context =
                                new Region.Context(form.problem, fields, quadrature, iterate, elementMatrices);
                        for (int i = first + task * perTask; i < Math.min(count, first + (task + 1) * perTask); i++) {
                            integrate.accept(context, i);
                        }
                        return elementMatrices;
                    });
            int width = fields.count() + 1;
            workers.forEach(
                    fields.count() * width, pair -> parts.forEach(part -> add(pair / width, pair % width - 1, part)));
        }
    }

    private void add(int row, int column, ElementMatrices part) {
        for (ElementMatrices.Block block : part.of(row, column)) {
            if (column < 0) {
                for (int i = 0; i < block.rows().length; i++) {
                    load[row][block.rows()[i]] -= block.values()[i];
                }
                continue;
            }
            if (matrix[row][column] == null) {
                matrix[row][column] = new SparseAccumulator(load[row].length, load[column].length);
            }
            matrix[row][column].add(block.rows(), block.columns(), block.values());
        }
    }

    private BlockSystem system() {
        SparseMatrix[][] blocks = new SparseMatrix[load.length][load.length];
        for (int row = 0; row < load.length; row++) {
            for (int column = 0; column < load.length; column++) {
                blocks[row][column] = matrix[row][column] == null
                        ? SparseMatrix.zero(load[row].length, load[column].length)
                        : matrix[row][column].build();
            }
        }
        return new BlockSystem(blocks, load);
    }
}
