package com.rollquote.packing.board;

import com.rollquote.packing.problem.Box;
import com.rollquote.packing.problem.Packing;
import com.rollquote.packing.problem.PackingProblem;
import com.rollquote.packing.problem.Placement;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Pushes every piece as far towards its roll's start as it can go without passing another, and joins short rolls. */
final class Compaction {
    /** Past this, comparing all pairs of boxes would cost more than the search can spare. */
    private static final int MOST_BOXES = 5_000;

    private Compaction() {}

    static Packing of(PackingProblem problem, List<Placement> placements) {
        Collection<List<Placement>> rolls = placements.stream()
                .sorted(Comparator.comparingLong(Placement::x))
                .collect(Collectors.groupingBy(Placement::roll, TreeMap::new, Collectors.toList()))
                .values();
        List<Long> used = new ArrayList<>();
        List<Placement> joined = new ArrayList<>();
        for (List<Placement> roll : rolls) {
            Packing pushed = Packing.of(problem, pushed(problem, roll));
            int host = 0;
            while (host < used.size()
                    && used.get(host) + pushed.length() > problem.roll().breakLength()) {
                host++;
            }
            if (host == used.size()) {
                used.add(0L);
            }
            for (Placement placement : pushed.placements()) {
                joined.add(placement.at(host, used.get(host) + placement.x(), placement.y()));
            }
            used.set(host, used.get(host) + pushed.length());
        }
        return Packing.of(problem, joined);
    }

    /** Longest paths over "lies ahead of". Pieces that interlock form cycles, so it takes passes until none moves. */
    private static List<Placement> pushed(PackingProblem problem, List<Placement> roll) {
        List<Box> boxes = new ArrayList<>();
        IntStream.Builder owners = IntStream.builder();
        for (int owner = 0; owner < roll.size(); owner++) {
            Placement placement = roll.get(owner);
            for (Box box : problem.shapeOf(placement).boxes()) {
                boxes.add(box.movedBy(placement.x(), placement.y()));
                owners.add(owner);
            }
        }
        if (boxes.size() > MOST_BOXES) {
            return roll;
        }
        long[] push = roll.stream().mapToLong(Placement::x).toArray();
        Box[] boxArray = boxes.toArray(Box[]::new);
        int[] ownerOf = owners.build().toArray();
        boolean changed = true;
        while (changed) {
            changed = limitPushes(boxArray, ownerOf, push);
        }
        return IntStream.range(0, roll.size())
                .mapToObj(owner -> roll.get(owner)
                        .at(
                                0,
                                roll.get(owner).x() - push[owner],
                                roll.get(owner).y()))
                .toList();
    }

    private static boolean limitPushes(Box[] boxes, int[] ownerOf, long[] push) {
        boolean changed = false;
        for (int behind = 0; behind < boxes.length; behind++) {
            Box box = boxes[behind];
            long most = push[ownerOf[behind]];
            for (int ahead = 0; ahead < boxes.length; ahead++) {
                Box other = boxes[ahead];
                if (other.x1() <= box.x0() && other.y0() < box.y1() && box.y0() < other.y1()) {
                    most = Math.min(most, box.x0() - other.x1() + push[ownerOf[ahead]]);
                }
            }
            changed |= most < push[ownerOf[behind]];
            push[ownerOf[behind]] = most;
        }
        return changed;
    }
}
