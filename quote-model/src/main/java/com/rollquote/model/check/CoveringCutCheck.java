package com.rollquote.model.check;

import static com.rollquote.model.check.InvalidPlanException.require;

import com.rollquote.model.geometry.Outline;
import com.rollquote.model.geometry.Point;
import com.rollquote.model.geometry.Rectangle;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import com.rollquote.model.plan.CoveringPlan.Cut;
import com.rollquote.model.plan.CoveringPlan.Option;
import com.rollquote.model.plan.LaidPiece;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Replays an option's cuts, and holds its claim to be a guillotine layout, or not to be one. */
final class CoveringCutCheck {
    private CoveringCutCheck() {}

    static void verify(Option option, Length rollWidth) {
        List<Length> lengths = option.cutting().rollLengths();
        option.cuts().forEach(cut -> require(cut.roll() >= 0 && cut.roll() < lengths.size(), "A cut on no roll", cut));
        boolean isGuillotine = true;
        for (int index = 0; index < lengths.size(); index++) {
            int roll = index;
            Rectangle sheet = Outline.rectangle(lengths.get(roll), rollWidth).bounds();
            List<Outline> pieces = option.placements().stream()
                    .filter(piece -> piece.roll() == roll)
                    .map(LaidPiece::outline)
                    .toList();
            List<Rectangle> cuts = option.cuts().stream()
                    .filter(cut -> cut.roll() == roll)
                    .map(cut -> lineOf(cut, sheet))
                    .toList();
            Rectangle end = new Rectangle(new Span(sheet.x().to(), sheet.x().to()), sheet.y());
            require(
                    !cuts.isEmpty() && cuts.get(0).equals(end),
                    "The first cut does not part the length from its roll",
                    roll);
            pieces.forEach(piece -> checkFreed(piece, cuts, sheet));
            isGuillotine &= pieces.stream().allMatch(piece -> piece.rectangles().size() == 1)
                    && canBeParted(pieces.stream().map(Outline::bounds).toList());
            if (option.guillotine()) {
                checkEdgeToEdge(sheet, cuts.subList(1, cuts.size()));
            }
        }
        require(option.guillotine() == isGuillotine, "A wrong claim of a guillotine layout", option.guillotine());
    }

    private static Rectangle lineOf(Cut cut, Rectangle sheet) {
        Rectangle line = Rectangle.around(List.of(cut.from(), cut.to()));
        require(
                line.length().isZero() != line.width().isZero() && sheet.contains(line),
                "A cut that is no line on the roll",
                cut);
        return line;
    }

    private static void checkFreed(Outline piece, List<Rectangle> cuts, Rectangle sheet) {
        List<Rectangle> open =
                Stream.concat(cuts.stream(), sheet.outline().edges().stream()).toList();
        for (Rectangle edge : piece.edges()) {
            List<Span> parted = open.stream()
                    .filter(line -> isInLine(line, edge))
                    .map(CoveringCutCheck::extentOf)
                    .toList();
            require(extentOf(edge).without(parted).isEmpty(), "The cuts do not free a piece", piece);
        }
        // A cut may meet the piece only along its edges.
        List<Rectangle> boxes = piece.rectangles();
        for (Rectangle cut : cuts) {
            List<Span> edges = piece.edges().stream()
                    .filter(edge -> isInLine(cut, edge))
                    .map(CoveringCutCheck::extentOf)
                    .toList();
            for (Rectangle box : boxes) {
                if (box.touches(cut)) {
                    Span met = extentOf(cut).within(cut.length().isZero() ? box.y() : box.x());
                    require(met.without(edges).isEmpty(), "A cut runs through a piece", cut);
                }
            }
        }
    }

    private static void checkEdgeToEdge(Rectangle whole, List<Rectangle> cuts) {
        List<Rectangle> sheets = new ArrayList<>(List.of(whole));
        for (Rectangle cut : cuts) {
            Optional<Rectangle> parted = sheets.stream()
                    .filter(sheet -> (sheet.x().overlaps(cut.x()) && sheet.y().overlaps(cut.y())))
                    .findFirst()
                    .filter(sheet -> extentOf(cut).equals(cut.length().isZero() ? sheet.y() : sheet.x()));
            require(parted.isPresent(), "A cut does not run from edge to edge", cut);
            Rectangle sheet = parted.orElseThrow();
            sheets.remove(sheet);
            sheets.add(Rectangle.around(
                    List.of(sheet.lowCorner(), new Point(cut.x().to(), cut.y().to()))));
            sheets.add(Rectangle.around(
                    List.of(cut.lowCorner(), new Point(sheet.x().to(), sheet.y().to()))));
        }
    }

    private static boolean canBeParted(List<Rectangle> boxes) {
        for (Function<Rectangle, Span> side : List.<Function<Rectangle, Span>>of(Rectangle::x, Rectangle::y)) {
            for (Rectangle box : boxes) {
                Length line = side.apply(box).to();
                List<Rectangle> before = boxes.stream()
                        .filter(other -> !side.apply(other).to().exceeds(line))
                        .toList();
                List<Rectangle> after = boxes.stream()
                        .filter(other -> !line.exceeds(side.apply(other).from()))
                        .toList();
                if (!after.isEmpty() && before.size() + after.size() == boxes.size()) {
                    return canBeParted(before) && canBeParted(after);
                }
            }
        }
        return boxes.size() == 1;
    }

    private static boolean isInLine(Rectangle one, Rectangle other) {
        return one.length().isZero() ? one.x().equals(other.x()) : one.y().equals(other.y());
    }

    private static Span extentOf(Rectangle line) {
        return line.length().isZero() ? line.y() : line.x();
    }
}
