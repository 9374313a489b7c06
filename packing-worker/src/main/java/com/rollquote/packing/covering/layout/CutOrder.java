package com.rollquote.packing.covering.layout;

import com.rollquote.model.geometry.Outline;
import com.rollquote.model.geometry.Point;
import com.rollquote.model.geometry.Rectangle;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import com.rollquote.model.plan.CoveringPlan.Cut;
import com.rollquote.model.plan.LaidPiece;
import com.rollquote.packing.covering.search.Axis;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Orders the cuts of a covering: each length off its roll, then from edge to edge wherever that is possible. */
public final class CutOrder {
    private final List<Cut> cuts = new ArrayList<>();
    private boolean isGuillotine = true;

    public CutOrder(List<LaidPiece> pieces, Length rollWidth) {
        Map<Integer, List<Outline>> rolls = new TreeMap<>();
        pieces.forEach(piece ->
                rolls.computeIfAbsent(piece.roll(), roll -> new ArrayList<>()).add(piece.outline()));
        rolls.forEach((roll, outlines) -> {
            Length end = Collections.max(
                    outlines.stream().map(outline -> outline.bounds().x().to()).toList());
            Rectangle sheet = Outline.rectangle(end, rollWidth).bounds();
            add(roll, new Rectangle(new Span(end, end), sheet.y()));
            part(roll, sheet, outlines);
        });
    }

    public List<Cut> cuts() {
        return List.copyOf(cuts);
    }

    /** Whether every piece is a rectangle and every cut runs from edge to edge. */
    public boolean isGuillotine() {
        return isGuillotine;
    }

    private void part(int roll, Rectangle sheet, List<Outline> pieces) {
        List<Rectangle> bounds = pieces.stream().map(Outline::bounds).toList();
        for (Axis axis : Axis.values()) {
            Span along = axis.along(sheet);
            Optional<Span> line = bounds.stream()
                    .flatMap(box ->
                            Stream.of(axis.along(box).from(), axis.along(box).to()))
                    .sorted()
                    .map(at -> new Span(at, at))
                    .filter(at -> along.overlaps(at)
                            && bounds.stream().noneMatch(box -> axis.along(box).overlaps(at)))
                    .findFirst();
            if (line.isPresent()) {
                Length at = line.get().from();
                add(roll, axis.box(line.get(), axis.across(sheet)));
                for (Span side : List.of(new Span(along.from(), at), new Span(at, along.to()))) {
                    Rectangle half = axis.box(side, axis.across(sheet));
                    part(
                            roll,
                            half,
                            pieces.stream()
                                    .filter(piece -> half.contains(piece.bounds()))
                                    .toList());
                }
                return;
            }
        }
        cutRound(roll, sheet, pieces);
    }

    /** Follows the outlines. Wherever it can, a cut starts from the sheet's edge or from an earlier cut. */
    private void cutRound(int roll, Rectangle sheet, List<Outline> pieces) {
        List<Rectangle> open = new ArrayList<>(sheet.outline().edges());
        List<Rectangle> waiting = joined(pieces.stream()
                .flatMap(piece -> piece.edges().stream())
                .filter(edge -> open.stream().noneMatch(border -> border.contains(edge)))
                .toList());
        isGuillotine &= waiting.isEmpty();
        while (!waiting.isEmpty()) {
            Rectangle next = waiting.stream()
                    .filter(line -> reaches(open, line.lowCorner()) || reaches(open, endOf(line)))
                    .findFirst()
                    .orElse(waiting.get(0));
            cuts.add(
                    reaches(open, next.lowCorner())
                            ? new Cut(roll, next.lowCorner(), endOf(next))
                            : new Cut(roll, endOf(next), next.lowCorner()));
            waiting.remove(next);
            open.add(next);
        }
    }

    /** Edges that share a line and touch become one cut. */
    private static List<Rectangle> joined(List<Rectangle> edges) {
        List<Rectangle> lines = new ArrayList<>();
        for (Rectangle edge : edges) {
            List<Rectangle> touching = lines.stream()
                    .filter(line -> line.touches(edge)
                            && line.length().isZero() == edge.length().isZero())
                    .toList();
            lines.removeAll(touching);
            lines.add(Rectangle.around(Stream.concat(touching.stream(), Stream.of(edge))
                    .flatMap(line -> Stream.of(line.lowCorner(), endOf(line)))
                    .toList()));
        }
        return lines;
    }

    private void add(int roll, Rectangle line) {
        cuts.add(new Cut(roll, line.lowCorner(), endOf(line)));
    }

    private static boolean reaches(List<Rectangle> lines, Point point) {
        Rectangle dot = Rectangle.around(List.of(point));
        return lines.stream().anyMatch(dot::touches);
    }

    private static Point endOf(Rectangle line) {
        return new Point(line.x().to(), line.y().to());
    }
}
