package com.rollquote.model.demand;

import com.rollquote.model.geometry.Outline;
import com.rollquote.model.geometry.Rotation;
import com.rollquote.model.request.Kind;
import java.util.List;

/**
 * First coverings within the rules, at least one. The solver chooses the pieces of all others.
 *
 * @param assumptions sentences for the customer
 */
public record CoveringDemand(List<Alternative> alternatives, List<String> assumptions) implements Demand {
    public CoveringDemand {
        alternatives = List.copyOf(alternatives);
        assumptions = List.copyOf(assumptions);
    }

    /** One product, and pieces that tile the room. */
    public record Alternative(int product, List<Tile> tiles) {
        public Alternative {
            tiles = List.copyOf(tiles);
        }
    }

    /** A part of the floor, which fits the roll once it is turned. */
    public record Tile(Rotation rotation, Outline covers) {}

    @Override
    public Worker worker() {
        return Worker.of(Kind.COVERING);
    }
}
