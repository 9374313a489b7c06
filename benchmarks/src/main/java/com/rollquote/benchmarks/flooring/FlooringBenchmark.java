package com.rollquote.benchmarks.flooring;

import com.fasterxml.jackson.databind.JsonNode;
import com.rollquote.benchmarks.cases.Houses;
import com.rollquote.benchmarks.stack.FloorStackBenchmark;
import java.time.Duration;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Holds a short solve of seeded houses against a long one, and against room-by-room drops. */
@Command(
        name = "flooring",
        description = "Seeded houses: a short solve beside a long one and beside room-by-room drops.",
        subcommands = FloorStackBenchmark.class)
public final class FlooringBenchmark implements Callable<Integer> {
    private static final int WARM_UP_HOUSES = 5;

    @Option(names = "--houses", paramLabel = "N", description = "How many.")
    private int houses = 50;

    @Option(names = "--first-seed", paramLabel = "N", description = "The seed of the first house.")
    private int firstSeed = 1;

    @Option(names = "--short", paramLabel = "S", description = "Seconds for the short solve.")
    private double shortSeconds = 1;

    @Option(names = "--long", paramLabel = "S", description = "Seconds for the long one.")
    private double longSeconds = 60;

    @Option(names = "--side-by-side", paramLabel = "N", description = "Houses solved at once, each on one thread.")
    private int sideBySide = 2;

    /** {@code quick} and {@code slow} have one thread each; {@code asWorker} has every core, as in a worker. */
    private record Row(int seed, int rooms, Estimate asWorker, Estimate quick, Estimate slow) {
        double gapAsWorker() {
            return asWorker.percentAbove(slow.area());
        }

        double gap() {
            return quick.percentAbove(slow.area());
        }
    }

    @Override
    public Integer call() throws InterruptedException, ExecutionException {
        IntStream.range(0, WARM_UP_HOUSES).forEach(house -> estimate(Houses.house(-1 - house), 0.5, 0));
        System.out.printf(
                "%5s %5s %9s %9s %9s %9s %7s %7s %5s %7s %7s%n",
                "House",
                "Rooms",
                "Drops, m2",
                "Short, m2",
                "Long, m2",
                "Bound, m2",
                "Gap",
                "Saved",
                "Seams",
                "Options",
                "Long, s");
        int cores = Runtime.getRuntime().availableProcessors();
        List<Estimate> asWorker = IntStream.range(0, houses)
                .mapToObj(house -> Estimate.of(Houses.house(firstSeed + house), limit(shortSeconds), cores, 0))
                .toList();
        ExecutorService pool = Executors.newFixedThreadPool(sideBySide);
        List<Row> rows = new ArrayList<>();
        try {
            for (Future<Row> row : IntStream.range(firstSeed, firstSeed + houses)
                    .mapToObj(seed -> pool.submit(() -> measure(seed, asWorker.get(seed - firstSeed))))
                    .toList()) {
                rows.add(row.get());
                print(row.get());
            }
        } finally {
            pool.shutdownNow();
        }
        summarise(rows);
        return CommandLine.ExitCode.OK;
    }

    /** No longer solve can beat a proven plan. The long one has another seed, and starts from nothing. */
    private Row measure(int seed, Estimate asWorker) {
        JsonNode house = Houses.house(seed);
        Estimate quick = estimate(house, shortSeconds, 0);
        return new Row(
                seed,
                house.path("rooms").size(),
                asWorker,
                quick,
                asWorker.isProven() ? asWorker : estimate(house, longSeconds, 1));
    }

    private static Estimate estimate(JsonNode house, double seconds, long seed) {
        return Estimate.of(house, limit(seconds), 1, seed);
    }

    private static Duration limit(double seconds) {
        return Duration.ofMillis((long) (seconds * 1_000));
    }

    private static void print(Row row) {
        System.out.printf(
                Locale.ROOT,
                "%5d %5d %9.2f %9.2f %9.2f %9.2f %6.2f%% %6.2f%% %5d %7d %7.2f%n",
                row.seed,
                row.rooms,
                row.quick.roomByRoom(),
                row.quick.area(),
                row.slow.area(),
                row.slow.bound(),
                row.gap(),
                row.quick.percentSaved(),
                row.quick.seams(),
                row.quick.options(),
                row.slow.seconds());
    }

    private static void summarise(List<Row> rows) {
        summarise("Short above long", rows, Row::gap);
        summarise("Short on every core above long", rows, Row::gapAsWorker);
        summarise("Saved over room-by-room drops", rows, row -> row.quick.percentSaved());
        summarise("Long above its bound", rows, row -> row.slow.percentAbove(row.slow.bound()));
        System.out.printf(
                "Of %d houses: %d within 1%% of the long solve (%d on every core), %d proven by the short one, %d by the long one%n",
                rows.size(),
                rows.stream().filter(row -> row.gap() <= 1).count(),
                rows.stream().filter(row -> row.gapAsWorker() <= 1).count(),
                rows.stream().filter(row -> row.quick.isProven()).count(),
                rows.stream().filter(row -> row.slow.isProven()).count());
    }

    private static void summarise(String what, List<Row> rows, ToDoubleFunction<Row> percent) {
        DoubleSummaryStatistics all = rows.stream().mapToDouble(percent).summaryStatistics();
        System.out.printf(
                Locale.ROOT,
                "%s: mean %.2f%%, from %.2f%% to %.2f%%%n",
                what,
                all.getAverage(),
                all.getMin(),
                all.getMax());
    }
}
