package org.permea.fem;

import java.util.ArrayList;
import java.util.List;

/** The dense blocks that some regions add to a system, in order. Each thread fills its own. */
final class Contributions {
    private final int fields;
    private final List<List<Block>> byFields = new ArrayList<>();

    /** Values row by row. */
    record Block(int[] rows, int[] columns, double[] values) {}

    Contributions(int fields) {
        this.fields = fields;
        for (int pair = 0; pair < fields * (fields + 1); pair++) {
            byFields.add(new ArrayList<>());
        }
    }

    /** The blocks of a pair of fields. The trial field −1 has what is known, still on the left-hand side. */
    List<Block> of(int testField, int trialField) {
        return byFields.get(testField * (fields + 1) + trialField + 1);
    }

    /** The values to add to for a pair of pieces. The terms of one region share them. */
    double[] values(Piece test, Piece trial) {
        List<Block> blocks = of(test.field(), trial.field());
        Block last = blocks.isEmpty() ? null : blocks.get(blocks.size() - 1);
        if (last == null || last.rows != test.unknowns() || last.columns != trial.unknowns()) {
            last = new Block(
                    test.unknowns(), trial.unknowns(), new double[test.unknowns().length * trial.unknowns().length]);
            blocks.add(last);
        }
        return last.values;
    }
}
