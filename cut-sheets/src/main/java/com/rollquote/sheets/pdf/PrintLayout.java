package com.rollquote.sheets.pdf;

import com.rollquote.sheets.drawing.Legend;
import com.rollquote.sheets.drawing.Section;
import com.rollquote.sheets.job.Heading;
import com.rollquote.sheets.job.Job;
import com.rollquote.sheets.job.Words;
import com.rollquote.sheets.scene.Column;
import com.rollquote.sheets.scene.Figure;
import com.rollquote.sheets.scene.Pen;
import com.rollquote.sheets.scene.Text;
import com.rollquote.sheets.scene.Type;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** Lays a job out on pages: the order, the places, the rolls, the cut list and the notes. */
public final class PrintLayout {
    /** For the places, and again for the rolls. */
    private static final int MOST_DRAWING_PAGES = 400;

    private static final double SPACE = 12;
    private static final double INDENT = 22;
    private static final int MOST_NOTE_LINES = 40;

    private final Job job;
    private final Pages pages;

    private PrintLayout(Job job, Consumer<Figure> printer) {
        this.job = job;
        pages = new Pages(printer);
    }

    /** Hands on one page at a time, so that a long sheet is never held whole. */
    public static void layOut(Job job, Consumer<Figure> printer) {
        new PrintLayout(job, printer).layOut();
    }

    /** The line that ends a page, where it stands on it. */
    public static Figure foot(Heading heading, int page, int pages) {
        Text number = Text.endingAt(Pages.WIDTH, 0, "Page " + page + " of " + pages, Type.SIZE);
        String title = Words.joined(heading.isFinal() ? "" : "Still solving", heading.title());
        Figure line = new Figure(Pages.WIDTH, Type.SIZE.height(), List.of(number))
                .with(Figure.paragraph(title, Type.NOTE, number.corner().x() - 20, 1), 0, 0);
        return Figure.EMPTY.with(Figure.stack(Figure.rule(Pen.HAIR, Pages.WIDTH, 4), line), 0, Pages.HEIGHT + 4);
    }

    private void layOut() {
        Masthead.of(job.heading()).forEach(pages::add);
        job.work()
                .guidance()
                .forEach(text -> pages.add(Figure.paragraph(text, Type.NOTE, Pages.WIDTH, MOST_NOTE_LINES)));
        pages.add(Figure.stack(Figure.gap(5), Legend.of(job.work(), Pages.WIDTH)));
        if (!Section.placesAreNames(job)) {
            draw(Section.PLACES);
        }
        draw(Section.ROLLS);
        pages.skip(SPACE);
        new CutTable(job, pages).write();
        list("Order of cuts", job.work().cutOrder(), index -> (index + 1) + ".");
        list(job.heading().notesTitle(), job.heading().notes(), index -> "•");
        pages.endPage();
    }

    private void draw(Section section) {
        pages.skip(SPACE);
        section.draw(job, pages.column(MOST_DRAWING_PAGES))
                .ifPresent(shown -> pages.add(
                        Figure.paragraph(shown + " See the cut list for the rest.", Type.WARNING, Pages.WIDTH, 2)));
    }

    private void list(String title, List<String> items, IntFunction<String> bullet) {
        if (items.isEmpty()) {
            return;
        }
        pages.skip(SPACE);
        Column column = pages.column(MOST_DRAWING_PAGES);
        column.head(Section.heading(title, Pages.WIDTH));
        double indent = Math.max(INDENT, Type.BODY.widthOf(bullet.apply(items.size())) + 6);
        for (int index = 0; index < items.size(); index++) {
            Figure item = Figure.paragraph(bullet.apply(index), Type.BODY, indent, 1)
                    .with(
                            Figure.paragraph(items.get(index), Type.BODY, Pages.WIDTH - indent, MOST_NOTE_LINES),
                            indent,
                            0);
            column.add(Figure.stack(item, Figure.gap(3)));
        }
    }
}
