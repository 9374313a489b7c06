package com.rollquote.analyzer.rules.wallpaper;

import com.rollquote.model.demand.Hanging;
import com.rollquote.model.demand.Hanging.PhasedStrip;
import com.rollquote.model.demand.Hanging.Way;
import com.rollquote.model.demand.Tally;
import com.rollquote.model.demand.WallStrip;
import com.rollquote.model.length.Length;
import com.rollquote.model.request.PlacedWall;
import com.rollquote.model.request.Wallpaper;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Keeps one product's pattern level across one room. The first strip of the tallest wall starts at a pattern mark, and
 * that sets the phase of every other strip.
 */
final class RoomPattern {
    private final List<Columns> stretches;
    private final Slides slides;
    private final Wallpaper paper;
    private final PlacedWall tallest;
    private final Columns anchor;

    RoomPattern(List<Columns> stretches, Slides slides) {
        this.stretches = stretches;
        this.slides = slides;
        this.paper = stretches.get(0).paper();
        this.tallest = stretches.stream()
                .flatMap(columns -> columns.stretch().walls().stream())
                .reduce((best, next) ->
                        next.wall().greatestHeight().exceeds(best.wall().greatestHeight()) ? next : best)
                .orElseThrow();
        this.anchor = stretches.stream()
                .filter(columns -> columns.stretch().along().contains(tallest.along()))
                .findFirst()
                .orElseThrow();
    }

    List<Hanging> hangings() {
        List<List<WallStrip>> anchorLayouts = layoutsOf(anchor);
        List<Length> levels =
                anchorLayouts.stream().map(this::levelSetBy).distinct().toList();
        if (levels.size() > 1) {
            return List.of(hangingOfAllStretches(anchorLayouts));
        }
        return stretches.stream()
                .map(columns -> columns.equals(anchor) ? anchorLayouts : layoutsOf(columns))
                .map(layouts -> hanging(layouts.stream().map(strips -> way(strips, levels.get(0)))))
                .toList();
    }

    /** Sliding the tallest wall's columns moves the pattern on all other walls, so they are chosen together with it. */
    private Hanging hangingOfAllStretches(List<List<WallStrip>> anchorLayouts) {
        List<List<WallStrip>> otherLayouts = List.of(
                stripsOfOthers(columns -> columns.strips(Length.ZERO)),
                stripsOfOthers(columns -> columns.strips(Slides.centred(columns))),
                stripsOfOthers(
                        columns -> Collections.min(layoutsOf(columns), Comparator.comparing(RoomPattern::paperIn))));
        return hanging(anchorLayouts.stream()
                .flatMap(own -> otherLayouts.stream()
                        .map(others ->
                                way(Stream.concat(own.stream(), others.stream()).toList(), levelSetBy(own)))));
    }

    private List<WallStrip> stripsOfOthers(Function<Columns, List<WallStrip>> layout) {
        return stretches.stream()
                .filter(columns -> !columns.equals(anchor))
                .flatMap(columns -> layout.apply(columns).stream())
                .toList();
    }

    private List<List<WallStrip>> layoutsOf(Columns columns) {
        return slides.of(columns).stream().map(columns::strips).toList();
    }

    /** What {@code start + top + column × offset} comes to for every strip, modulo the repeat. */
    private Length levelSetBy(List<WallStrip> anchorStrips) {
        return anchorStrips.stream()
                .filter(strip -> strip.wall() == tallest.index())
                .findFirst()
                .or(() -> anchorStrips.stream()
                        .filter(strip -> strip.across().overlaps(tallest.along()))
                        .findFirst())
                .map(strip -> inPattern(heightInPattern(strip)))
                .orElseGet(() -> inPattern(tallest.wall().greatestHeight()));
    }

    private Way way(List<WallStrip> strips, Length level) {
        return new Way(strips.stream()
                .map(strip -> new PhasedStrip(strip, inPattern(level.minus(heightInPattern(strip)))))
                .toList());
    }

    private Length heightInPattern(WallStrip strip) {
        return strip.top().plus(paper.offset().times(strip.column()));
    }

    private Length inPattern(Length position) {
        return paper.isPatterned() ? position.mod(paper.repeat()) : Length.ZERO;
    }

    /** Of ways that take the same cuts, the first stays: it is the plainest to hang. */
    private Hanging hanging(Stream<Way> ways) {
        Map<Set<Tally.Count>, Way> byCuts = new LinkedHashMap<>();
        ways.forEach(way -> byCuts.putIfAbsent(Set.copyOf(way.counts()), way));
        return new Hanging(anchor.stretch().product(), List.copyOf(byCuts.values()));
    }

    private static Length paperIn(List<WallStrip> strips) {
        return strips.stream().map(WallStrip::length).reduce(Length.ZERO, Length::plus);
    }
}
