package org.permea.linalg;

import java.util.Arrays;
import org.permea.core.Workers;

/**
 * A block linear system Kx = b of several fields: K has a block for each pair of them, and x and b an array for each.
 */
public record BlockSystem(SparseMatrix[][] blocks, double[][] load) {
    public int fields() {
        return load.length;
    }

    /** The number of unknowns. */
    public int size() {
        return Arrays.stream(load).mapToInt(field -> field.length).sum();
    }

    /** Adds factor · Kx to y. */
    public void addProduct(double factor, double[][] x, double[][] y, Workers workers) {
        workers.forEach(fields(), row -> {
            for (int column = 0; column < fields(); column++) {
                blocks[row][column].addProduct(factor, x[column], y[row], workers);
            }
        });
    }

    /** b − Kx. */
    public double[][] residual(double[][] x, Workers workers) {
        double[][] residual = Vectors.copy(load);
        addProduct(-1, x, residual, workers);
        return residual;
    }

    /** Blocks as one matrix, with the fields one after another. */
    public static SparseMatrix flatten(SparseMatrix[][] blocks) {
        int size = Arrays.stream(blocks[0]).mapToInt(SparseMatrix::width).sum();
        CsrBuilder whole = new CsrBuilder(size, size);
        for (SparseMatrix[] band : blocks) {
            for (int i = 0; i < band[0].height(); i++) {
                int offset = 0;
                for (SparseMatrix block : band) {
                    for (int k = block.start()[i]; k < block.start()[i + 1]; k++) {
                        whole.add(offset + block.columns()[k], block.values()[k]);
                    }
                    offset += block.width();
                }
                whole.endRow();
            }
        }
        return whole.build();
    }
}
