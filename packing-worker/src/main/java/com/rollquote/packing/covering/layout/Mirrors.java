package com.rollquote.packing.covering.layout;

import com.rollquote.model.geometry.Rectangle;
import com.rollquote.model.geometry.Region;
import com.rollquote.model.length.Span;
import com.rollquote.model.plan.CoveringPlan.Symmetry;
import java.util.List;
import java.util.stream.Stream;

/** The images of parts of a floor under a symmetry of its bounds. */
record Mirrors(Symmetry symmetry, Rectangle bounds) {
    /** The part itself, and each of its other images once. */
    List<Region> orbit(Region part) {
        Stream<Region> images = switch (symmetry) {
            case BOTH_MIRRORS -> Stream.of(image(part, true, false), image(part, false, true), image(part, true, true));
            case MIRROR_X -> Stream.of(image(part, true, false));
            case MIRROR_Y -> Stream.of(image(part, false, true));
            case HALF_TURN -> Stream.of(image(part, true, true));
            case NONE -> Stream.empty();
        };
        return Stream.concat(Stream.of(part), images).distinct().toList();
    }

    boolean keep(List<Region> parts) {
        return parts.stream().allMatch(part -> parts.containsAll(orbit(part)));
    }

    private Region image(Region part, boolean inX, boolean inY) {
        return Region.of(part.rectangles().stream()
                .map(box -> new Rectangle(
                        inX ? reversed(box.x(), bounds.x()) : box.x(), inY ? reversed(box.y(), bounds.y()) : box.y()))
                .toList());
    }

    private static Span reversed(Span span, Span whole) {
        return Span.starting(whole.from().plus(whole.to()).minus(span.to()), span.length());
    }
}
