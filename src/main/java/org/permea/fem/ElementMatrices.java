package org.permea.fem;

import java.util.ArrayList;
import java.util.List;

/** The element matrices and load vectors of some regions, in order. Each thread fills its own. */
final class ElementMatrices {
    private final int fields;
    private final List<List<Block>> byFields = new ArrayList<>();

    /** Values row by row. */
    record Block(int[] rows, int[] columns, double[] values) {}

    ElementMatrices(int fields) {
        this.fields = fields;
        for (int pair = 0; pair < fields * (fields + 1); pair++) {
            byFields.add(new ArrayList<>());
        }
    }

    /** The blocks of a pair of fields. The trial field −1 holds the load, with its sign as on the left-hand side. */
    List<Block> of(int testField, int trialField) {
        return byFields.get(testField * (fields + 1) + trialField + 1);
    }

    /** The element matrix to accumulate into for a test and a trial term. All terms of one region share it. */
    double[] values(TabulatedTerm test, TabulatedTerm trial) {
        List<Block> blocks = of(test.field(), trial.field());
        Block last = blocks.isEmpty() ? null : blocks.get(blocks.size() - 1);
        if (last == null || last.rows != test.dofs() || last.columns != trial.dofs()) {
            last = new Block(test.dofs(), trial.dofs(), new double[test.dofs().length * trial.dofs().length]);
            blocks.add(last);
        }
        return last.values;
    }
}
