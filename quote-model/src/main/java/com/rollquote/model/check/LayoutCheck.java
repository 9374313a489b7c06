package com.rollquote.model.check;

import static com.rollquote.model.check.InvalidPlanException.require;

import com.rollquote.model.geometry.Rectangle;
import com.rollquote.model.length.Length;
import com.rollquote.model.plan.PiecePlan.PlacedPiece;
import com.rollquote.model.request.RollGoods;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Checks that pieces lie on their rolls and not on each other. */
final class LayoutCheck {
    private LayoutCheck() {}

    static void verify(RollGoods goods, List<PlacedPiece> placements) {
        Map<Integer, List<PlacedPiece>> rolls = placements.stream().collect(Collectors.groupingBy(PlacedPiece::roll));
        require(
                rolls.size() == 1 || (goods.maxLength() != null && !goods.isSheet()),
                "More rolls than there are",
                rolls.size());
        rolls.forEach((roll, pieces) -> {
            require(roll >= 0 && roll < rolls.size(), "Rolls are not numbered from 0 without a gap", roll);
            checkApart(pieces.stream()
                    .flatMap(piece -> rectanglesOn(goods, piece).stream())
                    .toList());
        });
    }

    private static List<Rectangle> rectanglesOn(RollGoods goods, PlacedPiece piece) {
        Rectangle bounds = piece.outline().bounds();
        boolean startsOnRoll =
                !Length.ZERO.exceeds(Length.min(bounds.x().from(), bounds.y().from()));
        require(startsOnRoll && goods.holds(bounds.x().to(), bounds.y().to()), "A piece lies off its roll", piece);
        List<Rectangle> rectangles = piece.outline().rectangles();
        // The solver was given the same rectangles, so they are held against the outline's own area.
        BigDecimal area = rectangles.stream()
                .map(part -> part.length().toDecimal().multiply(part.width().toDecimal()))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        require(area.compareTo(piece.outline().area()) == 0, "An outline that is not simple and rectilinear", piece);
        return rectangles;
    }

    /** Sweeps along the roll. What the sweep crosses is kept by its low edge, and never overlaps. */
    private static void checkApart(List<Rectangle> rectangles) {
        NavigableMap<Length, Rectangle> crossed = new TreeMap<>();
        PriorityQueue<Rectangle> byEnd =
                new PriorityQueue<>(Comparator.comparing(part -> part.x().to()));
        for (Rectangle next : rectangles.stream()
                .sorted(Comparator.comparing(part -> part.x().from()))
                .toList()) {
            while (!byEnd.isEmpty()
                    && !byEnd.element().x().to().exceeds(next.x().from())) {
                crossed.remove(byEnd.remove().y().from());
            }
            Map.Entry<Length, Rectangle> below = crossed.lowerEntry(next.y().to());
            require(below == null || !below.getValue().y().overlaps(next.y()), "Pieces overlap", next);
            crossed.put(next.y().from(), next);
            byEnd.add(next);
        }
    }
}
