package com.rollquote.model.plan;

import com.rollquote.model.geometry.Point;
import java.util.List;

/**
 * The cheapest way found to lay the floors.
 *
 * @param options the others that nothing found beats on both seams and cost, from the fewest seams up
 */
public record FloorPlan(Laying chosen, List<Laying> options) implements Plan {
    public FloorPlan {
        options = List.copyOf(options);
    }

    /** All rooms and stairs from one product. */
    public record Laying(int product, List<LaidPiece> placements, List<Seam> seams) {
        public Laying {
            placements = List.copyOf(placements);
            seams = List.copyOf(seams);
        }

        public PiecePlan cutting() {
            return LaidPiece.cutting(product, placements);
        }
    }

    /** A straight join, in its room's own coordinates. */
    public record Seam(int room, Point from, Point to) {}
}
