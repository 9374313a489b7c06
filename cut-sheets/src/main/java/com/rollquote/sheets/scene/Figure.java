package com.rollquote.sheets.scene;

import java.util.ArrayList;
import java.util.List;

/** Marks that stay together, within a box whose top left is the origin. */
public record Figure(double width, double height, List<Mark> marks) {
    public static final Figure EMPTY = gap(0);

    private static final double LEADING = 2;

    public static Figure gap(double height) {
        return new Figure(0, height, List.of());
    }

    /** Text in at most so many lines. Empty text takes no room. */
    public static Figure paragraph(String text, Type type, double width, int mostLines) {
        List<Mark> lines = new ArrayList<>();
        double pitch = type.height() + LEADING;
        for (String line : Lettering.lines(text, type, width, mostLines)) {
            lines.add(Text.at(0, lines.size() * pitch, line, type));
        }
        return new Figure(width, lines.size() * pitch, lines);
    }

    /** A line across, with space above and below it. */
    public static Figure rule(Pen pen, double width, double space) {
        return new Figure(width, 2 * space, List.of(Trace.line(pen, new Spot(0, space), new Spot(width, space))));
    }

    public static Figure stack(Figure... figures) {
        return stack(List.of(figures));
    }

    public static Figure stack(List<Figure> figures) {
        List<Mark> marks = new ArrayList<>();
        double width = 0;
        double height = 0;
        for (Figure figure : figures) {
            marks.addAll(figure.marksAt(0, height));
            width = Math.max(width, figure.width);
            height += figure.height;
        }
        return new Figure(width, height, marks);
    }

    /** This figure and another, whose top left is at the given place. */
    public Figure with(Figure other, double left, double top) {
        List<Mark> both = new ArrayList<>(marks);
        both.addAll(other.marksAt(left, top));
        return new Figure(Math.max(width, left + other.width), Math.max(height, top + other.height), both);
    }

    private List<Mark> marksAt(double left, double top) {
        return left == 0 && top == 0
                ? marks
                : marks.stream().map(mark -> mark.movedBy(left, top)).toList();
    }
}
