package com.rollquote.packing.flooring.problem;

import com.rollquote.packing.problem.Piece;
import com.rollquote.packing.problem.Roll;
import com.rollquote.packing.problem.Shape;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Kits to lay on the least length of one product.
 *
 * @param repeatLength 0 if there is no pattern along the roll
 * @param repeatWidth 0 if there is none across it
 */
public record House(Roll roll, long repeatLength, long repeatWidth, List<Kit> kits) {
    public House {
        kits = List.copyOf(kits);
    }

    public boolean isPatterned() {
        return repeatLength > 0 || repeatWidth > 0;
    }

    public Way wayOf(Cut cut) {
        return kits.get(cut.kit()).ways().get(cut.way());
    }

    public Shape shapeOf(Cut cut) {
        Way way = wayOf(cut);
        return cut.isPart()
                ? Objects.requireNonNull(way.splice()).shapeOf(cut.from(), cut.to())
                : way.patches().get(cut.patch()).shape();
    }

    public int mostCuts() {
        return kits.stream().mapToInt(Kit::mostCuts).sum();
    }

    /** The longest piece that fits any roll, wherever in the pattern the roll begins and the piece must. */
    public long longestMatched() {
        return roll.maxLength() - 2 * repeatLength;
    }

    /** The indexes of the kits that turn together: each pile, and each free kit by itself. */
    public List<List<Integer>> turningTogether() {
        return List.copyOf(IntStream.range(0, kits.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        kit -> kits.get(kit).pile() == Piece.FREE
                                ? -1 - kit
                                : kits.get(kit).pile(),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
    }

    /** The least that the ways of any plan add up to, by some measure. */
    public long least(ToLongFunction<Way> measure) {
        return turningTogether().stream()
                .mapToLong(group -> kits.get(group.get(0)).turns().stream()
                        .mapToLong(turn -> group.stream()
                                .mapToLong(kit -> kits.get(kit)
                                        .waysOf(turn)
                                        .mapToLong(measure)
                                        .min()
                                        .orElseThrow())
                                .sum())
                        .min()
                        .orElseThrow())
                .sum();
    }

    public int fewestSeams() {
        return (int) least(Way::seams);
    }

    /** Some kits, on a roll with no end. What they cannot fit in, the whole house cannot either. */
    public House relaxedTo(List<Kit> some) {
        return new House(Roll.endless(roll.width()), repeatLength, repeatWidth, some);
    }
}
