package com.rollquote.analyzer.rules.flooring;

import com.rollquote.model.geometry.Outline;
import com.rollquote.model.geometry.Point;
import com.rollquote.model.geometry.Rectangle;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * The walls of a turned room, by the way they face.
 *
 * @param lefts the sides that have the floor at greater x
 * @param parallel the walls that run along the roll
 */
record Walls(List<Side> lefts, List<Side> rights, List<Parallel> parallel) {
    /** A wall along the roll. */
    record Parallel(Span x, Length y, boolean hasFloorBelow) {}

    /** The floor between two sides that face each other. */
    record Cell(Side left, Side right, Span y) {
        Span at(Length line) {
            return new Span(left.at(line).from(), right.at(line).to());
        }
    }

    private record Heading(int x, int y) {
        static Heading after(List<Point> corners, int index) {
            Point from = corners.get(index % corners.size());
            Point to = corners.get((index + 1) % corners.size());
            return new Heading(to.x().compareTo(from.x()), to.y().compareTo(from.y()));
        }
    }

    static Walls of(Outline outline) {
        List<Point> corners = counterClockwise(outline);
        int start = 1;
        while (Heading.after(corners, start).equals(Heading.after(corners, start - 1))) {
            start++;
        }
        Collections.rotate(corners, -start);
        Walls walls = new Walls(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        List<Point> run = new ArrayList<>(List.of(corners.get(0)));
        for (int index = 0; index < corners.size(); index++) {
            Point next = corners.get((index + 1) % corners.size());
            run.add(next);
            Heading heading = Heading.after(corners, index);
            if (!heading.equals(Heading.after(corners, index + 1))) {
                walls.add(run, heading);
                run = new ArrayList<>(List.of(next));
            }
        }
        return walls;
    }

    /** The whole floor, in about as many cells as there are sides. */
    List<Cell> cells() {
        NavigableSet<Length> lines = new TreeSet<>();
        for (List<Side> sides : List.of(lefts, rights)) {
            sides.forEach(side -> Collections.addAll(
                    lines, side.across().from(), side.across().to()));
        }
        List<Cell> cells = new ArrayList<>();
        IdentityHashMap<Side, Integer> latest = new IdentityHashMap<>();
        while (lines.size() > 1) {
            Span row = new Span(lines.pollFirst(), lines.first());
            Iterator<Side> facing = crossing(rights, row).iterator();
            for (Side left : crossing(lefts, row)) {
                Side right = facing.next();
                Integer below = latest.get(left);
                if (below != null && cells.get(below).right().equals(right)) {
                    cells.set(
                            below,
                            new Cell(left, right, new Span(cells.get(below).y().from(), row.to())));
                } else {
                    latest.put(left, cells.size());
                    cells.add(new Cell(left, right, row));
                }
            }
        }
        return cells;
    }

    private void add(List<Point> run, Heading heading) {
        if (heading.y() == 0) {
            parallel.add(new Parallel(Rectangle.around(run).x(), run.get(0).y(), heading.x() < 0));
        } else if (heading.y() > 0) {
            rights.add(new Side(run));
        } else {
            Collections.reverse(run);
            lefts.add(new Side(run));
        }
    }

    private static List<Side> crossing(List<Side> sides, Span row) {
        record Placed(Side side, Length x) {}
        Length middle = row.from().plus(row.length().dividedBy(2));
        return sides.stream()
                .filter(side -> side.across().contains(row))
                .map(side -> new Placed(side, side.at(middle).from()))
                .sorted(Comparator.comparing(Placed::x))
                .map(Placed::side)
                .toList();
    }

    private static List<Point> counterClockwise(Outline outline) {
        List<Point> corners = new ArrayList<>(outline.corners());
        BigDecimal signedArea = BigDecimal.ZERO;
        for (int index = 0; index < corners.size(); index++) {
            Point from = corners.get(index);
            Point to = corners.get((index + 1) % corners.size());
            signedArea = signedArea.add(from.x()
                    .minus(to.x())
                    .toDecimal()
                    .multiply(from.y().plus(to.y()).toDecimal()));
        }
        if (signedArea.signum() < 0) {
            Collections.reverse(corners);
        }
        return corners;
    }
}
