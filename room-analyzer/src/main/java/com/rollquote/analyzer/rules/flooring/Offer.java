package com.rollquote.analyzer.rules.flooring;

import com.rollquote.model.demand.RoomLayout;
import com.rollquote.model.geometry.Line;
import com.rollquote.model.geometry.Rotation;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A layout while it is being weighed.
 *
 * @param strips how many lie side by side
 * @param pieces those whose shape is settled
 */
record Offer(
        Rotation rotation,
        int strips,
        List<Piece> pieces,
        @Nullable Pieced fill,
        List<Line> seams) {
    /** A rectangular fill that the solver may piece. */
    record Pieced(Piece piece, int maxParts, List<Span> barred) {
        private Pieced turnedRound() {
            List<Span> turned = barred.stream()
                    .map(x -> new Span(x.to().times(-1), x.from().times(-1)))
                    .sorted(Comparator.comparing(Span::from))
                    .toList();
            return new Pieced(piece.turnedBy(Rotation.HALF), maxParts, turned);
        }
    }

    /** With the fill whole, and last. */
    List<Piece> allPieces() {
        return fill == null
                ? pieces
                : Stream.concat(pieces.stream(), Stream.of(fill.piece())).toList();
    }

    int fewestPieces() {
        return pieces.size() + (fill == null ? 0 : 1);
    }

    int mostPieces() {
        return pieces.size() + (fill == null ? 0 : fill.maxParts());
    }

    /** The same pieces on the floor, with their pile the other way. */
    Offer turnedRound() {
        return new Offer(
                opposite(rotation),
                strips,
                pieces.stream().map(piece -> piece.turnedBy(Rotation.HALF)).toList(),
                fill == null ? null : fill.turnedRound(),
                seams.stream().map(seam -> seam.turnedBy(Rotation.HALF)).toList());
    }

    static Rotation opposite(Rotation rotation) {
        return switch (rotation) {
            case NONE -> Rotation.HALF;
            case QUARTER -> Rotation.THREE_QUARTERS;
            case HALF -> Rotation.NONE;
            case THREE_QUARTERS -> Rotation.QUARTER;
        };
    }

    /** With its fill in so few parts that it comes to no more pieces than this, which is at least its fewest. */
    Offer inAtMost(int mostPieces) {
        if (fill == null || mostPieces() <= mostPieces) {
            return this;
        }
        int parts = mostPieces - pieces.size();
        return parts < 2
                ? new Offer(rotation, strips, allPieces(), null, seams)
                : new Offer(rotation, strips, pieces, new Pieced(fill.piece(), parts, fill.barred()), seams);
    }

    /** With no more parts than can be matched on rolls of the product's length; empty if its own pieces cannot. */
    Optional<Offer> matchableOn(Roll roll) {
        for (int count = mostPieces(); count >= fewestPieces(); count--) {
            if (roll.holdsLength(rollLengthFor(count, roll))) {
                return Optional.of(inAtMost(count));
            }
        }
        return Optional.empty();
    }

    /** The shortest roll that serves when it is cut in this many pieces. */
    Length rollLengthFor(int count, Roll roll) {
        Length longest = Length.ZERO;
        Length total = roll.withMargins(Length.ZERO).times(count - fewestPieces());
        for (Piece piece : allPieces()) {
            Length length = piece.cut().bounds().length();
            longest = Length.max(longest, length);
            total = total.plus(length);
        }
        Length wherever = roll.lengthToMatch(longest, total, count);
        return count == fewestPieces() ? Length.min(wherever, rollLengthApart(roll)) : wherever;
    }

    /** With each piece on a roll of its own: the first at the start, and the others at their first match after a spare repeat. */
    private Length rollLengthApart(Roll roll) {
        Length repeat = roll.carpet().repeatLength();
        List<Span> cuts =
                allPieces().stream().map(piece -> piece.cut().bounds().x()).toList();
        Span first = cuts.get(0);
        return cuts.stream()
                .skip(1)
                .map(cut -> repeat.isZero()
                        ? cut.length()
                        : repeat.plus(cut.from().minus(first.from()).mod(repeat))
                                .plus(cut.length()))
                .reduce(first.length(), Length::max);
    }

    RoomLayout toLayout(Length resolution, Length minPieceLength) {
        return new RoomLayout(
                rotation,
                pieces.stream()
                        .map(piece -> new RoomLayout.FloorPiece(
                                piece.covers().outline(), piece.cut().outline()))
                        .toList(),
                fill == null
                        ? null
                        : new RoomLayout.Fill(
                                fill.piece().covers().bounds(),
                                fill.piece().cut().bounds().y(),
                                resolution,
                                minPieceLength,
                                fill.maxParts(),
                                fill.barred()),
                seams);
    }
}
