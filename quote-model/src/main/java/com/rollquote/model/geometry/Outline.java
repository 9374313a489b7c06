package com.rollquote.model.geometry;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A closed shape, as its corners in order. */
public record Outline(@JsonValue List<Point> corners) {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public Outline {
        corners = List.copyOf(corners);
    }

    /** From the origin, with its length along x. */
    public static Outline rectangle(Length length, Length width) {
        Length zero = Length.ZERO;
        return new Outline(List.of(
                new Point(zero, zero), new Point(length, zero), new Point(length, width), new Point(zero, width)));
    }

    public Rectangle bounds() {
        return Rectangle.around(corners);
    }

    public Outline movedBy(Point shift) {
        return new Outline(corners.stream().map(corner -> corner.plus(shift)).toList());
    }

    public Outline turnedBy(Rotation rotation) {
        return new Outline(
                corners.stream().map(corner -> corner.turnedBy(rotation)).toList());
    }

    /** Turned, and then moved so that its bounds start at the origin. */
    public Outline laidAt(Rotation rotation) {
        Outline turned = turnedBy(rotation);
        return turned.movedBy(turned.bounds().lowCorner().turnedBy(Rotation.HALF));
    }

    /** In square nanometres. */
    public BigDecimal area() {
        BigDecimal twice = BigDecimal.ZERO;
        for (int index = 0; index < corners.size(); index++) {
            Point from = corners.get(index);
            Point to = corners.get((index + 1) % corners.size());
            twice = twice.add(from.x()
                    .minus(to.x())
                    .toDecimal()
                    .multiply(from.y().plus(to.y()).toDecimal()));
        }
        return twice.abs().divide(BigDecimal.valueOf(2));
    }

    /** The bounds of each edge; the first starts at the first corner. */
    public List<Rectangle> edges() {
        return IntStream.range(0, corners.size())
                .mapToObj(index ->
                        Rectangle.around(List.of(corners.get(index), corners.get((index + 1) % corners.size()))))
                .toList();
    }

    /**
     * A rectilinear outline as few rectangles that do not overlap. Equal shapes give equal rectangles, however their corners
     * are listed.
     */
    public List<Rectangle> rectangles() {
        List<Rectangle> along = slabs();
        List<Rectangle> across =
                new Outline(corners.stream().map(Point::transposed).toList()).slabs();
        return across.size() < along.size()
                ? across.stream().map(Rectangle::transposed).toList()
                : along;
    }

    /** Cuts across at every corner, and joins again the slabs that go on unchanged. */
    private List<Rectangle> slabs() {
        List<Length> cuts = corners.stream().map(Point::x).distinct().sorted().toList();
        List<Rectangle> edges = edges();
        List<Rectangle> slabs = new ArrayList<>();
        Map<Span, Integer> latestByWidth = new HashMap<>();
        for (int cut = 1; cut < cuts.size(); cut++) {
            Span x = new Span(cuts.get(cut - 1), cuts.get(cut));
            List<Length> crossings = edges.stream()
                    .filter(edge -> edge.x().contains(x))
                    .map(edge -> edge.y().from())
                    .sorted()
                    .toList();
            for (int crossing = 1; crossing < crossings.size(); crossing += 2) {
                Span y = new Span(crossings.get(crossing - 1), crossings.get(crossing));
                Integer latest = latestByWidth.get(y);
                if (latest != null && slabs.get(latest).x().to().equals(x.from())) {
                    slabs.set(
                            latest, new Rectangle(new Span(slabs.get(latest).x().from(), x.to()), y));
                } else {
                    latestByWidth.put(y, slabs.size());
                    slabs.add(new Rectangle(x, y));
                }
            }
        }
        return slabs;
    }
}
