package com.rollquote.packing.covering.search;

import com.rollquote.model.geometry.Point;
import com.rollquote.model.geometry.Rectangle;
import com.rollquote.model.geometry.Region;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** A connected part of the bare floor or of the material, with what the search asks of it again and again. */
final class Patch {
    private static final int[] SIDES = {-1, 1};

    /** A corner to lay from, and the quadrant in which the patch lies as seen from it. */
    record Anchor(Point at, int towardX, int towardY) {
        boolean facesLike(Anchor other) {
            return towardX == other.towardX && towardY == other.towardY;
        }
    }

    final Region region;
    final List<Rectangle> boxes;
    final Rectangle bounds;

    /** In square nanometres, and only for estimates. */
    final double area;

    private @Nullable List<Anchor> anchors;

    Patch(Region region) {
        this.region = region;
        boxes = region.rectangles();
        bounds = region.bounds();
        area = areaOf(boxes);
    }

    static double areaOf(List<Rectangle> boxes) {
        double area = 0;
        for (Rectangle box : boxes) {
            area += (double) box.length().nanometres() * (double) box.width().nanometres();
        }
        return area;
    }

    boolean isRectangle() {
        return boxes.size() == 1;
    }

    /** The outer corners, and those of the bounds. */
    List<Anchor> anchors() {
        if (anchors == null) {
            Set<Anchor> found = new LinkedHashSet<>();
            for (int towardX : SIDES) {
                for (int towardY : SIDES) {
                    found.add(cornerOf(bounds, -towardX, -towardY));
                    for (Rectangle box : boxes) {
                        Anchor corner = cornerOf(box, -towardX, -towardY);
                        if (!goesOnBehind(corner)) {
                            found.add(corner);
                        }
                    }
                }
            }
            anchors = List.copyOf(found);
        }
        return anchors;
    }

    /** Equal for patches of one shape wherever they lie, and, if they may turn, however they are turned. */
    long shapeHash(boolean mayTurn) {
        long[] hashes = new long[4];
        for (Rectangle box : boxes) {
            long right = step(box.x(), bounds.x().from());
            long left = -step(box.x(), bounds.x().to());
            long up = step(box.y(), bounds.y().from());
            long down = -step(box.y(), bounds.y().to());
            // Sums of products of differences do not depend on how the shape is cut into boxes.
            hashes[0] += right * across(box.y(), bounds.y().from());
            hashes[1] += down * across(box.x(), bounds.x().from());
            hashes[2] -= left * across(box.y(), bounds.y().to());
            hashes[3] -= up * across(box.x(), bounds.x().to());
        }
        return mix(mayTurn ? Math.min(Math.min(hashes[0], hashes[1]), Math.min(hashes[2], hashes[3])) : hashes[0]);
    }

    private static long step(Span span, Length origin) {
        return mix(distance(span.to(), origin)) - mix(distance(span.from(), origin));
    }

    private static long across(Span span, Length origin) {
        return mix(~distance(span.to(), origin)) - mix(~distance(span.from(), origin));
    }

    private static long distance(Length one, Length other) {
        return Math.abs(one.nanometres() - other.nanometres());
    }

    private static long mix(long value) {
        return new SplittableRandom(value).nextLong();
    }

    private static Anchor cornerOf(Rectangle box, int towardX, int towardY) {
        Point at = new Point(
                towardX > 0 ? box.x().from() : box.x().to(),
                towardY > 0 ? box.y().from() : box.y().to());
        return new Anchor(at, towardX, towardY);
    }

    /** Boxes are as wide in y as they can be, so only a neighbour in x can carry the patch on. */
    private boolean goesOnBehind(Anchor corner) {
        Span y = Span.starting(corner.at.y(), new Length(1)).shiftedBy(new Length(Math.min(0, corner.towardY)));
        for (Rectangle box : boxes) {
            if ((corner.towardX > 0 ? box.x().to() : box.x().from()).equals(corner.at.x())
                    && box.y().contains(y)) {
                return true;
            }
        }
        return false;
    }
}
