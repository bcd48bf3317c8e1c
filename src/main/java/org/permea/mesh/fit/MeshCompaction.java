package org.permea.mesh.fit;

import org.permea.core.Workers;
import org.permea.mesh.CellType;

/**
 * Converts a finished editable mesh into compact arrays. A periodic one is unwrapped: a vertex on a face of the image
 * gets a periodic image on the opposite face.
 */
final class MeshCompaction {
    /** Periods along the axes are -1, 0 or 1, and are written as digits in base 3. */
    private static final int[] DIGITS = {1, 3, 9};

    private static final int UNSHIFTED = 13;

    private final EditableMesh mesh;
    private final SimplexList cells;
    /** For each vertex, a bit for each of its periodic images that a cell uses, itself among them. */
    private final int[] images;
    /** The output index of the first image of each vertex, and of the first cell of each range. */
    private final int[] firstImage;

    private final int[] firstCell;

    private MeshCompaction(EditableMesh mesh) {
        this.mesh = mesh;
        cells = mesh.cells;
        images = new int[mesh.vertices];
        firstImage = new int[mesh.vertices];
        firstCell = new int[Workers.pieces(cells.count(), ParallelLoops.RANGE)];
    }

    static CellArrays of(EditableMesh mesh, Workers workers) {
        return new MeshCompaction(mesh).compact(workers);
    }

    private CellArrays compact(Workers workers) {
        workers.forRanges(mesh.vertices, ParallelLoops.RANGE, this::findImages);
        workers.forRanges(cells.count(), ParallelLoops.RANGE, this::countCells);
        int vertexCount = ParallelLoops.toOffsets(firstImage);
        int cellCount = ParallelLoops.toOffsets(firstCell);
        CellArrays arrays = new CellArrays(
                CellType.of(mesh.dimension, true),
                new double[vertexCount * mesh.dimension],
                new int[cellCount * cells.width],
                new int[mesh.materials.periodic ? vertexCount : 0],
                new int[cellCount]);
        ParallelLoops.forEach(workers, mesh.vertices, vertex -> copyImages(vertex, arrays));
        workers.forRanges(cells.count(), ParallelLoops.RANGE, (from, to) -> copyCells(from, to, arrays));
        return arrays;
    }

    private void findImages(int from, int to) {
        IntList star = new IntList();
        for (int vertex = from; vertex < to; vertex++) {
            if (mesh.materials.periodic) {
                cells.addStar(vertex, star.cleared());
                for (int i = 0; i < star.size(); i++) {
                    images[vertex] |= imageBit(star.get(i), vertex);
                }
            } else if (cells.isUsed(vertex)) {
                images[vertex] = 1 << UNSHIFTED;
            }
            firstImage[vertex] = Integer.bitCount(images[vertex]);
        }
    }

    private void countCells(int from, int to) {
        int count = 0;
        for (int cell = from; cell < to; cell++) {
            count += cells.isDeleted(cell) ? 0 : 1;
        }
        firstCell[from / ParallelLoops.RANGE] = count;
    }

    private void copyCells(int from, int to, CellArrays arrays) {
        int next = firstCell[from / ParallelLoops.RANGE];
        for (int cell = from; cell < to; cell++) {
            if (!cells.isDeleted(cell)) {
                for (int local = 0; local < cells.width; local++) {
                    int vertex = cells.corner(cell, local);
                    arrays.corners()[next * cells.width + local] =
                            firstImage[vertex] + Integer.bitCount(images[vertex] & imageBit(cell, vertex) - 1);
                }
                arrays.materials()[next++] = cells.label(cell);
            }
        }
    }

    private int imageBit(int cell, int vertex) {
        return 1 << (mesh.materials.periodic ? periods(cell, vertex) : UNSHIFTED);
    }

    /** The periods by which a vertex must shift for its cell to be contiguous, with its centre in the image. */
    private int periods(int cell, int vertex) {
        int periods = UNSHIFTED;
        int first = cells.corner(cell, 0);
        for (int a = 0; a < mesh.dimension; a++) {
            double centre = mesh.coordinates[3 * first + a];
            for (int local = 1; local < cells.width; local++) {
                centre += mesh.step(first, cells.corner(cell, local), a) / cells.width;
            }
            double period = mesh.materials.size[a];
            double gap =
                    mesh.coordinates[3 * first + a] + mesh.step(first, vertex, a) - mesh.coordinates[3 * vertex + a];
            periods += DIGITS[a] * (int) (Math.rint(gap / period) - Math.floor(centre / period));
        }
        return periods;
    }

    private void copyImages(int vertex, CellArrays arrays) {
        for (int left = images[vertex], next = firstImage[vertex]; left != 0; left &= left - 1, next++) {
            int periods = Integer.numberOfTrailingZeros(left);
            for (int a = 0; a < mesh.dimension; a++) {
                arrays.coordinates()[next * mesh.dimension + a] = mesh.spacing.along(a)
                        * (mesh.coordinates[3 * vertex + a] + (periods / DIGITS[a] % 3 - 1) * mesh.materials.size[a]);
            }
            if (mesh.materials.periodic) {
                arrays.periodicIds()[next] = firstImage[vertex];
            }
        }
    }
}
