package com.rollquote.cutstock.solver.lp;

import java.util.function.LongConsumer;
import java.util.stream.Stream;

/** Sparse Gaussian elimination. It pivots on the shortest column's shortest row, which keeps the factors sparse. */
final class Factorizer {
    private static final double SINGULAR = 1e-10;
    private static final double LEAST_SHARE_OF_LARGEST = 0.1;

    private final int size;
    private final LongConsumer work;
    private final SparseVector[] activePart;
    private final SparseVector[] upperPart;
    private final SparseVector[] columnsOfRow;
    private final int[] pending;
    private final int[] placeInColumn;
    private final int[] pivotRows;
    private final double[] pivots;

    Factorizer(int size, LongConsumer work) {
        this.size = size;
        this.work = work;
        activePart = vectors(size);
        upperPart = vectors(size);
        columnsOfRow = vectors(size);
        pending = new int[size];
        placeInColumn = new int[size];
        pivotRows = new int[size];
        pivots = new double[size];
    }

    /**
     * Writes the inverse of these columns, and reorders them so that each stands in its pivot's row.
     *
     * @return false if they are dependent, which leaves the inverse unusable
     */
    boolean factorize(Variable[] columns, EtaFile inverse) {
        load(columns);
        inverse.clear();
        for (int step = 0; step < size; step++) {
            int column = takeShortestColumn(step);
            int row = pivotRow(activePart[column]);
            if (row < 0) {
                return false;
            }
            pivotRows[column] = row;
            pivots[column] = activePart[column].take(row);
            eliminate(column, row, inverse);
        }
        Variable[] unordered = columns.clone();
        for (int step = size - 1; step >= 0; step--) {
            int column = pending[step];
            append(inverse, pivotRows[column], pivots[column], upperPart[column]);
            columns[pivotRows[column]] = unordered[column];
        }
        return true;
    }

    private void load(Variable[] columns) {
        for (int i = 0; i < size; i++) {
            activePart[i].size = 0;
            upperPart[i].size = 0;
            columnsOfRow[i].size = 0;
            pending[i] = i;
        }
        for (int column = 0; column < size; column++) {
            Variable variable = columns[column];
            for (int i = 0; i < variable.rows.length; i++) {
                activePart[column].add(variable.rows[i], variable.coefficients[i]);
                columnsOfRow[variable.rows[i]].add(column, 0);
            }
        }
    }

    /** Moves it to this step's place among the pending columns. One that is alone in a row is as good. */
    private int takeShortestColumn(int step) {
        int best = step;
        int shortest = Integer.MAX_VALUE;
        int at = step;
        for (; at < size && shortest > 1; at++) {
            SparseVector entries = activePart[pending[at]];
            int length = entries.size <= 4 && isAloneInARow(entries) ? 1 : entries.size;
            if (length < shortest) {
                shortest = length;
                best = at;
            }
            if (at - step > 64 && shortest <= 2) {
                break;
            }
        }
        work.accept(4L * (at - step));
        int column = pending[best];
        pending[best] = pending[step];
        pending[step] = column;
        return column;
    }

    private boolean isAloneInARow(SparseVector entries) {
        for (int i = 0; i < entries.size; i++) {
            if (columnsOfRow[entries.indexes[i]].size == 1) {
                return true;
            }
        }
        return false;
    }

    private int pivotRow(SparseVector entries) {
        double least = SINGULAR;
        for (int i = 0; i < entries.size; i++) {
            least = Math.max(least, LEAST_SHARE_OF_LARGEST * Math.abs(entries.values[i]));
        }
        int best = -1;
        for (int i = 0; i < entries.size; i++) {
            int row = entries.indexes[i];
            if (Math.abs(entries.values[i]) >= least
                    && (best < 0 || columnsOfRow[row].size < columnsOfRow[best].size)) {
                best = row;
            }
        }
        return best;
    }

    private void eliminate(int column, int row, EtaFile inverse) {
        SparseVector multipliers = activePart[column];
        for (int i = 0; i < multipliers.size; i++) {
            multipliers.values[i] /= pivots[column];
            columnsOfRow[multipliers.indexes[i]].take(column);
        }
        append(inverse, row, 1, multipliers);
        SparseVector others = columnsOfRow[row];
        for (int i = 0; i < others.size; i++) {
            int other = others.indexes[i];
            if (other != column) {
                double factor = activePart[other].take(row);
                upperPart[other].add(row, factor);
                subtract(other, factor, multipliers);
            }
        }
        work.accept(4L * others.size * (multipliers.size + 1));
    }

    private void subtract(int column, double factor, SparseVector multipliers) {
        SparseVector entries = activePart[column];
        for (int at = 0; at < entries.size; at++) {
            placeInColumn[entries.indexes[at]] = at;
        }
        for (int i = 0; i < multipliers.size; i++) {
            int row = multipliers.indexes[i];
            int at = placeInColumn[row];
            if (at < entries.size && entries.indexes[at] == row) {
                entries.values[at] -= factor * multipliers.values[i];
            } else {
                entries.add(row, -factor * multipliers.values[i]);
                columnsOfRow[row].add(column, 0);
            }
        }
    }

    private static void append(EtaFile inverse, int row, double pivot, SparseVector entries) {
        if (pivot != 1 || entries.size > 0) {
            inverse.open(row, pivot);
            for (int i = 0; i < entries.size; i++) {
                inverse.add(entries.indexes[i], entries.values[i]);
            }
        }
    }

    private static SparseVector[] vectors(int count) {
        return Stream.generate(SparseVector::new).limit(count).toArray(SparseVector[]::new);
    }
}
