package com.rollquote.packing.covering.search;

import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Pieces that no cut across the roll can part, so that they come off one roll. */
public record Batch(Span along, List<Lay> lays) {
    /** In their order on the roll. */
    public static List<Batch> of(List<Lay> lays) {
        List<Batch> batches = new ArrayList<>();
        List<Batch> single = lays.stream()
                .map(lay -> new Batch(lay.cut().bounds().x(), List.of(lay)))
                .sorted(Comparator.comparing(batch -> batch.along.from()))
                .toList();
        for (Batch next : single) {
            int last = batches.size() - 1;
            if (last >= 0 && batches.get(last).along.overlaps(next.along)) {
                batches.set(last, batches.get(last).joinedBy(next));
            } else {
                batches.add(next);
            }
        }
        return batches;
    }

    /** The length of roll that the pieces take, once the gaps between batches are closed. */
    public static Length lengthOf(List<Lay> lays) {
        return of(lays).stream().map(Batch::length).reduce(Length.ZERO, Length::plus);
    }

    public Length length() {
        return along.length();
    }

    private Batch joinedBy(Batch later) {
        List<Lay> both = new ArrayList<>(lays);
        both.addAll(later.lays);
        return new Batch(new Span(along.from(), Length.max(along.to(), later.along.to())), both);
    }
}
