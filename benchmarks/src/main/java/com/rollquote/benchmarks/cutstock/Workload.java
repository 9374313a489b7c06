package com.rollquote.benchmarks.cutstock;

import com.fasterxml.jackson.databind.JsonNode;
import com.rollquote.benchmarks.cases.Memory;
import com.rollquote.model.reading.RequestReader;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.LongFunction;
import java.util.stream.LongStream;

/** A family of generated orders. Each runs in a JVM of its own, so that its memory can be told from the others'. */
enum Workload {
    ROOM("One room", 1_000, 1_000, seed -> Orders.patternedRooms(seed, 1, Orders.Heights.BY_ROOM, "fromLeft")),
    ROOM_CHEAPEST(
            "One room, cheapest layout",
            1_000,
            1_000,
            seed -> Orders.patternedRooms(seed, 1, Orders.Heights.BY_ROOM, "cheapest")),
    HOTEL("200 rooms", 0, 20, seed -> Orders.patternedRooms(seed, 200, Orders.Heights.BY_ROOM, "fromLeft")),
    HOTEL_CHEAPEST(
            "200 rooms, cheapest layout",
            0,
            8,
            seed -> Orders.patternedRooms(seed, 200, Orders.Heights.BY_ROOM, "cheapest")),
    HOTEL_UNEVEN(
            "200 rooms, walls of uneven heights",
            0,
            8,
            seed -> Orders.patternedRooms(seed, 200, Orders.Heights.BY_WALL, "fromLeft")),
    MILLION("A million strips, 100 lengths", 0, 20, seed -> Orders.cutList(seed, 100, 1_000_000));

    static final String LINE = "%-34s %7s %7s %11s %12s %10s %9s%n";
    private static final Duration TIME_LIMIT = Duration.ofSeconds(5);

    private final String label;
    private final int warmUp;
    private final int orders;

    @SuppressWarnings("ImmutableEnumChecker") // The generators keep no state.
    private final LongFunction<JsonNode> generator;

    Workload(String label, int warmUp, int orders, LongFunction<JsonNode> generator) {
        this.label = label;
        this.warmUp = warmUp;
        this.orders = orders;
        this.generator = generator;
    }

    /** Takes a workload's name and the first seed, and prints its line of the table. */
    public static void main(String[] arguments) throws IOException {
        valueOf(arguments[0]).measure(Long.parseLong(arguments[1]));
    }

    private void measure(long firstSeed) throws IOException {
        LongStream.range(firstSeed - warmUp, firstSeed).forEach(this::solve);
        List<Attempt> attempts = LongStream.range(firstSeed, firstSeed + orders)
                .mapToObj(this::solve)
                .toList();
        double[] milliseconds = attempts.stream()
                .mapToDouble(attempt -> 1e3 * attempt.seconds())
                .sorted()
                .toArray();
        System.out.printf(
                LINE,
                label,
                orders,
                attempts.stream().filter(Attempt::isProven).count(),
                String.format(Locale.ROOT, "%.2f", milliseconds[orders / 2]),
                String.format(Locale.ROOT, "%.2f", milliseconds[orders - 1]),
                attempts.stream()
                        .mapToLong(attempt -> attempt.rolls().orElseThrow() - attempt.bound())
                        .max()
                        .orElse(0),
                Memory.peakOf(ProcessHandle.current().pid()));
    }

    private Attempt solve(long seed) {
        return Attempt.bySolver(RequestReader.read(generator.apply(seed)), TIME_LIMIT, seed);
    }
}
