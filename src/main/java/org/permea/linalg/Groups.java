package org.permea.linalg;

import java.util.Arrays;

/**
 * Indices bucketed by a label, in compressed form: group g has the members from {@code start[g]} up to {@code start[g +
 * 1]}.
 */
public record Groups(int[] start, int[] members) {
    /** An index with a negative label is in no group. */
    public static Groups byLabel(int[] labels, int count) {
        int[] start = new int[count + 1];
        for (int label : labels) {
            if (label >= 0) {
                start[label + 1]++;
            }
        }
        for (int g = 0; g < count; g++) {
            start[g + 1] += start[g];
        }
        int[] next = Arrays.copyOf(start, count);
        int[] members = new int[start[count]];
        for (int i = 0; i < labels.length; i++) {
            if (labels[i] >= 0) {
                members[next[labels[i]]++] = i;
            }
        }
        return new Groups(start, members);
    }

    public int[] of(int group) {
        return Arrays.copyOfRange(members, start[group], start[group + 1]);
    }

    public int count() {
        return start.length - 1;
    }
}
