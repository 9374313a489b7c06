package com.rollquote.model.request;

import com.rollquote.model.geometry.Outline;
import com.rollquote.model.geometry.Rotation;
import com.rollquote.model.length.Length;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Equal pieces that are cut whole.
 *
 * @param source its place in the request, as in {@code pieces/3}
 * @param pileGroup pieces that share one all take the same rotation
 * @param turns the ways in which it may lie
 * @param lastResorts other ways, which are open only on a roll that holds none of the turns
 */
public record RigidPiece(
        String source, int quantity, @Nullable String pileGroup, List<Turn> turns, List<Turn> lastResorts) {
    public RigidPiece {
        turns = List.copyOf(turns);
        lastResorts = List.copyOf(lastResorts);
    }

    public static RigidPiece of(
            String source, int quantity, @Nullable String pileGroup, Outline outline, List<Rotation> rotations) {
        return new RigidPiece(source, quantity, pileGroup, Turn.of(outline, rotations), List.of());
    }

    /**
     * The paper for a box. It goes round the two shorter sides, with the overlap to spare each way, and a box may lie either
     * way on the roll. Only a roll too small for that has the paper go another way round.
     */
    public static RigidPiece paperFor(String source, int quantity, List<Length> sides, Length overlap) {
        List<Length> sorted = sides.stream().sorted().toList();
        Length a = sorted.get(2);
        Length b = sorted.get(1);
        Length c = sorted.get(0);
        List<Turn> otherWays = Stream.concat(
                        paperRound(a, c, b, overlap).stream(), paperRound(a, b, c, overlap).stream())
                .toList();
        return new RigidPiece(source, quantity, null, paperRound(b, c, a, overlap), otherWays);
    }

    /** Those that fit the goods; none if it cannot be cut from them. */
    public List<Turn> turnsOn(RollGoods goods) {
        List<Turn> fitting = turns.stream().filter(goods::holds).toList();
        return fitting.isEmpty() ? lastResorts.stream().filter(goods::holds).toList() : fitting;
    }

    /** Each open end is folded over half the shorter of the two sides that the paper goes round. */
    private static List<Turn> paperRound(Length longer, Length shorter, Length between, Length overlap) {
        Outline paper = Outline.rectangle(
                longer.plus(shorter).times(2).plus(overlap),
                between.plus(shorter).plus(overlap));
        return Turn.of(paper, List.of(Rotation.NONE, Rotation.QUARTER));
    }
}
