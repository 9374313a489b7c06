package com.rollquote.model.plan;

import com.rollquote.model.geometry.Outline;
import com.rollquote.model.geometry.Rotation;
import com.rollquote.model.length.Length;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Pieces laid on one product. */
public record PiecePlan(int product, List<PlacedPiece> placements) implements Plan {
    public PiecePlan {
        placements = List.copyOf(placements);
    }

    /**
     * A piece where it lies on its roll.
     *
     * @param source its place in the request, as in {@code pieces/3}
     */
    public record PlacedPiece(String source, Rotation rotation, Outline outline, int roll) {}

    /** How much is used of each roll, in order. */
    public List<Length> rollLengths() {
        Map<Integer, Length> used = new TreeMap<>();
        placements.forEach(placed ->
                used.merge(placed.roll(), placed.outline().bounds().x().to(), Length::max));
        return List.copyOf(used.values());
    }

    public Length length() {
        return rollLengths().stream().reduce(Length.ZERO, Length::plus);
    }
}
