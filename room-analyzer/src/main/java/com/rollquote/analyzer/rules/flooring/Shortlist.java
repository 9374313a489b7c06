package com.rollquote.analyzer.rules.flooring;

import com.rollquote.model.geometry.Rectangle;
import com.rollquote.model.length.Length;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/** Chooses which of a room's layouts the solver gets. */
final class Shortlist {
    private record Size(Length length, Length width) {}

    private record Rated(Footprint footprint, Length lengthAlone) {}

    private Shortlist() {}

    /** Without those for which another can stand in. Of equal ones the first stays. */
    static List<Footprint> undominated(List<Footprint> layouts) {
        List<Footprint> kept = new ArrayList<>();
        for (Footprint layout : layouts) {
            if (kept.stream().noneMatch(other -> other.standsInFor(layout))) {
                kept.removeIf(layout::standsInFor);
                kept.add(layout);
            }
        }
        return kept;
    }

    /** The most promising first. Unless there is room for only one, the fewest seams are always among them. */
    static List<Footprint> best(List<Offer> offers, Roll roll, int most) {
        List<Footprint> ranked = undominated(
                        offers.stream().map(offer -> new Footprint(offer, roll)).toList())
                .stream()
                .map(footprint -> new Rated(footprint, lengthAlone(footprint.offer(), roll)))
                .sorted(Comparator.comparing(Rated::lengthAlone)
                        .thenComparingInt(
                                rated -> rated.footprint().offer().seams().size())
                        .thenComparing(rated -> rated.footprint().area()))
                .map(Rated::footprint)
                .toList();
        if (ranked.size() <= most) {
            return ranked;
        }
        List<Footprint> best = new ArrayList<>(ranked.subList(0, most));
        Footprint plainest = Collections.min(
                ranked, Comparator.comparingInt(layout -> layout.offer().seams().size()));
        if (most > 1 && !best.contains(plainest)) {
            best.set(most - 1, plainest);
        }
        return best;
    }

    /** An estimate of the roll that a layout takes by itself, with its fill in as many parts as lie side by side. */
    private static Length lengthAlone(Offer offer, Roll roll) {
        Length lane = roll.lane().length();
        List<Size> sizes = new ArrayList<>();
        for (Piece piece : offer.pieces()) {
            Rectangle cut = piece.cut().bounds();
            sizes.add(new Size(cut.length(), cut.width()));
        }
        Offer.Pieced fill = offer.fill();
        if (fill != null) {
            Length width = fill.piece().cut().bounds().width();
            int parts = (int) Math.min(fill.maxParts(), lane.floorDiv(width));
            Length length =
                    roll.withMargins(fill.piece().covers().bounds().length().dividedBy(parts));
            sizes.addAll(Collections.nCopies(parts, new Size(length, width)));
        }
        sizes.sort(Comparator.comparing(Size::length).reversed());
        Length used = Length.ZERO;
        NavigableSet<Length> spare = new TreeSet<>();
        for (Size size : sizes) {
            Length beside = spare.ceiling(size.width());
            if (beside == null) {
                used = used.plus(size.length());
                spare.add(lane.minus(size.width()));
            } else {
                spare.remove(beside);
                spare.add(beside.minus(size.width()));
            }
        }
        return used;
    }
}
