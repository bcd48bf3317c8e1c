package org.permea.linalg;

import java.util.Optional;
import org.permea.core.DisjointSets;
import org.permea.core.Workers;

/** Aggregates that are the connected pieces of blocks of grid points, so that none reaches through a wall. */
final class GridBlocks implements Coarsening {
    private static final int BLOCKS_PER_TASK = 1024;

    private final GridPoints blocks;
    private final boolean smoothed;

    GridBlocks(GridPoints points) {
        blocks = points.coarsen();
        // Smoothing would widen the stencil threefold, level after level, along an axis that is not coarsened.
        smoothed = !blocks.keepsAnAxisOf(points);
    }

    @Override
    public Partition partition(Rows matrix, Workers workers) {
        int[] block = blocks.pointNumbers();
        Groups inBlock = Groups.byLabel(block, blocks.gridSize());
        float[] inverseRowSum = new float[block.length];
        DisjointSets pieces = new DisjointSets(block.length);
        workers.forRanges(inBlock.count(), BLOCKS_PER_TASK, (from, to) -> {
            RowBuffer row = new RowBuffer(64);
            for (int k = inBlock.start()[from]; k < inBlock.start()[to]; k++) {
                int i = inBlock.members()[k];
                row.load(matrix, i);
                inverseRowSum[i] = row.inverseAbsoluteSum();
                joinWithinBlock(i, row, block, pieces);
            }
        });

        int[] owner = new int[block.length];
        int count = 0;
        for (int i = 0; i < owner.length; i++) {
            int first = pieces.find(i);
            owner[i] = inverseRowSum[i] == 0 ? -1 : first == i ? count++ : owner[first];
        }
        return new Partition(owner, count, inverseRowSum, smoothed);
    }

    private static void joinWithinBlock(int i, RowBuffer row, int[] block, DisjointSets pieces) {
        for (int k = 0; k < row.size; k++) {
            int j = row.columns[k];
            if (j < i && block[j] == block[i] && row.values[k] < 0) {
                pieces.join(i, j);
            }
        }
    }

    @Override
    public Optional<Coarsening> next(Aggregation step) {
        return blocks.gridSize() > 1 ? Optional.of(new GridBlocks(blocks.select(step.aggregates()))) : Optional.empty();
    }
}
