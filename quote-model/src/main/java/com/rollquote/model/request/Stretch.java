package com.rollquote.model.request;

import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import java.util.List;

/** Neighbouring walls of one product that are hung in one go, with no new strip at their corners. */
public record Stretch(List<PlacedWall> walls) {
    public Stretch {
        walls = List.copyOf(walls);
    }

    public int product() {
        return walls.get(0).wall().product();
    }

    public Span along() {
        return new Span(
                walls.get(0).along().from(), walls.get(walls.size() - 1).along().to());
    }

    public long columns(Length rollWidth) {
        return along().length().ceilDiv(rollWidth);
    }

    /** A strip for each column, and one more wherever an opening may part a column in two. */
    long mostStrips(Length rollWidth) {
        return columns(rollWidth)
                + walls.stream()
                        .flatMap(placed -> placed.wall().measuredOpenings().stream())
                        .filter(opening -> opening.up().from().isPositive())
                        .mapToLong(opening -> opening.width().ceilDiv(rollWidth))
                        .sum();
    }
}
