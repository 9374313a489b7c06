package com.rollquote.benchmarks.faults;

import com.rollquote.benchmarks.stack.Samples;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Kills Kafka or PostgreSQL, keeps it away, and sees what callers are told meanwhile. */
final class Outages {

    /** Longer than a producer tries to deliver a message. */
    private static final int KAFKA_AWAY_SECONDS = 6;

    /** Longer than a lease. */
    private static final int POSTGRES_AWAY_SECONDS = 9;

    private static final long PROBE_PAUSE_MILLIS = 500;

    private final List<Order> orders = new ArrayList<>();
    private final List<Double> seconds = new ArrayList<>();
    private final Set<String> answers = new TreeSet<>();
    private final Scene scene;

    private Outages(Scene scene) {
        this.scene = scene;
    }

    static List<Finding> ofKafka(Scene scene) throws IOException, InterruptedException {
        Outages outage = new Outages(scene);
        outage.hold("kafka", KAFKA_AWAY_SECONDS, List.of());
        return List.of(outage.recover("SIGKILL kafka: quotes are accepted meanwhile", "202"));
    }

    static List<Finding> ofPostgres(Scene scene) throws IOException, InterruptedException {
        LongJob job = new LongJob(scene, Requests.hardCutList(180));
        job.await("a worker to run the job", Lease::isRunning);
        Outages outage = new Outages(scene);
        outage.hold("postgres", POSTGRES_AWAY_SECONDS, List.of(job.order));
        Finding refusals = outage.recover("SIGKILL postgres: callers are told when to retry", "503 with Retry-After");
        job.await("the job to go on with all its tries", lease -> lease.isRunning() && lease.lostTries() == 0);
        job.stop();
        return List.of(refusals);
    }

    private void hold(String server, int awaySeconds, List<Order> toRead) throws IOException, InterruptedException {
        try (var absence = scene.processes().keepAway(server)) {
            Stopwatch away = new Stopwatch();
            while (away.seconds() < awaySeconds) {
                Order order = scene.checkout().order(scene.requests().oneRoom());
                orders.add(order);
                probe(() -> scene.checkout().postOnce(order, 0));
                for (Order earlier : toRead) {
                    probe(() -> scene.checkout().readOnce(earlier, 0));
                }
                Thread.sleep(PROBE_PAUSE_MILLIS);
            }
        }
    }

    private void probe(Deadline.Look<HttpResponse<String>> call) throws IOException, InterruptedException {
        Stopwatch asked = new Stopwatch();
        HttpResponse<String> response = call.take();
        seconds.add(asked.seconds());
        boolean saysWhen = response.headers().firstValue("Retry-After").isPresent();
        answers.add(response.statusCode() + (saysWhen ? " with Retry-After" : ""));
    }

    private Finding recover(String promise, String expectedAnswer) throws IOException, InterruptedException {
        Stopwatch sinceRestart = new Stopwatch();
        for (Order order : orders) {
            scene.checkout().collect(order);
        }
        Samples times = new Samples(seconds);
        return Finding.of(
                promise,
                answers.equals(Set.of(expectedAnswer)),
                "%d answers %s, median %.2f s, slowest %.2f s; all quoted %.1f s after its restart began",
                seconds.size(),
                answers,
                times.percentile(50),
                times.percentile(100),
                sinceRestart.seconds());
    }
}
