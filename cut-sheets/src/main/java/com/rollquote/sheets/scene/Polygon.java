package com.rollquote.sheets.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A closed shape of a drawing. It has no corners once all of it has been clipped away. */
public record Polygon(List<Spot> corners) {
    /** The part between two upright lines. */
    public Polygon between(double left, double right) {
        return where(spot -> spot.x() - left).where(spot -> right - spot.x());
    }

    /** The part where a linear function is not negative, by Sutherland and Hodgman's method. */
    public Polygon where(ToDoubleFunction<Spot> depth) {
        List<Spot> kept = new ArrayList<>();
        for (int index = 0; index < corners.size(); index++) {
            Spot from = corners.get(index);
            Spot to = after(index);
            double fromDepth = depth.applyAsDouble(from);
            double toDepth = depth.applyAsDouble(to);
            if (fromDepth >= 0) {
                kept.add(from);
            }
            if (fromDepth * toDepth < 0) {
                kept.add(from.towards(to, fromDepth / (fromDepth - toDepth)));
            }
        }
        return new Polygon(kept);
    }

    /** The corner that follows the one at this index. */
    public Spot after(int index) {
        return corners.get((index + 1) % corners.size());
    }

    public boolean contains(Spot spot) {
        boolean inside = false;
        for (int index = 0; index < corners.size(); index++) {
            Spot from = corners.get(index);
            Spot to = after(index);
            if ((from.y() > spot.y()) != (to.y() > spot.y())) {
                inside ^= spot.x()
                        < from.towards(to, (spot.y() - from.y()) / (to.y() - from.y()))
                                .x();
            }
        }
        return inside;
    }

    /** Whether all four of its corners are inside. */
    public boolean holds(Box box) {
        return box.corners().stream().allMatch(this::contains);
    }

    /** Whether none of its corners is inside. */
    public boolean isClearOf(Box box) {
        return box.corners().stream().noneMatch(this::contains);
    }
}
