package com.rollquote.model.check;

import static com.rollquote.model.check.InvalidPlanException.require;

import com.rollquote.model.geometry.Point;
import com.rollquote.model.length.Length;
import com.rollquote.model.plan.LaidPiece;
import com.rollquote.model.request.Carpet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Checks that pieces which meet are cut whole repeats apart, and can be so wherever in the pattern each roll begins. */
final class PatternCheck {

    private final Carpet carpet;

    /** For each roll, those that share a room or a stair with it, directly or through others. */
    private final Map<Integer, Set<Integer>> linked = new HashMap<>();

    PatternCheck(Carpet carpet) {
        this.carpet = carpet;
    }

    /** Takes the pieces of one room or flight, and where on its roll each has the origin that they share. */
    void match(List<LaidPiece> pieces, Function<LaidPiece, Point> origin) {
        Set<Integer> rolls = new HashSet<>();
        for (LaidPiece piece : pieces) {
            Point apart = origin.apply(piece).minus(origin.apply(pieces.get(0)));
            require(
                    isWhole(apart.x(), carpet.repeatLength()) && isWhole(apart.y(), carpet.repeatWidth()),
                    "The pattern does not match",
                    piece);
            rolls.add(piece.roll());
        }
        if (rolls.size() > 1) {
            List.copyOf(rolls).forEach(roll -> rolls.addAll(linked.getOrDefault(roll, Set.of())));
            rolls.forEach(roll -> linked.put(roll, rolls));
        }
    }

    /** Of linked rolls, one sets the pattern. The others need a repeat to spare, to find the same place in it. */
    void checkLeadIns(List<LaidPiece> placements) {
        Set<Integer> withoutLeadIn = placements.stream()
                .filter(piece -> linked.containsKey(piece.roll())
                        && carpet.repeatLength()
                                .exceeds(piece.outline().bounds().x().from()))
                .map(LaidPiece::roll)
                .collect(Collectors.toSet());
        linked.values()
                .forEach(rolls -> require(
                        rolls.stream().filter(withoutLeadIn::contains).count() <= 1,
                        "Rolls that must match have no repeat to spare",
                        rolls));
    }

    private static boolean isWhole(Length distance, Length repeat) {
        return repeat.isZero() || distance.mod(repeat).isZero();
    }
}
