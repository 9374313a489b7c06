package com.rollquote.analyzer.rules.flooring;

import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One search for the lines that part a floor into strips: each drop from the low side as wide as it can be, and the fill last. */
final class StripSearch {
    private static final int TRIES = 1_000;
    private static final int TRIES_A_STRIP = 8;

    /**
     * What a search must keep to.
     *
     * @param through a line on which there must be a join
     */
    record Caps(int strips, int seams, @Nullable Length through) {}

    private record Place(int stripsLeft, Length line) {}

    private final SeamLines lines;
    private final Roll roll;
    private final Caps caps;
    private final @Nullable Length phase;
    private final Deque<Span> found = new ArrayDeque<>();
    /** With the most seams that were not enough from there. */
    private final Map<Place, Integer> deadEnds = new HashMap<>();

    private int triesLeft;

    private StripSearch(SeamLines lines, Roll roll, Caps caps, @Nullable Length phase) {
        this.lines = lines;
        this.roll = roll;
        this.caps = caps;
        this.phase = phase;
        this.triesLeft = TRIES + TRIES_A_STRIP * caps.strips();
    }

    /**
     * The strips from low to high.
     *
     * @param phase where the floor lies in the pattern across the roll; null to leave the pattern aside
     */
    static Optional<List<Span>> run(SeamLines lines, Roll roll, Caps caps, @Nullable Length phase) {
        StripSearch search = new StripSearch(lines, roll, caps, phase);
        return search.laysFrom(lines.across().from(), caps.strips(), caps.seams())
                ? Optional.of(List.copyOf(search.found))
                : Optional.empty();
    }

    private boolean laysFrom(Length line, int stripsLeft, int seamsLeft) {
        Place place = new Place(stripsLeft, line);
        if (deadEnds.getOrDefault(place, -1) >= seamsLeft) {
            return false;
        }
        Span rest = new Span(line, lines.across().to());
        if (mayEndBy(rest) && (rest.equals(lines.across()) ? fits(rest, 1) : mayBeFill(rest))) {
            found.push(rest);
            return true;
        }
        for (Length next : nextLines(line, stripsLeft)) {
            if (triesLeft-- <= 0) {
                return false;
            }
            Span drop = new Span(line, next);
            int seams = lines.seamsOn(next).size();
            if (seams > 0 && fits(drop, 1) && laysFrom(next, stripsLeft - 1, seamsLeft - seams)) {
                found.push(drop);
                return true;
            }
        }
        deadEnds.put(place, seamsLeft);
        return false;
    }

    private boolean mayBeFill(Span strip) {
        return fits(strip, roll.rules().maxCrossSeams() + 1) && !lines.leavesThinArm(strip.from());
    }

    private boolean mayEndBy(Span strip) {
        return !strip.to().exceeds(farthestFrom(strip.from()));
    }

    private Length farthestFrom(Length line) {
        Length farthest = line.plus(roll.carpet().usableWidth());
        Length through = caps.through();
        return through != null && through.exceeds(line) ? Length.min(through, farthest) : farthest;
    }

    /** The places for the far edge of a drop, the farthest first. */
    private Collection<Length> nextLines(Length line, int stripsLeft) {
        Length narrowest = roll.rules().minPieceWidth();
        Length end = lines.across().to();
        Span range = new Span(
                Length.max(
                        line.plus(narrowest),
                        end.minus(roll.carpet().usableWidth().times(stripsLeft - 1L))),
                Length.min(farthestFrom(line), end.minus(narrowest)));
        if (range.from().exceeds(range.to())) {
            return List.of();
        }
        NavigableSet<Length> places = lines.landmarksIn(range);
        places.add(range.to());
        if (roll.carpet().goods().maxLength() != null) {
            places.add(farthestWithinRollLength(line, range));
        }
        if (phase != null) {
            places.add(end.minus(roll.leastFullWidth(lines.resolution())));
            for (Length edge : roll.edges()) {
                Length room = roll.width().minus(edge).minus(roll.lowestPlace(line, phase, edge));
                Length reach = Length.min(line.plus(room), range.to());
                // The drop ends at its edge of the roll, or the next strip starts at the other.
                Collections.addAll(
                        places,
                        reach,
                        reach.minus(roll.lowestPlace(reach, phase, edge).minus(edge)));
            }
        }
        return places.subSet(range.from(), true, range.to(), true).descendingSet();
    }

    /** Between slanted walls, a narrower drop is a shorter one. */
    private Length farthestWithinRollLength(Length line, Span range) {
        if (isShortEnough(new Span(line, range.to()), 1) || !isShortEnough(new Span(line, range.from()), 1)) {
            return range.to();
        }
        long fitting = 0;
        long failing = range.length().ceilDiv(lines.resolution());
        while (failing - fitting > 1) {
            long steps = (fitting + failing) / 2;
            if (isShortEnough(
                    new Span(line, range.from().plus(lines.resolution().times(steps))), 1)) {
                fitting = steps;
            } else {
                failing = steps;
            }
        }
        return range.from().plus(lines.resolution().times(fitting));
    }

    /** Whether the roll holds the strip's pieces, if each may be cut across into so many parts. */
    private boolean fits(Span strip, int parts) {
        return isShortEnough(strip, parts)
                && (phase == null
                        || lines.piecesOf(strip).stream()
                                .allMatch(piece -> roll.admits(piece.bounds().y(), phase)));
    }

    private boolean isShortEnough(Span strip, int parts) {
        return lines.piecesOf(strip).stream().allMatch(piece -> roll.holdsParts(piece, parts));
    }
}
