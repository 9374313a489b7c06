package com.rollquote.cutstock.solver.lp;

import java.util.Arrays;

/** A growing list of indexed numbers, in no order. */
final class SparseVector {
    int[] indexes = new int[8];
    double[] values = new double[8];
    int size;

    void add(int index, double value) {
        if (size == indexes.length) {
            indexes = Arrays.copyOf(indexes, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
        }
        indexes[size] = index;
        values[size++] = value;
    }

    /** Removes the entry with this index, which must be there, and returns its number. */
    double take(int index) {
        int at = 0;
        while (indexes[at] != index) {
            at++;
        }
        double value = values[at];
        indexes[at] = indexes[--size];
        values[at] = values[size];
        return value;
    }
}
