package com.rollquote.packing.quoting;

import com.rollquote.model.length.Length;
import com.rollquote.model.length.Unit;
import com.rollquote.model.plan.PiecePlan;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Sentences for the customer that hold for any pieces on a roll. */
public final class RollNotes {
    private RollNotes() {}

    public static Optional<String> onSeveralRolls(PiecePlan plan, Unit unit) {
        List<Length> lengths = plan.rollLengths();
        return lengths.size() == 1
                ? Optional.empty()
                : Optional.of(lengths.stream()
                        .map(unit::describe)
                        .collect(Collectors.joining(
                                ", ", "The plan is longer than one roll. It uses lengths of ", ".")));
    }
}
