package com.rollquote.analyzer.rules.flooring;

import com.rollquote.analyzer.rules.flooring.CrossCuts.Parted;
import com.rollquote.analyzer.rules.flooring.Offer.Pieced;
import com.rollquote.analyzer.rules.flooring.Strips.Draft;
import com.rollquote.model.geometry.Line;
import com.rollquote.model.geometry.Rectangle;
import com.rollquote.model.geometry.Region;
import com.rollquote.model.geometry.Rotation;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes layouts of one draft: with its fill whole, left to the solver to piece, or cut across beforehand. */
final class Fills {
    /** Of a fill strip in many regions, only the longest few are worth a cross seam. */
    private static final int MOST_REGIONS = 3;

    private static final int MOST_EVEN_CUTTINGS = 5;

    /** The pieces of the fill strip, with the cross seams that have been drawn so far. */
    private record Cutting(List<Piece> fills, List<Line> seams) {
        Cutting with(Piece piece, List<Piece> parts, List<Line> between) {
            return new Cutting(
                    Stream.concat(fills.stream().filter(other -> !other.equals(piece)), parts.stream())
                            .toList(),
                    Stream.concat(seams.stream(), between.stream()).toList());
        }
    }

    private final Rotation rotation;
    private final Draft draft;
    private final Roll roll;
    private final CrossCuts cuts;
    private final int crossSeams;
    private final List<Piece> drops;

    Fills(Rotation rotation, Floor floor, Draft draft, Roll roll, int maxSeams) {
        this.rotation = rotation;
        this.draft = draft;
        this.roll = roll;
        this.cuts = new CrossCuts(floor, draft.fillStrip(), roll.rules());
        this.crossSeams =
                Math.min(roll.rules().maxCrossSeams(), maxSeams - draft.seams().size());
        this.drops = draft.drops().stream().map(this::cutFor).toList();
    }

    List<Offer> offers(Effort effort) {
        Cutting whole = new Cutting(draft.fills().stream().map(this::cutFor).toList(), List.of());
        List<Cutting> cuttings = new ArrayList<>();
        if (!whole.fills().stream().allMatch(this::fitsRoll)) {
            cuttings.addAll(cutToFitRoll(whole, effort));
        } else {
            cuttings.add(whole);
            if (crossSeams > 0 && effort.allowsVariants()) {
                cuttings.addAll(cutBeforehand(whole, effort));
            }
        }
        return cuttings.stream()
                .flatMap(cutting -> withEachPieced(cutting.fills(), cutting.seams()).stream())
                .toList();
    }

    private List<Cutting> cutBeforehand(Cutting whole, Effort effort) {
        List<Piece> forSolver = whole.fills().stream()
                .filter(piece -> pieced(piece, crossSeams).isPresent())
                .toList();
        return longest(whole.fills())
                .limit(MOST_REGIONS)
                .filter(piece -> !forSolver.equals(List.of(piece)))
                .flatMap(piece -> cut(whole, piece, effort))
                .toList();
    }

    /** The ways to cut across every piece that is longer than the roll, as far as the cross seams go. */
    private List<Cutting> cutToFitRoll(Cutting whole, Effort effort) {
        List<Cutting> cuttings = List.of(whole);
        for (Piece piece : whole.fills()) {
            if (!fitsRoll(piece)) {
                cuttings = cuttings.stream()
                        .flatMap(cutting -> cut(cutting, piece, effort))
                        .sorted(Comparator.comparingInt(
                                cutting -> cutting.seams().size()))
                        .limit(Effort.MOST_LAYOUTS)
                        .toList();
            }
        }
        return cuttings;
    }

    private Stream<Cutting> cut(Cutting cutting, Piece piece, Effort effort) {
        List<Cutting> ways = new ArrayList<>();
        for (Parted parted : partings(piece, crossSeams - cutting.seams().size())) {
            effort.spendOn(cuts.floor());
            if (parted.parts().stream().allMatch(this::keepsPhase)) {
                List<Piece> parts = parted.parts().stream().map(this::cutFor).toList();
                if (parts.stream().allMatch(this::fitsRoll)) {
                    ways.add(cutting.with(piece, parts, parted.seams()));
                }
            }
        }
        return ways.stream();
    }

    private List<Parted> partings(Piece piece, int seamsLeft) {
        if (seamsLeft == 0) {
            return List.of();
        }
        List<Parted> ways = new ArrayList<>(cuts.atCorners(piece.covers(), seamsLeft));
        // A rectangle that takes all the cross seams is left to the solver, if it may stay whole.
        int mostParts = fitsRoll(piece) && pieced(piece, seamsLeft).isPresent() ? seamsLeft : seamsLeft + 1;
        IntStream.rangeClosed(2, mostParts)
                .filter(parts -> roll.holdsParts(piece.covers(), parts))
                .limit(MOST_EVEN_CUTTINGS)
                .forEach(parts -> cuts.evenly(piece.covers(), parts).ifPresent(ways::add));
        return ways;
    }

    /** A layout for each fill that the solver may piece with the cross seams that are left; else one with them as they are. */
    private List<Offer> withEachPieced(List<Piece> fills, List<Line> seamsAcross) {
        List<Offer> offers = longest(fills)
                .flatMap(piece -> pieced(piece, crossSeams - seamsAcross.size()).stream())
                .limit(MOST_REGIONS)
                .map(pieced -> offer(fills, pieced, seamsAcross))
                .toList();
        return offers.isEmpty() ? List.of(offer(fills, null, seamsAcross)) : offers;
    }

    private Offer offer(List<Piece> fills, @Nullable Pieced pieced, List<Line> seamsAcross) {
        List<Piece> pieces = new ArrayList<>(drops);
        pieces.addAll(fills);
        if (pieced != null) {
            pieces.remove(pieced.piece());
        }
        List<Line> seams = new ArrayList<>(draft.seams());
        seams.addAll(seamsAcross);
        return new Offer(rotation, draft.strips().size(), pieces, pieced, seams);
    }

    private Optional<Pieced> pieced(Piece piece, int seamsLeft) {
        Rectangle bounds = piece.covers().bounds();
        Length shortest = roll.rules().minPieceLength();
        int maxParts = (int) Math.min(seamsLeft + 1L, bounds.length().floorDiv(shortest));
        if (maxParts < 2 || !piece.isRectangle() || roll.isFullWidth(bounds.width())) {
            return Optional.empty();
        }
        List<Span> barred = cuts.barredIn(bounds);
        Span reach = new Span(bounds.x().from().plus(shortest), bounds.x().to().minus(shortest));
        boolean isAllBarred =
                reach.length().isPositive() && reach.without(barred).isEmpty();
        return isAllBarred ? Optional.empty() : Optional.of(new Pieced(piece, maxParts, barred));
    }

    /** A part of a full-width piece may be narrow enough to need its allowance, and then lie too near the roll's edge. */
    private boolean keepsPhase(Region part) {
        return !roll.matchesAcross() || roll.admits(part.bounds().y(), draft.phase());
    }

    private boolean fitsRoll(Piece piece) {
        return roll.holdsParts(piece.covers(), 1);
    }

    private Piece cutFor(Region covers) {
        return roll.cutFor(covers, draft.phase());
    }

    private static Stream<Piece> longest(List<Piece> pieces) {
        return pieces.stream()
                .sorted(Comparator.comparing(piece -> piece.covers().bounds().length(), Comparator.reverseOrder()));
    }
}
