package com.rollquote.model.geometry;

import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A union of rectangles. Regions of the same points are equal, however they were put together. */
public final class Region {
    /** A stretch of x over which the region does not change, with what it holds of y: in order, and apart. */
    record Slab(Span x, List<Span> ys) {}

    private final List<Slab> slabs;

    private Region(List<Slab> slabs) {
        this.slabs = slabs;
    }

    /** The rectangles may overlap. Those of no area add nothing. */
    public static Region of(Collection<Rectangle> rectangles) {
        List<Rectangle> waiting = new ArrayList<>(rectangles);
        waiting.removeIf(box -> !box.length().isPositive() || !box.width().isPositive());
        waiting.sort(Comparator.comparing(box -> box.x().from()));
        NavigableSet<Length> cuts = new TreeSet<>();
        for (Rectangle box : waiting) {
            cuts.add(box.x().from());
            cuts.add(box.x().to());
        }
        List<Slab> slabs = new ArrayList<>();
        List<Rectangle> crossing = new ArrayList<>();
        int next = 0;
        while (cuts.size() > 1) {
            Span x = new Span(cuts.pollFirst(), cuts.first());
            crossing.removeIf(box -> !box.x().to().exceeds(x.from()));
            for (; next < waiting.size() && waiting.get(next).x().from().equals(x.from()); next++) {
                crossing.add(waiting.get(next));
            }
            append(slabs, x, joined(crossing));
        }
        return new Region(slabs);
    }

    /** What a rectilinear outline encloses. */
    public static Region inside(Outline outline) {
        return of(outline.rectangles());
    }

    public boolean isEmpty() {
        return slabs.isEmpty();
    }

    /** Of a region that is not empty. */
    public Rectangle bounds() {
        Length low = slabs.get(0).ys().get(0).from();
        Length high = low;
        for (Slab slab : slabs) {
            low = Length.min(low, slab.ys().get(0).from());
            high = Length.max(high, slab.ys().get(slab.ys().size() - 1).to());
        }
        return new Rectangle(
                new Span(
                        slabs.get(0).x().from(), slabs.get(slabs.size() - 1).x().to()),
                new Span(low, high));
    }

    /** The region cut across wherever it changes, in order of x and then of y. They do not overlap. */
    public List<Rectangle> rectangles() {
        List<Rectangle> rectangles = new ArrayList<>();
        slabs.forEach(slab -> slab.ys().forEach(y -> rectangles.add(new Rectangle(slab.x(), y))));
        return rectangles;
    }

    public boolean contains(Rectangle box) {
        Length reached = box.x().from();
        for (Slab slab : slabs) {
            if (slab.x().overlaps(box.x())) {
                if (slab.x().from().exceeds(reached) || slab.ys().stream().noneMatch(y -> y.contains(box.y()))) {
                    return false;
                }
                reached = slab.x().to();
            }
        }
        return !box.x().to().exceeds(reached);
    }

    public boolean contains(Region other) {
        return other.rectangles().stream().allMatch(this::contains);
    }

    public Region movedBy(Point shift) {
        return mapped(box -> new Rectangle(box.x().shiftedBy(shift.x()), box.y().shiftedBy(shift.y())));
    }

    /** With the margin added on every side, and square corners. Gaps of up to twice the margin close. */
    public Region grownBy(Length margin) {
        return mapped(box -> new Rectangle(grown(box.x(), margin), grown(box.y(), margin)));
    }

    /** The part that lies in the window. */
    public Region within(Rectangle window) {
        return mapped(box -> new Rectangle(box.x().within(window.x()), box.y().within(window.y())));
    }

    public Region turnedBy(Rotation rotation) {
        return mapped(box -> box.turnedBy(rotation));
    }

    public Region intersection(Region other) {
        List<Rectangle> common = new ArrayList<>();
        List<Rectangle> windows = other.rectangles();
        for (Rectangle box : rectangles()) {
            for (Rectangle window : windows) {
                if (box.x().overlaps(window.x()) && box.y().overlaps(window.y())) {
                    common.add(new Rectangle(box.x().within(window.x()), box.y().within(window.y())));
                }
            }
        }
        return of(common);
    }

    public Region minus(Region other) {
        List<Rectangle> left = rectangles();
        for (Rectangle hole : other.rectangles()) {
            List<Rectangle> around = new ArrayList<>();
            left.forEach(box -> box.addOutside(hole, around));
            left = around;
        }
        return of(left);
    }

    /** The parts that hang together, in order of x. Those that meet only at a corner are apart. */
    public List<Region> parts() {
        List<Rectangle> unreached = rectangles();
        List<Region> parts = new ArrayList<>();
        while (!unreached.isEmpty()) {
            List<Rectangle> part = new ArrayList<>(List.of(unreached.remove(0)));
            for (int index = 0; index < part.size(); index++) {
                Rectangle reached = part.get(index);
                unreached.removeIf(
                        box -> box.x().touches(reached.x()) && box.y().overlaps(reached.y()) && part.add(box));
            }
            parts.add(of(part));
        }
        return parts;
    }

    /**
     * The simple outline round a region of one part, counter-clockwise from the lowest of its leftmost corners. Holes are
     * filled, and so are those that open only at a point.
     */
    public Outline outline() {
        return Border.around(slabs);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Region region && slabs.equals(region.slabs);
    }

    @Override
    public int hashCode() {
        return slabs.hashCode();
    }

    @Override
    public String toString() {
        return rectangles().toString();
    }

    private Region mapped(UnaryOperator<Rectangle> change) {
        List<Rectangle> rectangles = rectangles();
        rectangles.replaceAll(change);
        return of(rectangles);
    }

    private static Span grown(Span span, Length margin) {
        return new Span(span.from().minus(margin), span.to().plus(margin));
    }

    private static void append(List<Slab> slabs, Span x, List<Span> ys) {
        Slab last = slabs.isEmpty() ? null : slabs.get(slabs.size() - 1);
        if (last != null && last.x().to().equals(x.from()) && last.ys().equals(ys)) {
            slabs.set(slabs.size() - 1, new Slab(new Span(last.x().from(), x.to()), ys));
        } else if (!ys.isEmpty()) {
            slabs.add(new Slab(x, ys));
        }
    }

    private static List<Span> joined(List<Rectangle> crossing) {
        crossing.sort(Comparator.comparing(box -> box.y().from()));
        List<Span> ys = new ArrayList<>();
        for (Rectangle box : crossing) {
            int last = ys.size() - 1;
            if (last >= 0 && ys.get(last).touches(box.y())) {
                ys.set(
                        last,
                        new Span(
                                ys.get(last).from(),
                                Length.max(ys.get(last).to(), box.y().to())));
            } else {
                ys.add(box.y());
            }
        }
        return ys;
    }
}
