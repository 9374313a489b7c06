package com.rollquote.packing.flooring.problem;

import com.rollquote.packing.problem.Roll;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The plans of one house that nothing known beats on both seams and length, and the bounds on them. A question about it
 * has a cap on the seams, which may be {@link #ANY_SEAMS}. Safe for any thread.
 */
public final class Front {
    public static final int ANY_SEAMS = Integer.MAX_VALUE;

    private final House house;
    private final Runnable listener;
    private volatile Known known;

    /**
     * What a search has found.
     *
     * @param plans from the fewest seams to the least length
     * @param bounds by cap, a length that no plan within it beats
     */
    public record Known(List<Fitting> plans, Map<Integer, Long> bounds) {
        public static final Known NOTHING = new Known(List.of(), Map.of());

        public Known {
            plans = List.copyOf(plans);
            bounds = Map.copyOf(bounds);
        }
    }

    /** The listener is run after each change, on the thread that made it. */
    public Front(House house, Known start, Runnable listener) {
        this.house = house;
        this.known = start;
        this.listener = listener;
    }

    public House house() {
        return house;
    }

    public Known known() {
        return known;
    }

    public @Nullable Fitting best(int cap) {
        List<Fitting> plans = known.plans();
        for (int index = plans.size() - 1; index >= 0; index--) {
            if (plans.get(index).seams() <= cap) {
                return plans.get(index);
            }
        }
        return null;
    }

    /** The greatest length that would be an improvement. */
    public long target(int cap) {
        Fitting best = best(cap);
        return best == null ? Roll.ENDLESS : best.length() - 1;
    }

    /** A bound holds for every stricter cap too. */
    public long lowerBound(int cap) {
        long bound = 0;
        for (Map.Entry<Integer, Long> entry : known.bounds().entrySet()) {
            bound = entry.getKey() >= cap ? Math.max(bound, entry.getValue()) : bound;
        }
        return bound;
    }

    public boolean isSettled(int cap) {
        return target(cap) < lowerBound(cap);
    }

    /** Keeps a valid plan, unless a known one is as good. */
    public void offer(Fitting plan) {
        synchronized (this) {
            if (plan.length() > target(plan.seams())) {
                return;
            }
            Stream<Fitting> unbeaten = known.plans().stream()
                    .filter(other -> other.seams() < plan.seams() || other.length() < plan.length());
            known = new Known(
                    Stream.concat(unbeaten, Stream.of(plan))
                            .sorted(Comparator.comparingInt(Fitting::seams))
                            .toList(),
                    known.bounds());
        }
        listener.run();
    }

    public void raiseBound(int cap, long bound) {
        synchronized (this) {
            if (bound <= lowerBound(cap)) {
                return;
            }
            Map<Integer, Long> bounds = new HashMap<>(known.bounds());
            bounds.put(cap, bound);
            known = new Known(known.plans(), bounds);
        }
        listener.run();
    }
}
