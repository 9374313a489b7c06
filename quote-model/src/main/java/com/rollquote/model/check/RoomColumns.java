package com.rollquote.model.check;

import static com.rollquote.model.check.InvalidPlanException.require;

import com.rollquote.model.demand.WallStrip;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import com.rollquote.model.plan.HungStrip;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** A room's strips by column. Building it checks that they neither overlap nor join, and are numbered in order. */
final class RoomColumns {
    private final NavigableMap<Length, List<HungStrip>> byLeftEdge = new TreeMap<>();

    RoomColumns(List<HungStrip> strips) {
        strips.stream()
                .sorted(Comparator.comparing(strip -> strip.place().bottom()))
                .forEach(strip -> byLeftEdge
                        .computeIfAbsent(strip.place().left(), left -> new ArrayList<>())
                        .add(strip));
        WallStrip previous = null;
        for (List<HungStrip> column : byLeftEdge.values()) {
            checkStack(column);
            WallStrip next = column.get(0).place();
            if (previous != null) {
                checkNeighbours(previous, next);
            }
            previous = next;
        }
    }

    /** The strips that overlap a span along the room, from left to right. */
    List<HungStrip> over(Span along) {
        Length first = Objects.requireNonNullElse(byLeftEdge.floorKey(along.from()), along.from());
        return byLeftEdge.subMap(first, along.to()).values().stream()
                .flatMap(List::stream)
                .filter(strip -> strip.place().across().overlaps(along))
                .toList();
    }

    private static void checkStack(List<HungStrip> column) {
        for (int index = 1; index < column.size(); index++) {
            WallStrip below = column.get(index - 1).place();
            WallStrip above = column.get(index).place();
            require(above.column() == below.column() && above.right().equals(below.right()), "A ragged column", above);
            require(above.bottom().exceeds(below.top()), "A horizontal join", above);
        }
    }

    private static void checkNeighbours(WallStrip left, WallStrip right) {
        require(!left.right().exceeds(right.left()), "Strips overlap", right);
        boolean butt = left.right().equals(right.left());
        require(
                butt ? right.column() == left.column() + 1 : right.column() > left.column(),
                "Columns are misnumbered",
                right);
    }
}
