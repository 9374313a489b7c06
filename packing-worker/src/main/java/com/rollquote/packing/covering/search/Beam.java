package com.rollquote.packing.covering.search;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Predicate;

/** The most promising nodes of one depth, each set of shapes once. */
final class Beam {
    private record Entry(Node node, double estimate, long hash) {}

    private final int width;
    private final PriorityQueue<Entry> worstFirst =
            new PriorityQueue<>(Comparator.comparingDouble(Entry::estimate).reversed());
    private final Set<Long> held = new HashSet<>();
    private boolean hasDropped;

    Beam(int width) {
        this.width = width;
    }

    /** The test of the rules is dear, so it is put only to a node that would be kept. */
    void offer(Node node, double estimate, long hash, Predicate<Node> isAllowed) {
        if (held.contains(hash)) {
            return;
        }
        if (worstFirst.size() == width && worstFirst.element().estimate <= estimate) {
            hasDropped = true;
        } else if (isAllowed.test(node)) {
            worstFirst.add(new Entry(node, estimate, hash));
            held.add(hash);
            if (worstFirst.size() > width) {
                held.remove(worstFirst.remove().hash);
                hasDropped = true;
            }
        }
    }

    boolean hasDropped() {
        return hasDropped;
    }

    List<Node> bestFirst() {
        return worstFirst.stream()
                .sorted(Comparator.comparingDouble(Entry::estimate))
                .map(Entry::node)
                .toList();
    }
}
