package com.rollquote.packing.flooring.problem;

import java.util.List;
import java.util.stream.Stream;

/**
 * A room, a stair or a winder, which is cut in one of its ways. Its pieces match in the pattern.
 *
 * @param pile {@link Piece#FREE}, or a number; kits of one pile offer the same turns, and all take one
 */
public record Kit(int pile, List<Way> ways) {
    public Kit {
        ways = List.copyOf(ways);
    }

    public List<Integer> turns() {
        return ways.stream().map(Way::turn).distinct().toList();
    }

    public Stream<Way> waysOf(int turn) {
        return ways.stream().filter(way -> way.turn() == turn);
    }

    public int mostCuts() {
        return ways.stream().mapToInt(Way::mostCuts).max().orElseThrow();
    }

    /** The area of its largest piece, roughly. Large ones set the structure of a plan. */
    public double bulk() {
        return ways.stream()
                .mapToDouble(way -> way.area().doubleValue()
                        / Math.max(way.patches().size(), way.patches().isEmpty() ? way.maxParts() : 1))
                .min()
                .orElseThrow();
    }
}
