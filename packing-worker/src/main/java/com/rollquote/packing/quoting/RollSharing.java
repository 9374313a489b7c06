package com.rollquote.packing.quoting;

import com.rollquote.packing.problem.Packing;
import com.rollquote.packing.problem.PackingProblem;
import com.rollquote.packing.problem.Placement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/**
 * The solver minds only the length, but a customer may pay by the roll. So a plan is parted wherever a straight cut across
 * meets no piece, and the sections are shared out again, each roll as full as a short search can make it.
 */
final class RollSharing {
    private static final int TRIES_PER_ROLL = 2_000;

    private record Section(List<Placement> placements, long from, long length) {}

    private final List<Section> unplaced;
    private List<Integer> fullest = List.of();
    private long leastRoom;
    private int triesLeft;

    private RollSharing(List<Section> sections) {
        unplaced = new ArrayList<>(sections);
        unplaced.sort(Comparator.comparingLong(Section::length).reversed());
    }

    /** The same pieces on as much length, and on fewer rolls if that was found. */
    static List<Placement> onFewRolls(PackingProblem problem, Packing packing) {
        long full = problem.roll().breakLength();
        int rolls = Packing.rollLengths(problem, packing.placements()).length;
        if ((rolls - 1) * full < packing.length()) {
            return packing.placements();
        }
        RollSharing sharing = new RollSharing(sectionsOf(problem, packing));
        List<Placement> shared = new ArrayList<>();
        int roll = 0;
        while (!sharing.unplaced.isEmpty()) {
            shared.addAll(sharing.fill(roll++, full));
        }
        return roll < rolls ? shared : packing.placements();
    }

    private static List<Section> sectionsOf(PackingProblem problem, Packing packing) {
        List<Placement> inOrder = packing.placements().stream()
                .sorted(Comparator.comparingInt(Placement::roll).thenComparingLong(Placement::x))
                .toList();
        List<Section> sections = new ArrayList<>();
        int first = 0;
        long end = 0;
        for (int next = 1; next <= inOrder.size(); next++) {
            Placement last = inOrder.get(next - 1);
            end = Math.max(end, last.x() + problem.shapeOf(last).length());
            if (next == inOrder.size()
                    || inOrder.get(next).roll() != last.roll()
                    || inOrder.get(next).x() >= end) {
                long from = inOrder.get(first).x();
                sections.add(new Section(inOrder.subList(first, next), from, end - from));
                first = next;
                end = 0;
            }
        }
        return sections;
    }

    /** The longest section that is left goes on the roll, with whichever others leave the least room. */
    private List<Placement> fill(int roll, long full) {
        leastRoom = Long.MAX_VALUE;
        triesLeft = TRIES_PER_ROLL;
        extend(new ArrayDeque<>(List.of(0)), full - unplaced.get(0).length());
        List<Placement> placements = new ArrayList<>();
        long used = 0;
        for (int index : fullest) {
            Section section = unplaced.remove(index);
            for (Placement placed : section.placements()) {
                placements.add(placed.at(roll, used + placed.x() - section.from(), placed.y()));
            }
            used += section.length();
        }
        return placements;
    }

    /** Holds the chosen indexes from the highest down, the order in which they can be removed. */
    private void extend(Deque<Integer> chosen, long room) {
        if (room < leastRoom) {
            leastRoom = room;
            fullest = List.copyOf(chosen);
        }
        long tried = 0;
        for (int next = chosen.getFirst() + 1; next < unplaced.size() && leastRoom > 0 && triesLeft > 0; next++) {
            long length = unplaced.get(next).length();
            if (length <= room && length != tried) {
                tried = length;
                triesLeft--;
                chosen.push(next);
                extend(chosen, room - length);
                chosen.pop();
            }
        }
    }
}
