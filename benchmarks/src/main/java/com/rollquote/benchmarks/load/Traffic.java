package com.rollquote.benchmarks.load;

import com.rollquote.benchmarks.cases.Memory;
import com.rollquote.jobs.database.Database;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** The runs that send traffic. Each prints its figures, and leaves the stack idle. */
final class Traffic {
    private static final int TARGET_RATE = 50;
    private static final int TARGET_MILLIS = 150;
    private static final int RATE_STEP = 25;
    private static final int HIGHEST_RATE = 1_000;
    private static final int WAIT = 30;
    private static final int WAITERS = 1_000;
    private static final int FLOOD_RATE = 600;
    private static final String GATEWAY = "quote-gateway";

    private final Shop shop;
    private final OpenLoop loop;
    private final Processes processes;
    private final Database database;

    Traffic(Shop shop, Processes processes, Database database) {
        this.shop = shop;
        this.loop = new OpenLoop(shop);
        this.processes = processes;
        this.database = database;
    }

    void warmUp() {
        System.out.println("Warm-up, " + loop.run(TARGET_RATE, 10, WAIT));
    }

    void rate() throws IOException {
        System.out.println(loop.run(TARGET_RATE, 30, WAIT));
        int rate = TARGET_RATE;
        while (rate < HIGHEST_RATE && holds(loop.run(rate + RATE_STEP, 6, WAIT))) {
            rate += RATE_STEP;
        }
        while (rate >= TARGET_RATE && !holdsWithProfile(rate)) {
            rate -= RATE_STEP;
        }
    }

    private boolean holdsWithProfile(int rate) throws IOException {
        Map<String, Duration> before = processes.cpuTimes();
        OpenLoop.Run run = loop.run(rate, 30, WAIT);
        processes
                .cpuTimes()
                .forEach((name, time) -> System.out.printf(
                        Locale.ROOT,
                        "  %-18s %5.2f ms of CPU a quote%n",
                        name,
                        (double) time.minus(before.getOrDefault(name, time)).toNanos()
                                / 1e6
                                / run.replies().size()));
        return holds(run);
    }

    private static boolean holds(OpenLoop.Run run) {
        System.out.println(run);
        return run.percentile(95) <= TARGET_MILLIS;
    }

    void busy() throws IOException, InterruptedException {
        List<String> longJobs = new ArrayList<>();
        for (int job = 0; job < 6; job++) {
            longJobs.add(shop.startCarpet(job, 180));
        }
        Thread.sleep(Duration.ofSeconds(8).toMillis());
        CompletableFuture<OpenLoop.Run> wallpaper =
                CompletableFuture.supplyAsync(() -> loop.run(TARGET_RATE, 15, WAIT), work -> new Thread(work).start());
        for (int job = 0; job < 4; job++) {
            long began = System.nanoTime();
            String quote = shop.startCarpet(100 + job, 1);
            while (shop.send(shop.get(quote, 0)).path("result").isNull()) {
                Thread.sleep(50);
            }
            double planned = secondsSince(began);
            String status = shop.send(shop.get(quote, WAIT)).path("status").asText();
            System.out.printf(
                    Locale.ROOT,
                    "Beside six long jobs, a 1 s job has a plan in %.2f s and is %s in %.2f s%n",
                    planned,
                    status,
                    secondsSince(began));
        }
        System.out.println("Beside them, wallpaper at " + wallpaper.join());
        for (String quote : longJobs) {
            shop.stop(quote);
        }
    }

    void waiting() throws IOException, InterruptedException {
        String quote = shop.startCarpet(7, 180);
        describeGateway("Before");
        List<CompletableFuture<HttpResponse<Void>>> waiters = new ArrayList<>();
        for (int pair = 0; pair < WAITERS; pair++) {
            waiters.add(shop.http.sendAsync(shop.get(quote, WAIT), BodyHandlers.discarding()));
            waiters.add(shop.http.sendAsync(shop.get(quote + "/events", WAIT), BodyHandlers.discarding()));
            Thread.sleep(5);
        }
        Thread.sleep(Duration.ofSeconds(5).toMillis());
        describeGateway("With "
                + waiters.stream().filter(waiter -> !waiter.isDone()).count() + " waiting requests and streams");
        long began = System.nanoTime();
        shop.stop(quote);
        long answered = waiters.stream()
                .filter(waiter -> waiter.join().statusCode() == 200)
                .count();
        describeGateway(String.format(Locale.ROOT, "%d answered %.1f s after a stop", answered, secondsSince(began)));
    }

    void overload() throws IOException, InterruptedException {
        List<Long> pids = processes.pids();
        OpenLoop.Run flood = loop.run(FLOOD_RATE, 15, 0);
        long began = System.nanoTime();
        System.out.printf(
                "A flood of %d/s: statuses %s, %d with Retry-After%n",
                FLOOD_RATE,
                flood.statuses(),
                flood.replies().stream().filter(OpenLoop.Reply::hasRetryAfter).count());
        while (count("quote where status in ('queued', 'solving')") > 0 && secondsSince(began) < 120) {
            Thread.sleep(250);
        }
        describeGateway(String.format(
                Locale.ROOT,
                "%d unfinished and %d failed after %.1f s",
                count("quote where finished_at is null"),
                count("quote where status = 'failed'"),
                secondsSince(began)));
        System.out.println("Afterwards, with " + (pids.equals(processes.pids()) ? "no" : "A") + " restart, "
                + loop.run(TARGET_RATE, 5, WAIT));
    }

    private void describeGateway(String when) throws IOException {
        System.out.printf(
                "%s: %d threads in the gateway, %d database connections in the stack, a gateway peak of %s MB%n",
                when,
                processes.threadsOf(GATEWAY),
                count("pg_stat_activity where backend_type = 'client backend'"),
                Memory.peakOf(processes.pid(GATEWAY)));
    }

    private long count(String rows) {
        return database.row("select count(*) from " + rows, row -> row.getLong(1))
                .orElseThrow();
    }

    private static double secondsSince(long began) {
        return (double) (System.nanoTime() - began) / 1e9;
    }
}
