package com.rollquote.model.reading;

import com.rollquote.model.geometry.Outline;
import com.rollquote.model.geometry.Rectangle;
import com.rollquote.model.length.Length;
import com.rollquote.model.request.FloorRoom.Door;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the doors of one room, and sets each on its wall. */
final class DoorReader {

    private static final List<String> FIELDS = List.of("from", "to", "name");

    /** Nobody can give a point on a slanted wall exactly. */
    private static final Length LEEWAY = Length.millimetres(10);

    private final OutlineReader outlines;

    DoorReader(OutlineReader outlines) {
        this.outlines = outlines;
    }

    /** Takes null for a room whose outline is faulty. */
    List<Door> read(Value list, @Nullable Outline room) {
        List<Value> values = list.optionalElements(Limits.DOORS_PER_ROOM);
        List<Edge> walls = room == null || values.isEmpty() ? List.of() : wallsOf(room);
        List<Door> doors = new ArrayList<>();
        Map<Edge, List<Door>> byWall = new HashMap<>();
        for (Value value : values) {
            if (!value.isObjectOf(FIELDS)) {
                continue;
            }
            Door given = new Door(outlines.corner(value.field("from")), outlines.corner(value.field("to")));
            if (value.isSound() && room != null) {
                walls.stream()
                        .filter(wall -> isIn(wall, given))
                        .findFirst()
                        .ifPresentOrElse(
                                wall -> doors.add(setIn(
                                        wall, given, value, byWall.computeIfAbsent(wall, first -> new ArrayList<>()))),
                                () -> report(
                                        value,
                                        given,
                                        "does not lie in a wall. Both jambs must be within " + outlines.describe(LEEWAY)
                                                + " of one side of the room's outline"));
            }
        }
        return doors;
    }

    private Door setIn(Edge wall, Door given, Value value, List<Door> earlier) {
        Door door = new Door(wall.nearestTo(given.from()), wall.nearestTo(given.to()));
        if (door.from().equals(door.to())) {
            report(value, given, "has no width along its wall. Give its two jambs");
        } else if (earlier.stream().anyMatch(other -> overlap(door, other))) {
            report(value, given, "overlaps an earlier door. Give each doorway once");
        }
        earlier.add(door);
        return door;
    }

    private void report(Value value, Door door, String flaw) {
        value.report("The door" + value.named(" ") + " from " + outlines.describe(door.from()) + " to "
                + outlines.describe(door.to()) + " " + flaw + ".");
    }

    private static boolean isIn(Edge wall, Door door) {
        return wall.isWithin(LEEWAY, door.from()) && wall.isWithin(LEEWAY, door.to());
    }

    private static boolean overlap(Door one, Door inSameWall) {
        Rectangle a = Rectangle.around(List.of(one.from(), one.to()));
        Rectangle b = Rectangle.around(List.of(inSameWall.from(), inSameWall.to()));
        return a.x().overlaps(b.x()) || a.y().overlaps(b.y());
    }

    /** A corner in the middle of a straight wall does not part it. */
    private static List<Edge> wallsOf(Outline room) {
        List<Edge> edges = Edge.around(room.corners());
        return Edge.around(IntStream.range(0, edges.size())
                .filter(edge -> edges.get(edge)
                                .sideOf(edges.get((edge + 1) % edges.size()).to())
                        != 0)
                .mapToObj(edge -> edges.get(edge).to())
                .toList());
    }
}
