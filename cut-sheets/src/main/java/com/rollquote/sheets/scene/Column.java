package com.rollquote.sheets.scene;

import java.util.function.Predicate;

/** Takes figures from top to bottom, until it is full. */
public final class Column {
    private final double width;
    private final Predicate<Figure> sink;
    private Figure heading = Figure.EMPTY;
    private boolean full;

    /** The sink takes a figure, or answers false if it has no room for it. */
    public Column(double width, Predicate<Figure> sink) {
        this.width = width;
        this.sink = sink;
    }

    public double width() {
        return width;
    }

    /** Whether something was left out. All that follows it is left out too. */
    public boolean isFull() {
        return full;
    }

    /** Holds a figure back to go with the next one, so that it never ends a page. */
    public void head(Figure figure) {
        heading = Figure.stack(heading, figure);
    }

    public void add(Figure figure) {
        full = full || !sink.test(Figure.stack(heading, figure));
        heading = Figure.EMPTY;
    }
}
