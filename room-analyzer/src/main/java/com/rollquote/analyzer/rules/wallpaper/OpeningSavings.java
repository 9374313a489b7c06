package com.rollquote.analyzer.rules.wallpaper;

import com.rollquote.model.demand.WallStrip;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import com.rollquote.model.request.Opening;
import com.rollquote.model.request.PlacedWall;
import com.rollquote.model.request.Wall;
import com.rollquote.model.request.Wallpaper;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What the openings of unknown position on one wall spare, wherever they turn out to be. */
final class OpeningSavings {
    /** With no trim, an opening from floor to ceiling would leave nothing to cut or to list. */
    private static final Length SHORTEST_STRIP = Length.millimetres(1);

    private final PlacedWall placed;
    private final Wallpaper paper;
    private final Length trim;

    /** An opening that shortens a strip of every phase, {@code cycles} times over, by {@code each}. */
    private record Saving(Length width, long cycles, Length each) {
        BigDecimal total() {
            return each.toDecimal().multiply(BigDecimal.valueOf(cycles));
        }
    }

    OpeningSavings(PlacedWall placed, Wallpaper paper, Length trim) {
        this.placed = placed;
        this.paper = paper;
        this.trim = trim;
    }

    /** Shortens some of this wall's strips, in place. */
    void applyTo(List<WallStrip> strips) {
        List<Saving> savings = sideBySide();
        if (savings.isEmpty()) {
            return;
        }
        long phases = phases();
        Map<Long, Deque<Integer>> wholeStripsByPhase = IntStream.range(0, strips.size())
                .filter(index -> isWhole(strips.get(index)))
                .boxed()
                .collect(Collectors.groupingBy(
                        index -> strips.get(index).column() % phases, Collectors.toCollection(ArrayDeque::new)));
        Collection<Deque<Integer>> queues = wholeStripsByPhase.values();
        for (Saving saving : savings) {
            for (long cycle = 0; cycle < saving.cycles(); cycle++) {
                if (queues.size() < phases || queues.stream().anyMatch(Deque::isEmpty)) {
                    return;
                }
                for (Deque<Integer> queue : queues) {
                    int index = queue.removeFirst();
                    strips.set(index, strips.get(index).shortenedBy(saving.each()));
                }
            }
        }
    }

    /** The openings that save most, as many as can stand side by side beside the measured ones. */
    private List<Saving> sideBySide() {
        Wall wall = placed.wall();
        if (wall.isSloped()) {
            return List.of();
        }
        List<Span> gaps = new Span(Length.ZERO, wall.width())
                .without(wall.measuredOpenings().stream()
                        .map(Opening.Measured::across)
                        .toList());
        List<Saving> mostFirst = wall.unplacedOpenings().stream()
                .map(this::savingOf)
                .filter(saving -> saving.cycles() > 0 && saving.each().isPositive())
                .sorted(Comparator.comparing(Saving::total).reversed())
                .toList();
        int kept = mostFirst.size();
        while (!fitIn(gaps, mostFirst.subList(0, kept))) {
            kept--;
        }
        return mostFirst.subList(0, kept);
    }

    /** Puts the widest first, each in the narrowest gap that takes it. A fit that this misses only costs a saving. */
    private static boolean fitIn(List<Span> gaps, List<Saving> savings) {
        List<Length> free = gaps.stream().map(Span::length).collect(Collectors.toCollection(ArrayList::new));
        for (Length width : savings.stream()
                .map(Saving::width)
                .sorted(Comparator.reverseOrder())
                .toList()) {
            Optional<Length> gap =
                    free.stream().filter(room -> !width.exceeds(room)).min(Comparator.naturalOrder());
            if (gap.isEmpty()) {
                return false;
            }
            free.set(free.indexOf(gap.get()), gap.get().minus(width));
        }
        return true;
    }

    private Saving savingOf(Opening opening) {
        long blocked = Math.max(0, opening.width().floorDiv(paper.rollWidth()) - 1);
        Length each = opening.height().minus(trim);
        if (paper.isPatterned()) {
            Length repeat = paper.repeat();
            each = repeat.times(Math.min(opening.height().floorDiv(repeat) - 1, each.floorDiv(repeat)));
        } else {
            each = Length.min(each, placed.wall().greatestHeight().plus(trim).minus(SHORTEST_STRIP));
        }
        return new Saving(opening.width(), blocked / phases(), each);
    }

    /** After how many columns the pattern hangs as it did at the first. */
    private long phases() {
        if (!paper.isPatterned()) {
            return 1;
        }
        BigInteger repeat = BigInteger.valueOf(paper.repeat().nanometres());
        return repeat.divide(repeat.gcd(BigInteger.valueOf(paper.offset().nanometres())))
                .longValueExact();
    }

    private boolean isWhole(WallStrip strip) {
        return placed.along().contains(strip.across())
                && strip.across().length().equals(paper.rollWidth())
                && strip.up().length().equals(placed.wall().greatestHeight());
    }
}
