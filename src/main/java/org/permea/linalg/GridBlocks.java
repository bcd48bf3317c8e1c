package org.permea.linalg;

import java.util.Arrays;
import java.util.Optional;
import org.permea.core.DisjointSets;
import org.permea.core.Workers;

/** Aggregates that are the connected pieces of blocks of grid points, so that none reaches through a wall. */
final class GridBlocks implements Coarsening {
    private static final int BLOCKS_PER_TASK = 1024;
    /** A coupling below this share of both pieces' stiffness does not join them: a tight medium is a wall too. */
    private static final double WEAK = 1e-2;
    /** A piece whose rows all have a sum above this share of their absolute sum is left to the smoother. */
    private static final double DOMINANT = 0.8;

    private final GridPoints blocks;
    private final boolean smoothed;
    private final boolean jumps;

    GridBlocks(GridPoints points, boolean jumps) {
        this.jumps = jumps;
        blocks = points.coarsen();
        // Smoothing would widen the stencil threefold, level after level, along an axis that is not coarsened.
        smoothed = !blocks.keepsAnAxisOf(points);
    }

    @Override
    public Partition partition(Rows matrix, Workers workers) {
        int[] block = blocks.pointNumbers();
        Groups inBlock = Groups.byLabel(block, blocks.gridSize());
        float[] inverseRowSum = new float[block.length];
        float[] compliance = new float[block.length];
        boolean[] leftOut = new boolean[block.length];
        DisjointSets pieces = new DisjointSets(block.length);
        workers.forRanges(inBlock.count(), BLOCKS_PER_TASK, (from, to) -> {
            RowBuffer row = new RowBuffer(64);
            for (int k = inBlock.start()[from]; k < inBlock.start()[to]; k++) {
                int i = inBlock.members()[k];
                row.load(matrix, i);
                inverseRowSum[i] = row.inverseAbsoluteSum();
                compliance[i] = inverseRowSum[i];
                joinWithinBlock(i, row, block, compliance, pieces);
                leftOut[i] = jumps && row.sum() * inverseRowSum[i] > DOMINANT;
            }
        });

        int[] owner = new int[block.length];
        Arrays.fill(owner, -1);
        int count = 0;
        for (int i = 0; i < owner.length; i++) {
            int first = pieces.find(i);
            if (inverseRowSum[i] != 0 && !leftOut[i] && owner[first] < 0) {
                owner[first] = count++;
            }
        }
        for (int i = 0; i < owner.length; i++) {
            owner[i] = owner[pieces.find(i)];
        }
        return new Partition(owner, count, inverseRowSum, smoothed);
    }

    /**
     * A weak piece joins the first stiff one that it meets, and then counts as stiff, so it never ties two together.
     *
     * @param compliance for the first member of each piece, the least inverse row sum in it
     */
    private void joinWithinBlock(int i, RowBuffer row, int[] block, float[] compliance, DisjointSets pieces) {
        for (int k = 0; k < row.size; k++) {
            int j = row.columns[k];
            if (j < i && block[j] == block[i] && row.values[k] < 0) {
                int own = pieces.find(i);
                int other = pieces.find(j);
                if (own != other && (!jumps || -row.values[k] * Math.max(compliance[own], compliance[other]) > WEAK)) {
                    pieces.join(own, other);
                    compliance[Math.min(own, other)] = Math.min(compliance[own], compliance[other]);
                }
            }
        }
    }

    @Override
    public Optional<Coarsening> next(Aggregation step) {
        return blocks.gridSize() > 1
                ? Optional.of(new GridBlocks(blocks.select(step.aggregates()), jumps))
                : Optional.empty();
    }
}
