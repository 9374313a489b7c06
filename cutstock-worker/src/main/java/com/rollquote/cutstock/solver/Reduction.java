package com.rollquote.cutstock.solver;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** A problem restated as a demand for kinds of strip, and the way back to its items. */
final class Reduction {
    private final Scale scale;
    private final Geometry geometry;
    private final Map<Geometry.Kind, Integer> numbers = new HashMap<>();

    Reduction(Stock stock, List<Item> items) {
        List<Item> wanted = items.stream().filter(item -> item.quantity() > 0).toList();
        wanted.forEach(item -> requireFit(stock, item));
        scale = Scale.of(stock, wanted);
        List<Geometry.Kind> kinds = wanted.stream()
                .map(scale::kindOf)
                .distinct()
                .sorted(Comparator.comparingLong(Geometry.Kind::length).reversed())
                .toList();
        kinds.forEach(kind -> numbers.put(kind, numbers.size()));
        geometry = new Geometry(stock, scale, kinds);
    }

    Geometry geometry() {
        return geometry;
    }

    long[] demand(List<Item> items) {
        long[] demand = new long[geometry.kinds()];
        items.stream().filter(item -> item.quantity() > 0).forEach(item -> demand[kindOf(item)] += item.quantity());
        return demand;
    }

    Cut strips(List<Item> items) {
        return new Cut(items.stream()
                .filter(item -> item.quantity() > 0)
                .map(item -> new Cut.Run(kindOf(item), item.quantity()))
                .toList());
    }

    /** Hands the lots' strips out to the items and drops the surplus. */
    List<CuttingPlan.Batch> batches(List<Lot> lots, List<Item> items) {
        List<Deque<Integer>> waiting = Stream.<Deque<Integer>>generate(() -> new ArrayDeque<>(1))
                .limit(geometry.kinds())
                .toList();
        long[] missing = items.stream().mapToLong(Item::quantity).toArray();
        for (int item = 0; item < missing.length; item++) {
            if (missing[item] > 0) {
                waiting.get(kindOf(items.get(item))).add(item);
            }
        }
        Map<List<CuttingPlan.Run>, Long> rollsByRuns = new LinkedHashMap<>();
        for (Lot lot : lots) {
            long left = lot.rolls();
            while (left > 0) {
                List<CuttingPlan.Run> runs = cutOneRoll(lot.cut(), waiting, missing);
                if (runs.isEmpty()) {
                    break;
                }
                long rolls = 1 + cutAgain(runs, left - 1, missing);
                rollsByRuns.merge(runs, rolls, Long::sum);
                left -= rolls;
            }
        }
        if (Arrays.stream(missing).anyMatch(count -> count > 0)) {
            throw new IllegalStateException("The plan does not yield every strip");
        }
        return rollsByRuns.entrySet().stream()
                .map(entry -> new CuttingPlan.Batch(entry.getValue(), entry.getKey()))
                .toList();
    }

    int kindOf(Item item) {
        return Objects.requireNonNull(numbers.get(scale.kindOf(item)));
    }

    private static List<CuttingPlan.Run> cutOneRoll(Cut cut, List<Deque<Integer>> waiting, long[] missing) {
        List<CuttingPlan.Run> runs = new ArrayList<>();
        for (Cut.Run run : cut.runs()) {
            Deque<Integer> queue = waiting.get(run.kind());
            long left = run.times();
            while (left > 0 && !queue.isEmpty()) {
                int item = queue.getFirst();
                long times = Math.min(left, missing[item]);
                if (times == 0) {
                    queue.removeFirst();
                } else {
                    runs.add(new CuttingPlan.Run(item, times));
                    missing[item] -= times;
                    left -= times;
                }
            }
        }
        return runs;
    }

    /** Repeats a roll as often as its items are still missing, up to a limit, and says how often that was. */
    private static long cutAgain(List<CuttingPlan.Run> runs, long atMost, long[] missing) {
        Map<Integer, Long> perRoll = new HashMap<>();
        runs.forEach(run -> perRoll.merge(run.item(), run.times(), Long::sum));
        long rolls = atMost;
        for (Map.Entry<Integer, Long> entry : perRoll.entrySet()) {
            rolls = Math.min(rolls, missing[entry.getKey()] / entry.getValue());
        }
        for (CuttingPlan.Run run : runs) {
            missing[run.item()] -= rolls * run.times();
        }
        return rolls;
    }

    private static void requireFit(Stock stock, Item item) {
        long start = stock.startsAtMark() ? stock.nextStart(0, item.phase()) : 0;
        if (item.length() <= 0 || start + item.length() > stock.usableLength()) {
            throw new IllegalArgumentException(item + " cannot be cut from " + stock);
        }
    }
}
