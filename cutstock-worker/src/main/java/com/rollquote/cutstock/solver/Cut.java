package com.rollquote.cutstock.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What one roll yields. Two cuts are equal when they yield the same strips, in whatever order. Leaving strips out of
 * a cut never makes it invalid.
 */
final class Cut {
    /** Strips of one kind that follow each other. */
    record Run(int kind, long times) {}

    private final List<Run> runs;
    private final int[] kinds;
    private final long[] counts;
    private final long strips;

    Cut(List<Run> runs) {
        this.runs = List.copyOf(runs);
        Run[] sorted = runs.toArray(Run[]::new);
        Arrays.sort(sorted, Comparator.comparingInt(Run::kind));
        int[] distinct = new int[sorted.length];
        long[] totals = new long[sorted.length];
        int size = 0;
        long sum = 0;
        for (Run run : sorted) {
            if (size == 0 || distinct[size - 1] != run.kind()) {
                distinct[size++] = run.kind();
            }
            totals[size - 1] += run.times();
            sum += run.times();
        }
        kinds = Arrays.copyOf(distinct, size);
        counts = Arrays.copyOf(totals, size);
        strips = sum;
    }

    static Cut ofSequence(int[] sequence) {
        List<Run> runs = new ArrayList<>();
        int from = 0;
        for (int to = 1; to <= sequence.length; to++) {
            if (to == sequence.length || sequence[to] != sequence[from]) {
                runs.add(new Run(sequence[from], to - from));
                from = to;
            }
        }
        return new Cut(runs);
    }

    Cut followedBy(int kind) {
        List<Run> longer = new ArrayList<>(runs);
        boolean continues = !runs.isEmpty() && runs.get(runs.size() - 1).kind() == kind;
        longer.add(new Run(kind, continues ? longer.remove(runs.size() - 1).times() + 1 : 1));
        return new Cut(longer);
    }

    List<Run> runs() {
        return runs;
    }

    /** The number of different kinds, which {@link #kind} and {@link #count} list in ascending order. */
    int size() {
        return kinds.length;
    }

    int kind(int index) {
        return kinds[index];
    }

    long count(int index) {
        return counts[index];
    }

    long strips() {
        return strips;
    }

    long worth(long[] prices) {
        long worth = 0;
        for (int i = 0; i < kinds.length; i++) {
            worth += prices[kinds[i]] * counts[i];
        }
        return worth;
    }

    /** How many rolls can be cut this way before some strip is surplus. */
    long timesWithin(long[] demand) {
        long times = Long.MAX_VALUE;
        for (int i = 0; i < kinds.length; i++) {
            times = Math.min(times, demand[kinds[i]] / counts[i]);
        }
        return times;
    }

    boolean isWithin(long[] demand) {
        for (int i = 0; i < kinds.length; i++) {
            if (counts[i] > demand[kinds[i]]) {
                return false;
            }
        }
        return true;
    }

    boolean isPartOf(Cut whole) {
        int at = 0;
        for (int i = 0; i < kinds.length; i++) {
            while (at < whole.kinds.length && whole.kinds[at] < kinds[i]) {
                at++;
            }
            if (at == whole.kinds.length || whole.kinds[at] != kinds[i] || whole.counts[at] < counts[i]) {
                return false;
            }
        }
        return true;
    }

    /** This cut less the strips that the demand has no use for. */
    Cut clippedTo(long[] demand) {
        if (isWithin(demand)) {
            return this;
        }
        long[] taken = new long[kinds.length];
        List<Run> kept = new ArrayList<>();
        for (Run run : runs) {
            int index = Arrays.binarySearch(kinds, run.kind());
            long times = Math.min(run.times(), demand[run.kind()] - taken[index]);
            if (times > 0) {
                taken[index] += times;
                kept.add(new Run(run.kind(), times));
            }
        }
        return new Cut(kept);
    }

    Map<Integer, Long> counts() {
        Map<Integer, Long> byKind = new TreeMap<>();
        runs.forEach(run -> byKind.merge(run.kind(), run.times(), Long::sum));
        return byKind;
    }

    /** The strips that both have, in no useful order. */
    Cut sharedWith(Cut other) {
        return without(without(other));
    }

    /** The strips that this has more than the other, in no useful order. */
    Cut without(Cut other) {
        Map<Integer, Long> left = counts();
        other.runs.forEach(run ->
                left.computeIfPresent(run.kind(), (kind, count) -> count > run.times() ? count - run.times() : null));
        return new Cut(left.entrySet().stream()
                .map(entry -> new Run(entry.getKey(), entry.getValue()))
                .toList());
    }

    void addTo(long[] demand, long times) {
        subtractFrom(demand, -times);
    }

    /** Lowers the demand by what these rolls yield, but not below zero. */
    void subtractFrom(long[] demand, long rolls) {
        for (int i = 0; i < kinds.length; i++) {
            demand[kinds[i]] = Math.max(0, demand[kinds[i]] - rolls * counts[i]);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Cut cut && Arrays.equals(kinds, cut.kinds) && Arrays.equals(counts, cut.counts);
    }

    @Override
    public int hashCode() {
        return 961 * Arrays.hashCode(kinds) + Arrays.hashCode(counts);
    }
}
