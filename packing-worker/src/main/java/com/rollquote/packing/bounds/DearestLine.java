package com.rollquote.packing.bounds;

import java.util.Collections;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The most that the slices on one line across the roll can be worth: a knapsack in which each piece gives one slice. */
final class DearestLine {
    /** A wider roll is counted in coarser cells, rounding each slice down, so that the answer is never too low. */
    private static final int MOST_CELLS = 8_192;

    private static final long MOST_STEPS = 4_000_000;

    private final int cells;
    private final int[] cellsOfRow;
    /** For each slice that a line could hold, the rows that it may be of. */
    private final int[][] turns;

    private final long[][] best;

    DearestLine(Slices slices) {
        turns = slices.kinds.stream()
                .flatMap(kind -> Collections.nCopies(mostAbreast(slices, kind), kind.rows()).stream())
                .map(rows -> rows.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        long options = Stream.of(turns).mapToLong(rows -> rows.length).sum();
        cells = (int) Math.min(slices.rollWidth, Math.max(1, Math.min(MOST_CELLS, MOST_STEPS / options)));
        cellsOfRow = IntStream.range(0, slices.rows())
                .map(row -> (int) (slices.width(row) * cells / slices.rollWidth))
                .toArray();
        best = new long[turns.length + 1][cells + 1];
    }

    long worthAt(long[] prices) {
        for (int turn = 0; turn < turns.length; turn++) {
            long[] before = best[turn];
            long[] after = best[turn + 1];
            System.arraycopy(before, 0, after, 0, after.length);
            for (int row : turns[turn]) {
                for (int room = cellsOfRow[row]; room <= cells && prices[row] > 0; room++) {
                    after[room] = Math.max(after[room], before[room - cellsOfRow[row]] + prices[row]);
                }
            }
        }
        return best[turns.length][cells];
    }

    /** How many slices of each row the line of the last {@link #worthAt} holds. */
    int[] slicesAt(long[] prices) {
        int[] slices = new int[prices.length];
        int room = cells;
        for (int turn = turns.length - 1; turn >= 0; turn--) {
            for (int row : turns[turn]) {
                int rest = room - cellsOfRow[row];
                if (rest >= 0 && prices[row] > 0 && best[turn + 1][room] == best[turn][rest] + prices[row]) {
                    slices[row]++;
                    room = rest;
                    break;
                }
            }
        }
        return slices;
    }

    private static int mostAbreast(Slices slices, Slices.Kind kind) {
        long narrowest = kind.rows().stream().mapToLong(slices::width).min().orElseThrow();
        return (int) Math.min(kind.abreast(), slices.rollWidth / narrowest);
    }
}
