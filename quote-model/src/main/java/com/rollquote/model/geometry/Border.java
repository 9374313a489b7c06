package com.rollquote.model.geometry;

import com.rollquote.model.geometry.Region.Slab;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Walks round the outside of a region, with the region on the left. */
final class Border {
    /** From each point, where the border leads. There are two ways on from a point at which the region pinches. */
    private final Map<Point, List<Point>> ways = new HashMap<>();

    private Border() {}

    static Outline around(List<Slab> slabs) {
        Border border = new Border();
        for (int index = 0; index < slabs.size(); index++) {
            border.add(
                    index > 0 ? slabs.get(index - 1).ys() : List.of(),
                    slabs.get(index),
                    index + 1 < slabs.size() ? slabs.get(index + 1).ys() : List.of());
        }
        Slab first = slabs.get(0);
        Span y = first.ys().get(0);
        return border.walk(
                new Point(first.x().from(), y.to()), new Point(first.x().from(), y.from()));
    }

    private void add(List<Span> before, Slab slab, List<Span> after) {
        Length left = slab.x().from();
        Length right = slab.x().to();
        for (Span y : slab.ys()) {
            lead(new Point(left, y.from()), new Point(right, y.from()));
            lead(new Point(right, y.to()), new Point(left, y.to()));
            y.without(before).forEach(open -> lead(new Point(left, open.to()), new Point(left, open.from())));
            y.without(after).forEach(open -> lead(new Point(right, open.from()), new Point(right, open.to())));
        }
    }

    private void lead(Point from, Point to) {
        ways.computeIfAbsent(from, point -> new ArrayList<>()).add(to);
    }

    private Outline walk(Point beforeStart, Point start) {
        List<Point> corners = new ArrayList<>();
        Point previous = beforeStart;
        Point here = start;
        do {
            List<Point> onward = Objects.requireNonNull(ways.get(here));
            // Turning right at a pinch keeps to the outside, and so passes the hole by.
            Point next = onward.get(onward.size() > 1 && turn(previous, here, onward.get(1)) < 0 ? 1 : 0);
            if (turn(previous, here, next) != 0) {
                corners.add(here);
            }
            previous = here;
            here = next;
        } while (!here.equals(start));
        return new Outline(corners);
    }

    /** Positive to the left, negative to the right. */
    private static int turn(Point from, Point via, Point to) {
        return via.x().compareTo(from.x()) * to.y().compareTo(via.y())
                - via.y().compareTo(from.y()) * to.x().compareTo(via.x());
    }
}
