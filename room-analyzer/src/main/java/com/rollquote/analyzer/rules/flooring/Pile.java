package com.rollquote.analyzer.rules.flooring;

import com.rollquote.model.request.FloorRoom;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The rooms that take one rotation, with what they offer in each. A room in no pile group is a pile by itself.
 *
 * @param rooms their indexes in the request
 */
record Pile(List<Integer> rooms, List<Direction> directions) {
    /** For each of the rooms, its layouts in one rotation. */
    record Direction(List<List<Offer>> offers) {
        int fewestPieces() {
            return offers.stream().mapToInt(Direction::fewestPieces).sum();
        }

        /** With each room in at most this many pieces more than it must have. */
        Direction withExtraPieces(int extra) {
            return new Direction(offers.stream()
                    .map(ofRoom -> {
                        int most = fewestPieces(ofRoom) + extra;
                        return ofRoom.stream()
                                .filter(offer -> offer.fewestPieces() <= most)
                                .map(offer -> offer.inAtMost(most))
                                .toList();
                    })
                    .toList());
        }

        private static int fewestPieces(List<Offer> ofRoom) {
            return ofRoom.stream().mapToInt(Offer::fewestPieces).min().orElseThrow();
        }
    }

    /** The rooms' indexes, pile by pile. */
    static List<List<Integer>> group(List<FloorRoom> rooms) {
        Map<Object, List<Integer>> piles = new LinkedHashMap<>();
        for (int index = 0; index < rooms.size(); index++) {
            String group = rooms.get(index).pileGroup();
            piles.computeIfAbsent(group == null ? Integer.valueOf(index) : group, first -> new ArrayList<>())
                    .add(index);
        }
        return List.copyOf(piles.values());
    }

    List<Offer> offersOf(int member) {
        return directions.stream()
                .flatMap(direction -> direction.offers().get(member).stream())
                .toList();
    }

    boolean tiesRotations() {
        return rooms.size() > 1 && directions.size() > 1;
    }

    int mostPieces() {
        return IntStream.range(0, rooms.size())
                .map(member -> offersOf(member).stream()
                        .mapToInt(Offer::mostPieces)
                        .max()
                        .orElseThrow())
                .sum();
    }

    Pile withExtraPieces(int extra) {
        return new Pile(
                rooms,
                directions.stream()
                        .map(direction -> direction.withExtraPieces(extra))
                        .toList());
    }

    Pile inDirectionOfFewestPieces() {
        return new Pile(rooms, List.of(Collections.min(directions, Comparator.comparingInt(Direction::fewestPieces))));
    }
}
