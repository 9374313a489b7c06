package com.rollquote.cutstock.solver.lp;

import java.util.Arrays;

/** The inverse of a basis, as a product of matrices that each differ from the identity in one column. */
final class EtaFile {
    private static final double NEGLIGIBLE = 1e-13;

    private int etas;
    private int[] pivotRows = new int[64];
    private double[] reciprocals = new double[64];
    private int[] starts = new int[65];
    private int[] rows = new int[256];
    private double[] values = new double[256];

    void clear() {
        etas = 0;
    }

    /** About how many steps it takes to apply. */
    int size() {
        return etas + starts[etas];
    }

    /** Starts a column; {@link #add} gives its entries in the other rows. */
    void open(int pivotRow, double pivot) {
        if (etas == pivotRows.length) {
            pivotRows = Arrays.copyOf(pivotRows, 2 * etas);
            reciprocals = Arrays.copyOf(reciprocals, 2 * etas);
            starts = Arrays.copyOf(starts, 2 * etas + 1);
        }
        pivotRows[etas] = pivotRow;
        reciprocals[etas] = 1 / pivot;
        starts[etas + 1] = starts[etas];
        etas++;
    }

    void add(int row, double value) {
        if (Math.abs(value) > NEGLIGIBLE) {
            int at = starts[etas]++;
            if (at == rows.length) {
                rows = Arrays.copyOf(rows, 2 * at);
                values = Arrays.copyOf(values, 2 * at);
            }
            rows[at] = row;
            values[at] = value;
        }
    }

    /** Replaces a column vector by the inverse times it. */
    void solve(double[] vector) {
        for (int eta = 0; eta < etas; eta++) {
            double factor = vector[pivotRows[eta]] * reciprocals[eta];
            vector[pivotRows[eta]] = factor;
            if (Math.abs(factor) > NEGLIGIBLE) {
                for (int at = starts[eta], end = starts[eta + 1]; at < end; at++) {
                    vector[rows[at]] -= factor * values[at];
                }
            }
        }
    }

    /** Replaces a row vector by it times the inverse. */
    void solveTransposed(double[] vector) {
        for (int eta = etas - 1; eta >= 0; eta--) {
            double sum = vector[pivotRows[eta]];
            for (int at = starts[eta], end = starts[eta + 1]; at < end; at++) {
                sum -= values[at] * vector[rows[at]];
            }
            vector[pivotRows[eta]] = sum * reciprocals[eta];
        }
    }
}
