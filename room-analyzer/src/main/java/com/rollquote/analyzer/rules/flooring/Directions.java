package com.rollquote.analyzer.rules.flooring;

import com.rollquote.analyzer.rules.flooring.Pile.Direction;
import com.rollquote.model.geometry.Rotation;
import com.rollquote.model.request.LayingRules.SeamPolicy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses the rotations that the rooms of one pile offer on one product. */
record Directions(List<RoomLayouts> rooms, Roll roll, Effort effort) {
    /** The rotations that all the rooms allow. Both ways across the room come before their half turns. */
    List<Rotation> allowed() {
        return Stream.of(Rotation.values())
                .filter(rotation ->
                        rooms.stream().allMatch(room -> room.room().rotations().contains(rotation)))
                .sorted(Comparator.comparing((Rotation rotation) -> rotation.degrees() >= 180)
                        .thenComparingLong(this::strips))
                .toList();
    }

    /** Empty if there is no rotation in which all can be laid. */
    List<Direction> choose() {
        List<List<List<Footprint>>> found = List.of();
        if (roll.rules().seamPolicy() == SeamPolicy.FEWEST) {
            found = layIn(allowed().stream()
                    .filter(rotation -> strips(rotation) == rooms.size())
                    .toList());
        }
        if (found.isEmpty()) {
            found = layIn(allowed());
        }
        return (rooms.size() == 1 ? withoutRepeatedLayouts(found) : withoutRepeatedRotations(found))
                .stream()
                        .map(byRoom -> new Direction(byRoom.stream()
                                .map(layouts ->
                                        layouts.stream().map(Footprint::offer).toList())
                                .toList()))
                        .toList();
    }

    private long strips(Rotation rotation) {
        return rooms.stream().mapToLong(room -> room.strips(rotation)).sum();
    }

    /** By rotation, and then by room. */
    private List<List<List<Footprint>>> layIn(List<Rotation> rotations) {
        return rotations.stream()
                .map(rotation -> rooms.stream()
                        .map(room -> Shortlist.best(room.in(rotation), roll, effort.layoutsPerRotation()))
                        .takeWhile(layouts -> !layouts.isEmpty())
                        .toList())
                .filter(byRoom -> byRoom.size() == rooms.size())
                .limit(effort.rotations())
                .toList();
    }

    /** A room by itself may take any layout in place of one in another rotation. */
    private static List<List<List<Footprint>>> withoutRepeatedLayouts(List<List<List<Footprint>>> found) {
        List<Footprint> kept = Shortlist.undominated(
                found.stream().flatMap(byRoom -> byRoom.get(0).stream()).toList());
        return found.stream()
                .map(byRoom -> byRoom.get(0).stream().filter(kept::contains).toList())
                .filter(layouts -> !layouts.isEmpty())
                .map(List::of)
                .toList();
    }

    private static List<List<List<Footprint>>> withoutRepeatedRotations(List<List<List<Footprint>>> found) {
        List<List<List<Footprint>>> kept = new ArrayList<>();
        for (List<List<Footprint>> byRoom : found) {
            if (kept.stream().noneMatch(earlier -> standsInFor(earlier, byRoom))) {
                kept.add(byRoom);
            }
        }
        return kept;
    }

    private static boolean standsInFor(List<List<Footprint>> one, List<List<Footprint>> other) {
        return IntStream.range(0, one.size())
                .allMatch(room -> other.get(room).stream()
                        .allMatch(layout -> one.get(room).stream().anyMatch(own -> own.standsInFor(layout))));
    }
}
