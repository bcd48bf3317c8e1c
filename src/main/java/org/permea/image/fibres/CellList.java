package org.permea.image.fibres;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.permea.core.Internal;

/** Sorts items into square cells by their positions, to find those near a point. */
@Internal
public final class CellList<T> {
    private final double reach;
    private final Map<Long, List<T>> cells = new HashMap<>();

    public CellList(double reach) {
        this.reach = reach;
    }

    public void add(double x, double y, T item) {
        cells.computeIfAbsent(key(x, y, 0, 0), key -> new ArrayList<>()).add(item);
    }

    /** All items within the reach of a point, and some beyond it. */
    public List<T> near(double x, double y) {
        List<T> found = new ArrayList<>();
        for (int k = 0; k < 9; k++) {
            found.addAll(cells.getOrDefault(key(x, y, k % 3 - 1, k / 3 - 1), List.of()));
        }
        return found;
    }

    private long key(double x, double y, int right, int down) {
        return ((long) Math.floor(y / reach) + down) * 1_000_003 + (long) Math.floor(x / reach) + right;
    }
}
