package com.rollquote.packing.flooring.exact;

import com.rollquote.model.solving.StopSignal;
import com.rollquote.packing.board.Method;
import com.rollquote.packing.bounds.QuickBound;
import com.rollquote.packing.bounds.Relaxation;
import com.rollquote.packing.bounds.Slices;
import com.rollquote.packing.flooring.problem.Front;
import com.rollquote.packing.flooring.problem.House;
import com.rollquote.packing.flooring.problem.Kit;
import com.rollquote.packing.flooring.problem.Way;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Bounds a house by its slices, for each turn of its largest pile. Other piles count as free. */
public final class HouseBound implements Method {
    private final Front front;
    private final List<Slices> turns;
    private final List<Relaxation> relaxations = new ArrayList<>();
    private final long[] boundOfTurn;

    public HouseBound(Front front) {
        this.front = front;
        House house = front.house();
        List<Integer> pile = Collections.max(house.turningTogether(), Comparator.comparingInt(List::size));
        turns = house.kits().get(pile.get(0)).turns().stream()
                .map(turn -> slicesOf(house, Set.copyOf(pile), turn))
                .toList();
        boundOfTurn = new long[turns.size()];
    }

    /** What takes no time at all. */
    public static long plain(House house) {
        BigInteger width = BigInteger.valueOf(house.roll().width());
        long longest = house.kits().stream()
                .mapToLong(kit ->
                        kit.ways().stream().mapToLong(Way::leastReach).min().orElseThrow())
                .max()
                .orElseThrow();
        return Math.max(longest, house.least(way -> way.area().divide(width).longValueExact()));
    }

    @Override
    public void work(StopSignal stop) {
        while (relaxations.size() < turns.size() && !stop.isRaised()) {
            int turn = relaxations.size();
            raise(turn, QuickBound.of(turns.get(turn)));
            relaxations.add(new Relaxation(turns.get(turn), () -> boundOfTurn[turn], bound -> raise(turn, bound)));
        }
        for (int turn = 0; turn < relaxations.size(); turn++) {
            if (boundOfTurn[turn] <= front.target(Front.ANY_SEAMS)) {
                relaxations.get(turn).work(stop);
            }
        }
    }

    private void raise(int turn, long bound) {
        boundOfTurn[turn] = Math.max(boundOfTurn[turn], bound);
        front.raiseBound(Front.ANY_SEAMS, LongStream.of(boundOfTurn).min().orElseThrow());
    }

    private static Slices slicesOf(House house, Set<Integer> pile, int turn) {
        return new Slices(
                house.roll().width(),
                IntStream.range(0, house.kits().size())
                        .mapToObj(index -> {
                            Kit kit = house.kits().get(index);
                            List<Way> ways =
                                    pile.contains(index) ? kit.waysOf(turn).toList() : kit.ways();
                            return new Slices.Bundle(
                                    ways.stream()
                                            .map(Way::wholeShapes)
                                            .distinct()
                                            .toList(),
                                    ways.stream().mapToInt(Way::mostCuts).max().orElseThrow());
                        })
                        .toList());
    }
}
