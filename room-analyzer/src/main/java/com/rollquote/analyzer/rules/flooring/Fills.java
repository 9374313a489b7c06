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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes layouts of one draft: with its fill whole, left to the solver to piece, or cut across beforehand. */
final class Fills {
    /** Of a fill strip in many regions, only the longest few are worth a cross seam. */
    private static final int MOST_REGIONS = 3;

    private static final int MOST_EVEN_PARTS = 6;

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
        List<Piece> whole = draft.fills().stream().map(this::cutFor).toList();
        List<Offer> offers = new ArrayList<>(withEachPieced(whole, List.of()));
        if (crossSeams > 0 && effort.allowsVariants()) {
            offers.addAll(cutBeforehand(whole, effort));
        }
        return offers.stream()
                .flatMap(offer -> offer.matchableOn(roll).stream())
                .toList();
    }

    private List<Offer> cutBeforehand(List<Piece> whole, Effort effort) {
        List<Piece> forSolver = whole.stream()
                .filter(piece -> pieced(piece, crossSeams).isPresent())
                .toList();
        List<Offer> offers = new ArrayList<>();
        for (Piece piece : longest(whole).limit(MOST_REGIONS).toList()) {
            if (forSolver.equals(List.of(piece))) {
                continue;
            }
            for (Parted parted : partings(piece)) {
                effort.spendOn(cuts.floor());
                if (parted.parts().stream().allMatch(this::keepsPhase)) {
                    List<Piece> fills = new ArrayList<>(whole);
                    fills.remove(piece);
                    parted.parts().forEach(part -> fills.add(cutFor(part)));
                    offers.addAll(withEachPieced(fills, parted.seams()));
                }
            }
        }
        return offers;
    }

    private List<Parted> partings(Piece piece) {
        List<Parted> ways = new ArrayList<>(cuts.atCorners(piece.covers(), crossSeams));
        // A rectangle that takes all the cross seams is left to the solver.
        int mostParts = pieced(piece, crossSeams).isPresent() ? crossSeams : crossSeams + 1;
        for (int parts = 2; parts <= Math.min(mostParts, MOST_EVEN_PARTS); parts++) {
            cuts.evenly(piece.covers(), parts).ifPresent(ways::add);
        }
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

    private Piece cutFor(Region covers) {
        return roll.cutFor(covers, draft.phase());
    }

    private static Stream<Piece> longest(List<Piece> pieces) {
        return pieces.stream()
                .sorted(Comparator.comparing(piece -> piece.covers().bounds().length(), Comparator.reverseOrder()));
    }
}
