package com.rollquote.analyzer.rules.flooring;

import com.rollquote.model.geometry.Rectangle;
import com.rollquote.model.geometry.Region;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import com.rollquote.model.request.Carpet;
import com.rollquote.model.request.LayingRules;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A product under a request's rules: what is cut from it for a piece of floor, and where across it that may lie. */
record Roll(Carpet carpet, LayingRules rules) {
    Length width() {
        return carpet.goods().rollWidth();
    }

    Span lane() {
        Length edge = Length.max(Length.ZERO, carpet.selvedge().minus(rules.margin()));
        return new Span(edge, width().minus(edge));
    }

    boolean matchesAcross() {
        return carpet.repeatWidth().isPositive();
    }

    boolean isPatterned() {
        return matchesAcross() || carpet.repeatLength().isPositive();
    }

    /** Whether a piece that covers this much across is cut the roll's whole width, with less than its allowance. */
    boolean isFullWidth(Length covered) {
        return withMargins(covered).exceeds(width());
    }

    /** From this width on a piece needs less than its allowance, and so may lie nearer to the roll's edges. */
    Length leastFullWidth(Length resolution) {
        return width().minus(withMargins(Length.ZERO)).plus(resolution);
    }

    Length withMargins(Length covered) {
        return covered.plus(rules.margin().times(2));
    }

    boolean holdsLength(Length cut) {
        return carpet.goods().holds(cut, Length.ZERO);
    }

    /** Whether it is long enough for a piece of floor that is cut across into so many equal parts. */
    boolean holdsParts(Region covers, int parts) {
        return holdsLength(withMargins(covers.bounds().length().dividedBy(parts)));
    }

    /** How near to the roll's edges floor may be covered: by a piece with its allowance, and by one of full width. */
    List<Length> edges() {
        return Stream.of(carpet.selvedge(), edgeFor(Length.ZERO)).distinct().toList();
    }

    /** The lowest place on the roll, from {@code edge} on, for a line of the floor that is shifted by whole repeats and the phase. */
    Length lowestPlace(Length line, Length phase, Length edge) {
        return edge.plus(line.plus(phase).minus(edge).mod(carpet.repeatWidth()));
    }

    /** Whether a piece that covers this stretch of y can lie on the roll at the phase. */
    boolean admits(Span covered, Length phase) {
        Length edge = edgeFor(covered.length());
        return !lowestPlace(covered.from(), phase, edge).plus(covered.length()).exceeds(width().minus(edge));
    }

    /** A phase at which all can lie on the roll. If it can, it shares a full-width piece's allowance between its edges. */
    Optional<Length> phaseFor(List<Span> covered) {
        Stream<Length> centred = covered.stream()
                .filter(y -> isFullWidth(y.length()))
                .map(y -> centredPlace(y).minus(y.from()));
        Stream<Length> lowest = covered.stream().map(y -> edgeFor(y.length()).minus(y.from()));
        return Stream.concat(centred, lowest)
                .map(phase -> phase.mod(carpet.repeatWidth()))
                .distinct()
                .filter(phase -> covered.stream().allMatch(y -> admits(y, phase)))
                .findFirst();
    }

    /** What is cut for a piece. The phase counts only if there is a pattern to match across the roll. */
    Piece cutFor(Region covers, Length phase) {
        Region grown = covers.grownBy(rules.margin());
        Span y = covers.bounds().y();
        if (!isFullWidth(y.length())) {
            return new Piece(covers, grown);
        }
        Length place = centredPlace(y);
        if (matchesAcross()
                && !place.minus(y.from()).minus(phase).mod(carpet.repeatWidth()).isZero()) {
            place = lowestPlace(y.from(), phase, carpet.selvedge());
        }
        Span roll = Span.starting(y.from().minus(place), width());
        Span reach = grown.bounds().y();
        List<Rectangle> toEdges = grown.rectangles();
        toEdges.replaceAll(box -> new Rectangle(
                box.x(),
                new Span(
                                box.y().from().equals(reach.from())
                                        ? roll.from()
                                        : box.y().from(),
                                box.y().to().equals(reach.to())
                                        ? roll.to()
                                        : box.y().to())
                        .within(roll)));
        return new Piece(covers, Region.of(toEdges));
    }

    /**
     * The shortest roll from which pieces that must match can surely be cut: each from a roll of its own, which may begin
     * anywhere in the pattern, or all from one.
     */
    Length lengthToMatch(Length longest, Length total, long pieces) {
        Length repeat = carpet.repeatLength();
        return Length.min(longest.plus(repeat.times(2)), total.plus(repeat.times(pieces - 1)));
    }

    private Length centredPlace(Span covered) {
        return width().minus(covered.length()).dividedBy(2);
    }

    private Length edgeFor(Length covered) {
        return isFullWidth(covered) ? carpet.selvedge() : Length.max(carpet.selvedge(), rules.margin());
    }
}
