package com.rollquote.sheets.scene;

/** Sets figures side by side in a column, as many to a row as fit. */
public final class Tiles {
    public static final double GAP = 14;

    private final Column column;
    private Figure row = Figure.EMPTY;
    private int waiting;

    public Tiles(Column column) {
        this.column = column;
    }

    public void add(Figure tile) {
        if (row.width() + GAP + tile.width() > column.width() + 0.001) {
            endRow();
        }
        row = row.marks().isEmpty() ? tile : row.with(tile, row.width() + GAP, 0);
        waiting++;
    }

    /** How many tiles are in the row that has not ended. */
    public int waiting() {
        return waiting;
    }

    public void endRow() {
        if (!row.marks().isEmpty()) {
            column.add(row);
            waiting = 0;
            row = Figure.EMPTY;
        }
    }
}
