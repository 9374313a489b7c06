package com.rollquote.analyzer.rules.flooring;

import com.rollquote.model.demand.FloorDemand.Alternative;
import com.rollquote.model.demand.FloorDemand.Flight;
import com.rollquote.model.demand.FloorDemand.RoomChoice;
import com.rollquote.model.demand.RoomLayout;
import com.rollquote.model.length.Length;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * All of a request's rooms and stairs on one product.
 *
 * @param isCutBack whether choices were taken away to keep the limit of placed pieces
 */
record Job(int product, Roll roll, List<Pile> piles, List<Flight> stairs, boolean isCutBack) {
    int mostPieces() {
        return piles.stream().mapToInt(Pile::mostPieces).sum()
                + stairs.stream()
                        .mapToInt(flight -> flight.winders().size()
                                + (flight.straight() == null
                                        ? 0
                                        : flight.straight().maxPieces()))
                        .sum();
    }

    Alternative toAlternative(Length resolution) {
        Map<Integer, RoomChoice> rooms = new TreeMap<>();
        int tied = 0;
        for (Pile pile : piles) {
            Integer number = pile.tiesRotations() ? Integer.valueOf(tied++) : null;
            for (int member = 0; member < pile.rooms().size(); member++) {
                List<RoomLayout> layouts = pile.offersOf(member).stream()
                        .map(offer -> offer.toLayout(resolution, roll.rules().minPieceLength()))
                        .toList();
                rooms.put(pile.rooms().get(member), new RoomChoice(number, layouts));
            }
        }
        return new Alternative(product, roll.lane(), List.copyOf(rooms.values()), stairs);
    }
}
