package com.rollquote.stack.quoting;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Tells a person who waits how long it has been, and how the search stands. A quick quote shows nothing. */
public final class Progress implements Consumer<Answer>, AutoCloseable {
    private static final Duration QUIET_AT_FIRST = Duration.ofSeconds(2);
    private static final Duration BETWEEN_NEWS = Duration.ofSeconds(5);
    private static final Duration BETWEEN_REPEATS = Duration.ofSeconds(30);

    /** A line that wraps cannot be written over. */
    private static final int TERMINAL_COLUMNS = 79;

    private final PrintWriter out;
    private final boolean isTerminal;
    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
    private String standing = "waiting for the gateway";
    private String standingShown = "";
    private Duration shownAt = Duration.ZERO;
    private int columnsUsed;

    Progress(PrintWriter out, boolean isTerminal) {
        this.out = out;
        this.isTerminal = isTerminal;
    }

    /** Starts the clock. */
    public static Progress on(PrintWriter standardError) throws InterruptedException {
        Progress progress = new Progress(standardError, isStandardErrorATerminal());
        long start = System.nanoTime();
        var unused = progress.clock.scheduleAtFixedRate(
                () -> progress.show(Duration.ofNanos(System.nanoTime() - start)), 1, 1, TimeUnit.SECONDS);
        return progress;
    }

    /** Java's console speaks only of input and output, so the shell is asked about standard error itself. */
    public static boolean isStandardErrorATerminal() throws InterruptedException {
        if ("dumb".equals(System.getenv("TERM"))) {
            return false;
        }
        try {
            return new ProcessBuilder("sh", "-c", "test -t 2")
                            .redirectError(ProcessBuilder.Redirect.INHERIT)
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException noShell) {
            return false;
        }
    }

    @Override
    public synchronized void accept(Answer quote) {
        if (quote.isPending()) {
            standing = standingOf(quote.json());
        }
    }

    private static String standingOf(JsonNode quote) {
        JsonNode objective = quote.path("result").path("objective");
        if (!objective.hasNonNull("value")) {
            return quote.path("status").asText().equals("queued") ? "queued" : "solving, no plan yet";
        }
        Measures measures = Measures.of(quote);
        return "best so far " + measures.used(objective) + ", none needs less than " + measures.bound(objective);
    }

    synchronized void show(Duration elapsed) {
        if (clock.isShutdown() || elapsed.compareTo(QUIET_AT_FIRST) < 0) {
            return;
        }
        String line = elapsed.toSeconds() + " s: " + standing;
        if (isTerminal) {
            writeOver(line.substring(0, Math.min(line.length(), TERMINAL_COLUMNS)));
            return;
        }
        Duration pause = standing.equals(standingShown) ? BETWEEN_REPEATS : BETWEEN_NEWS;
        if (standingShown.isEmpty() || elapsed.minus(shownAt).compareTo(pause) >= 0) {
            out.println(line);
            standingShown = standing;
            shownAt = Duration.ofSeconds(elapsed.toSeconds());
        }
    }

    private void writeOver(String line) {
        out.print("\r" + line + " ".repeat(Math.max(0, columnsUsed - line.length())) + (line.isEmpty() ? "\r" : ""));
        out.flush();
        columnsUsed = line.length();
    }

    /** Leaves a terminal's line empty for the quote. */
    @Override
    public synchronized void close() {
        clock.shutdownNow();
        if (columnsUsed > 0) {
            writeOver("");
        }
    }
}
