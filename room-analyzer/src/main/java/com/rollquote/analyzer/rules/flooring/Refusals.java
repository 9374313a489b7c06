package com.rollquote.analyzer.rules.flooring;

import com.rollquote.model.geometry.Rotation;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Unit;
import com.rollquote.model.request.Fault;
import com.rollquote.model.request.FloorRoom;
import com.rollquote.model.request.FlooringRequest;
import com.rollquote.model.request.Stair;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says why a request cannot be laid from the product that comes nearest to serving it. */
final class Refusals {
    /** A diagnosis lays a room out many times over. */
    private static final int MOST_DIAGNOSES = 20;

    private final FlooringRequest request;
    private final Roll roll;
    private final Unit unit;
    private final String fromProduct;
    private final Effort effort = Effort.toDiagnose();
    private final Map<Integer, Fault> rooms = new TreeMap<>();
    private final List<Fault> others = new ArrayList<>();

    Refusals(FlooringRequest request, int product) {
        this.request = request;
        this.roll = new Roll(request.products().get(product), request.rules());
        this.unit = request.terms().unit();
        this.fromProduct = request.products().size() == 1
                ? ""
                : " from " + roll.carpet().listing().label(product) + ", which comes nearest to serving the whole job";
    }

    List<Fault> faults() {
        return Stream.concat(rooms.values().stream(), others.stream()).toList();
    }

    /** Blames the rooms that cannot be laid even by themselves; if there are none, those that keep the pile from its best rotation. */
    void addPile(List<Integer> indexes, Directions pile) {
        List<RoomLayouts> members = pile.rooms();
        List<Integer> hopeless = failing(members, room -> room.room().rotations());
        hopeless.forEach(member -> addRoom(indexes.get(member), null));
        if (hopeless.isEmpty()) {
            List<Rotation> shared =
                    pile.allowed().isEmpty() ? members.get(0).room().rotations() : pile.allowed();
            Rotation best = Collections.min(
                    shared,
                    Comparator.comparingInt(rotation ->
                            failing(members, room -> List.of(rotation)).size()));
            failing(members, room -> List.of(best)).forEach(member -> addRoom(indexes.get(member), best));
        }
    }

    void addStair(int index) {
        Stair stair = request.stairs().get(index);
        Length widest = stair.widest();
        Length usable = roll.carpet().usableWidth();
        String reason = widest.exceeds(usable)
                ? "it is " + unit.describe(widest) + " wide, the roll covers " + unit.describe(usable)
                        + ", and a step has no seam. It needs a rollWidth of "
                        + unit.describe(widest.plus(roll.carpet().edgeTrim()))
                : "its pieces" + (roll.carpet().repeatLength().isZero() ? "" : ", with room to match the pattern,")
                        + " do not fit maxRollLength. It needs a maxRollLength of "
                        + unit.describe(new Flights(roll).rollLengthFor(stair));
        others.add(new Fault("/stairs/" + index, subject("Stair", index, stair.name()) + ": " + reason + "."));
    }

    void addTooManyPieces(int fewest) {
        others.add(new Fault(
                request.rooms().isEmpty() ? "/stairs" : "/rooms",
                String.format(
                        Locale.ROOT,
                        "The job takes at least %,d pieces, but the limit is %,d. Split it, or offer a larger roll.",
                        fewest,
                        PieceLimit.MOST)));
    }

    private void addRoom(int index, @Nullable Rotation ofPile) {
        FloorRoom room = request.rooms().get(index);
        String reason = rooms.size() < MOST_DIAGNOSES
                ? new Diagnosis(room, ofPile, roll, request.terms(), effort).explain()
                : "no layout keeps its rules. Mend the rooms before it to learn which is in the way.";
        rooms.put(index, new Fault("/rooms/" + index, subject("Room", index, room.name()) + ": " + reason));
    }

    private String subject(String kind, int index, @Nullable String name) {
        return kind + " " + (name == null ? String.valueOf(index + 1) : '"' + name + '"') + " cannot be laid"
                + fromProduct;
    }

    private static List<Integer> failing(List<RoomLayouts> members, Function<RoomLayouts, List<Rotation>> rotations) {
        return IntStream.range(0, members.size())
                .filter(member -> {
                    RoomLayouts room = members.get(member);
                    return rotations.apply(room).stream()
                            .filter(room.room().rotations()::contains)
                            .allMatch(rotation -> room.in(rotation).isEmpty());
                })
                .boxed()
                .toList();
    }
}
