package com.rollquote.sheets.svg;

import com.rollquote.sheets.drawing.Legend;
import com.rollquote.sheets.drawing.Section;
import com.rollquote.sheets.job.Heading;
import com.rollquote.sheets.job.Job;
import com.rollquote.sheets.job.Words;
import com.rollquote.sheets.scene.Column;
import com.rollquote.sheets.scene.Figure;
import com.rollquote.sheets.scene.Type;
import java.util.ArrayList;
import java.util.List;

/** Lays a job out for a width: places beside the rolls if it is wide, and above them if not. */
public final class ScreenLayout {
    private static final double SIDE_BY_SIDE_FROM = 720;
    private static final double GUTTER = 28;
    private static final double MOST_DRAWING_HEIGHT = 2600;
    private static final double MOST_LIST_HEIGHT = 700;

    private ScreenLayout() {}

    public static Figure of(Job job, int width) {
        double margin = width < SIDE_BY_SIDE_FROM ? 10 : 20;
        double inner = width - 2 * margin;
        Heading heading = job.heading();
        Figure content = Figure.stack(
                Figure.paragraph(
                        Words.joined(heading.trade(), heading.amount(), heading.reference()), Type.LEAD, inner, 1),
                Figure.paragraph(heading.verdict(), heading.isFinal() ? Type.NOTE : Type.WARNING, inner, 3),
                Figure.gap(10),
                width < SIDE_BY_SIDE_FROM ? stacked(job, inner) : sideBySide(job, inner),
                Figure.gap(4),
                Legend.of(job.work(), inner));
        return new Figure(width, Math.ceil(content.height() + 2 * margin), List.of()).with(content, margin, margin);
    }

    private static Figure stacked(Job job, double width) {
        double placesHeight = Section.placesAreNames(job) ? MOST_LIST_HEIGHT : MOST_DRAWING_HEIGHT;
        return Figure.stack(
                section(Section.PLACES, job, width, placesHeight),
                Figure.gap(8),
                section(Section.ROLLS, job, width, MOST_DRAWING_HEIGHT));
    }

    private static Figure sideBySide(Job job, double width) {
        double left = Section.placesAreNames(job) ? Math.max(260, width * 0.28) : (width - GUTTER) / 2;
        return section(Section.PLACES, job, left, MOST_DRAWING_HEIGHT)
                .with(section(Section.ROLLS, job, width - left - GUTTER, MOST_DRAWING_HEIGHT), left + GUTTER, 0);
    }

    private static Figure section(Section section, Job job, double width, double mostHeight) {
        List<Figure> figures = new ArrayList<>();
        Column column = new Column(
                width,
                figure -> figures.stream().mapToDouble(Figure::height).sum() + figure.height() <= mostHeight
                        && figures.add(figure));
        section.draw(job, column)
                .ifPresent(shown -> figures.add(Figure.stack(
                        Figure.gap(4),
                        Figure.paragraph(shown + " See the PDF for the rest.", Type.WARNING, width, 3),
                        Figure.gap(6))));
        return Figure.stack(figures);
    }
}
