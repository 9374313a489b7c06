package com.rollquote.sheets.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A figure in the making. A label is only ever put where it is inside the figure and clear of the other labels. */
public final class Sketch {
    private static final List<Integer> CALLOUT_REACHES = List.of(17, 27, 39);
    private static final List<Integer> CALLOUT_DEGREES = List.of(90, 270, 0, 180, 45, 135, 225, 315);

    private static final double DOT = 2.6;

    private final Box frame;
    private final List<Mark> lines = new ArrayList<>();
    private final List<Mark> labels = new ArrayList<>();
    private final List<Box> taken = new ArrayList<>();

    public Sketch(double width, double height) {
        frame = new Box(0, 0, width, height);
    }

    /** Draws beneath all labels. */
    public void draw(Trace trace) {
        if (!trace.runs().isEmpty()) {
            lines.add(trace);
        }
    }

    /** Keeps labels out of the box. */
    public void reserve(Box box) {
        taken.add(box);
    }

    /** Keeps labels off a spot that a {@link #callOut} is going to point at. */
    public void reserve(Spot target) {
        reserve(Box.around(target, DOT, DOT));
    }

    public void release(Box reserved) {
        taken.remove(reserved);
    }

    /** Whether no label is in the box. */
    public boolean isClear(Box box) {
        return taken.stream().noneMatch(box::overlaps);
    }

    private boolean isFree(Box box) {
        return frame.contains(box) && isClear(box.grownBy(1));
    }

    /** Returns whether there was room. */
    public boolean label(Mark mark) {
        return label(List.of(mark), box -> true);
    }

    /** Puts all of the marks or none, and returns whether there was room and their bounds were acceptable. */
    public boolean label(List<? extends Mark> marks, Predicate<Box> acceptable) {
        Box bounds = Box.around(
                marks.stream().flatMap(mark -> mark.bounds().corners().stream()).toList());
        boolean fits = acceptable.test(bounds) && isFree(bounds);
        if (fits) {
            labels.addAll(marks);
            reserve(bounds);
        }
        return fits;
    }

    /** Puts a number in a ring, if there is room. */
    public boolean badge(String number, Spot middle) {
        Text text = Text.around(middle, number, Type.SIZE);
        return label(List.of(Trace.pill(Box.around(middle, Math.max(16, text.length() + 7), 16)), text), box -> true);
    }

    /** Numbers something that is too small to hold its number, by a badge nearby and a line to it. */
    public boolean callOut(String number, Spot target) {
        for (int reach : CALLOUT_REACHES) {
            for (int degrees : CALLOUT_DEGREES) {
                double angle = Math.toRadians(degrees);
                Spot middle = target.movedBy(reach * Math.cos(angle), reach * Math.sin(angle));
                if (isFree(Box.around(target.towards(middle, 0.5), 1, 1)) && badge(number, middle)) {
                    draw(Trace.line(Pen.THIN, target, middle));
                    draw(Trace.shape(Box.around(target, DOT, DOT).corners(), Ink.BLACK, null));
                    return true;
                }
            }
        }
        return false;
    }

    public Figure figure() {
        return new Figure(
                frame.width(),
                frame.height(),
                Stream.concat(lines.stream(), labels.stream()).toList());
    }
}
