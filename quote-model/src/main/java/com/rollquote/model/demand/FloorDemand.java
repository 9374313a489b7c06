package com.rollquote.model.demand;

import com.rollquote.model.geometry.Outline;
import com.rollquote.model.length.Span;
import com.rollquote.model.request.Band;
import com.rollquote.model.request.Kind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The ways to lay each room from each product that can serve.
 *
 * @param assumptions sentences for the customer
 */
public record FloorDemand(List<Alternative> alternatives, List<String> assumptions) implements Demand {
    public FloorDemand {
        alternatives = List.copyOf(alternatives);
        assumptions = List.copyOf(assumptions);
    }

    /**
     * One product, with an entry for each of the request's rooms and stairs.
     *
     * @param lane the part of the roll's width in which cuts may lie, so that no floor is covered from its edges
     */
    public record Alternative(int product, Span lane, List<RoomChoice> rooms, List<Flight> stairs) {
        public Alternative {
            rooms = List.copyOf(rooms);
            stairs = List.copyOf(stairs);
        }
    }

    /**
     * The layouts of one room, of which the solver takes one.
     *
     * @param pile a number that rooms share if they must take one rotation; they then offer the same rotations
     */
    public record RoomChoice(@Nullable Integer pile, List<RoomLayout> layouts) {
        public RoomChoice {
            layouts = List.copyOf(layouts);
        }
    }

    /**
     * A stair as it is cut.
     *
     * @param straight null if it has only winders
     * @param winders each as it lies on the roll, from the origin
     */
    public record Flight(@Nullable Band straight, List<Outline> winders) {
        public Flight {
            winders = List.copyOf(winders);
        }
    }

    @Override
    public Worker worker() {
        return Worker.of(Kind.FLOORING);
    }
}
