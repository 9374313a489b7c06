package com.rollquote.model.check;

import static com.rollquote.model.check.InvalidPlanException.require;

import com.rollquote.model.geometry.Outline;
import com.rollquote.model.geometry.Point;
import com.rollquote.model.geometry.Rectangle;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import com.rollquote.model.plan.LaidPiece;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks that pieces, laid back, cover a floor, and that each is cut large enough for its part of it. */
final class CoverCheck {

    private CoverCheck() {}

    /** Each piece may have a rotation of its own. Sheet goods laid edge to edge have neither selvedge nor allowance. */
    static void verify(Outline room, List<LaidPiece> pieces, Length rollWidth, Length selvedge, Length allowance) {
        List<Rectangle> laid = new ArrayList<>();
        for (LaidPiece piece : pieces) {
            require(piece.covers() != null && piece.shift() != null, "A piece with no place on its floor", piece);
            require(
                    isRectilinear(coversOf(piece)) && isRectilinear(piece.outline()),
                    "An outline that is not rectilinear",
                    piece);
            checkCut(piece, rollWidth, selvedge, allowance);
            laid.addAll(boxesOf(coversOf(piece)));
        }
        Floor floor = new Floor(room);
        gaps(room.bounds(), laid).forEach(gap -> require(!floor.overlaps(gap), "Bare floor", gap));
    }

    static Outline coversOf(LaidPiece piece) {
        return Objects.requireNonNull(piece.covers());
    }

    static Point shiftOf(LaidPiece piece) {
        return Objects.requireNonNull(piece.shift());
    }

    private static void checkCut(LaidPiece piece, Length rollWidth, Length selvedge, Length allowance) {
        Outline onRoll = coversOf(piece).turnedBy(piece.rotation()).movedBy(shiftOf(piece));
        Span across = onRoll.bounds().y();
        require(
                new Span(selvedge, rollWidth.minus(selvedge)).contains(across),
                "Floor covered from the roll's edge",
                piece);
        Span roll = new Span(Length.ZERO, rollWidth);
        boolean isFullWidth = across.length().plus(allowance).exceeds(rollWidth);
        require(
                !isFullWidth || piece.outline().bounds().y().equals(roll),
                "A wide piece that is not cut the roll's full width",
                piece);
        List<Rectangle> cut = boxesOf(piece.outline());
        Length half = allowance.dividedBy(2);
        for (Rectangle part : boxesOf(onRoll)) {
            Span y = grown(part.y(), half);
            Rectangle needed = new Rectangle(grown(part.x(), half), isFullWidth ? y.within(roll) : y);
            require(
                    cut.stream().anyMatch(box -> box.contains(needed))
                            || gaps(needed, cut).isEmpty(),
                    "A piece that is cut too small for its floor",
                    piece);
        }
    }

    /** Of a rectilinear outline. Most are plain rectangles, which need no parting. */
    static List<Rectangle> boxesOf(Outline outline) {
        List<Point> corners = outline.corners();
        if (corners.size() > 4) {
            return outline.rectangles();
        }
        Point a = corners.get(0);
        Point c = corners.get(2);
        boolean isRectangle = a.plus(c).equals(corners.get(1).plus(corners.get(3)));
        return isRectangle
                ? List.of(new Rectangle(Floor.between(a.x(), c.x()), Floor.between(a.y(), c.y())))
                : List.of();
    }

    static Span grown(Span span, Length margin) {
        return new Span(span.from().minus(margin), span.to().plus(margin));
    }

    private static boolean isRectilinear(Outline outline) {
        List<Point> corners = outline.corners();
        return corners.size() >= 4
                && IntStream.range(0, corners.size()).allMatch(corner -> {
                    Point step = corners.get((corner + 1) % corners.size()).minus(corners.get(corner));
                    return step.x().isZero() || step.y().isZero();
                });
    }

    /** What the boxes leave open of the whole. */
    private static List<Rectangle> gaps(Rectangle whole, List<Rectangle> boxes) {
        List<Rectangle> near = boxes.stream().filter(whole::touches).toList();
        List<Length> cuts = Stream.concat(Stream.of(whole), near.stream())
                .map(box -> box.x().within(whole.x()))
                .flatMap(x -> Stream.of(x.from(), x.to()))
                .distinct()
                .sorted()
                .toList();
        List<Rectangle> gaps = new ArrayList<>();
        for (int cut = 1; cut < cuts.size(); cut++) {
            Span x = new Span(cuts.get(cut - 1), cuts.get(cut));
            List<Span> taken = near.stream()
                    .filter(box -> box.x().contains(x))
                    .map(Rectangle::y)
                    .toList();
            whole.y().without(taken).forEach(y -> gaps.add(new Rectangle(x, y)));
        }
        return gaps;
    }
}
