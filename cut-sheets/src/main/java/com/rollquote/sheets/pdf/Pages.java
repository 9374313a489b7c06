package com.rollquote.sheets.pdf;

import com.rollquote.sheets.scene.Column;
import com.rollquote.sheets.scene.Figure;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Fills pages with figures, and hands each on as soon as it is full. */
final class Pages {
    /** What both A4 and Letter hold inside margins of half an inch, less a line at the foot. */
    static final double WIDTH = 696;

    static final double HEIGHT = 932;

    private final Consumer<Figure> printer;
    private final List<Figure> onPage = new ArrayList<>();
    private double used;
    private int finished;

    Pages(Consumer<Figure> printer) {
        this.printer = printer;
    }

    /** A column that is full once it has filled so many pages. */
    Column column(int mostPages) {
        int last = finished + mostPages;
        return new Column(WIDTH, figure -> {
            boolean isTaken = finished < last || hasRoomFor(figure);
            if (isTaken) {
                add(figure);
            }
            return isTaken;
        });
    }

    boolean hasRoomFor(Figure figure) {
        return used + figure.height() <= HEIGHT;
    }

    void add(Figure figure) {
        if (!hasRoomFor(figure)) {
            endPage();
        }
        onPage.add(figure);
        used += figure.height();
    }

    /** Leaves space, unless the page ends first. */
    void skip(double height) {
        add(Figure.gap(Math.min(height, Math.max(0, HEIGHT - used - 0.001))));
    }

    void endPage() {
        printer.accept(Figure.stack(onPage));
        onPage.clear();
        used = 0;
        finished++;
    }
}
