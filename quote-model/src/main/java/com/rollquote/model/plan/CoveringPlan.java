package com.rollquote.model.plan;

import com.rollquote.model.geometry.Point;
import com.rollquote.model.json.WireNamed;
import java.util.List;

/**
 * The coverings that nothing found beats on both pieces and cost.
 *
 * @param options from the fewest pieces to the least cost
 */
public record CoveringPlan(List<Option> options) implements Plan {
    public CoveringPlan {
        options = List.copyOf(options);
    }

    /** The option that the quote is for. */
    public Option cheapest() {
        return options.get(options.size() - 1);
    }

    /**
     * The room covered from one product.
     *
     * @param cuts in the order in which they are made
     * @param guillotine whether the pieces are rectangles, and every cut runs from edge to edge of what it parts
     */
    public record Option(
            int product, List<LaidPiece> placements, List<Cut> cuts, boolean guillotine, Symmetry symmetry) {
        public Option {
            placements = List.copyOf(placements);
            cuts = List.copyOf(cuts);
        }

        public PiecePlan cutting() {
            return LaidPiece.cutting(product, placements);
        }
    }

    /** A straight cut, in its roll's coordinates. */
    public record Cut(int roll, Point from, Point to) {}

    /** What leaves the pieces on the floor as they are, about the middle of the room's bounds. */
    public enum Symmetry implements WireNamed {
        /** Both mirrors, and so the half turn too. */
        BOTH_MIRRORS,
        /** The mirror that reverses x. */
        MIRROR_X,
        /** The mirror that reverses y. */
        MIRROR_Y,
        HALF_TURN,
        NONE
    }
}
