package com.rollquote.sheets.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs of straight lines that are drawn alike. With a fill, each run is closed. */
public record Trace(
        List<List<Spot>> runs, @Nullable Ink fill, @Nullable Pen pen) implements Mark {
    private static final double HATCH_SPACING = 7;
    private static final double BARB = 4;

    public Trace {
        runs = runs.stream().filter(run -> run.size() > 1).toList();
    }

    public static Trace line(Pen pen, Spot... spots) {
        return lines(pen, List.of(List.of(spots)));
    }

    public static Trace lines(Pen pen, List<List<Spot>> runs) {
        return new Trace(runs, null, pen);
    }

    public static Trace shape(List<Spot> corners, Ink fill, @Nullable Pen pen) {
        return new Trace(List.of(corners), fill, pen);
    }

    public static Trace outline(List<Spot> corners, Pen pen) {
        return lines(
                pen,
                List.of(Stream.concat(corners.stream(), corners.stream().limit(1))
                        .toList()));
    }

    /** Slanted lines that fill the box. */
    public static Trace hatch(Box box) {
        List<List<Spot>> lines = new ArrayList<>();
        long first = (long) Math.ceil((box.left() + box.top()) / HATCH_SPACING);
        for (long line = first; line * HATCH_SPACING < box.right() + box.bottom(); line++) {
            double sum = line * HATCH_SPACING;
            double from = Math.max(box.left(), sum - box.bottom());
            double to = Math.min(box.right(), sum - box.top());
            lines.add(List.of(new Spot(from, sum - from), new Spot(to, sum - to)));
        }
        return lines(Pen.HAIR, lines);
    }

    public static Trace arrow(Spot tail, Spot head) {
        Spot neck = head.towards(tail, BARB / tail.distanceTo(head));
        double right = (head.y() - neck.y()) * 0.7;
        double down = (neck.x() - head.x()) * 0.7;
        return lines(
                Pen.ARROW,
                List.of(List.of(tail, head), List.of(neck.movedBy(right, down), head, neck.movedBy(-right, -down))));
    }

    /** The small diamonds that stand for pattern marks. */
    public static Trace diamonds(List<Spot> middles) {
        double reach = 2.6;
        return new Trace(
                middles.stream()
                        .map(at -> List.of(
                                at.movedBy(-reach, 0),
                                at.movedBy(0, -reach),
                                at.movedBy(reach, 0),
                                at.movedBy(0, reach)))
                        .toList(),
                Ink.AMBER,
                null);
    }

    /** A white box with round ends. */
    public static Trace pill(Box box) {
        double radius = box.height() / 2;
        int steps = 8;
        List<Spot> rim = new ArrayList<>();
        for (int side : List.of(1, -1)) {
            Spot centre = box.middle().movedBy(side * (box.width() / 2 - radius), 0);
            for (int step = 0; step <= steps; step++) {
                double angle = Math.PI * step / steps;
                rim.add(centre.movedBy(side * radius * Math.sin(angle), -side * radius * Math.cos(angle)));
            }
        }
        return shape(rim, Ink.WHITE, Pen.THIN);
    }

    @Override
    public Trace movedBy(double right, double down) {
        return new Trace(
                runs.stream()
                        .map(run -> run.stream()
                                .map(spot -> spot.movedBy(right, down))
                                .toList())
                        .toList(),
                fill,
                pen);
    }

    @Override
    public Box bounds() {
        return Box.around(runs.stream().flatMap(List::stream).toList());
    }
}
