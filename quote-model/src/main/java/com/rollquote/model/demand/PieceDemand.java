package com.rollquote.model.demand;

import com.rollquote.model.request.Kind;
import com.rollquote.model.request.RigidPiece;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The pieces to lay on each product that can serve.
 *
 * @param assumptions sentences for the customer
 */
public record PieceDemand(List<Alternative> alternatives, List<String> assumptions) implements Demand {
    public PieceDemand {
        alternatives = List.copyOf(alternatives);
        assumptions = List.copyOf(assumptions);
    }

    /** One product, with an entry for each of the request's pieces. Its bands are cut as it gives them. */
    public record Alternative(int product, List<Leeway> pieces) {
        public Alternative {
            pieces = List.copyOf(pieces);
        }
    }

    /**
     * How a piece may lie on a product.
     *
     * @param turns indexes into {@link RigidPiece#turnsOn}, without those that repeat a shape
     * @param pile a number that pieces share if they must all take the turn at the same place in their lists
     */
    public record Leeway(List<Integer> turns, @Nullable Integer pile) {
        public Leeway {
            turns = List.copyOf(turns);
        }
    }

    @Override
    public Worker worker() {
        return Worker.of(Kind.PIECES);
    }
}
