package com.rollquote.stack.monitoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.rollquote.stack.fixture.Api;
import com.rollquote.stack.fixture.Json;
import com.rollquote.stack.fixture.Launcher;
import com.rollquote.stack.fixture.SharedStack;
import com.rollquote.stack.fixture.TestStack;
import com.rollquote.stack.longsolves.LongQuote;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The metrics and the status route, which tell of the same things. */
@ExtendWith(SharedStack.class)
class MetricsIT {
    private static final List<String> SERVICES =
            List.of("quote-gateway", "room-analyzer", "cutstock-worker-1", "packing-worker-1");

    private final TestStack stack;

    MetricsIT(TestStack stack) {
        this.stack = stack;
    }

    @BeforeEach
    void awaitServices() throws IOException {
        for (String service : SERVICES) {
            new Api(stack.process(service).port()).awaitReady();
        }
    }

    /** Every series, summed over the services. */
    private Map<String, Double> scrape() throws IOException {
        Map<String, Double> sums = new TreeMap<>();
        for (String service : SERVICES) {
            new Api(stack.process(service).port())
                    .get("/q/metrics")
                    .response()
                    .body()
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .forEach(line -> {
                        int space = line.lastIndexOf(' ');
                        sums.merge(
                                line.substring(0, space).replace("\"", ""),
                                Double.valueOf(line.substring(space + 1)),
                                Double::sum);
                    });
        }
        return sums;
    }

    private void awaitSeries(Map<String, Double> expected) {
        await().atMost(Launcher.PATIENCE)
                .untilAsserted(() -> assertThat(scrape()).containsAllEntriesOf(expected));
    }

    private JsonNode status() {
        return stack.api().get("/v1/ops/status").json();
    }

    @Test
    void quotesAreCountedOnceWhoeverEndsThem() throws IOException {
        Map<String, Double> expected = new HashMap<>(Map.of(
                "rollquote_quotes_accepted_total{kind=wallpaper}", 2.0,
                "rollquote_quotes_finished_total{kind=wallpaper,status=done}", 2.0,
                "rollquote_quotes_finished_total{kind=wallpaper,status=failed}", 0.0,
                "rollquote_first_plan_seconds_count{kind=wallpaper}", 2.0,
                "rollquote_first_plan_seconds_bucket{kind=wallpaper,le=+Inf}", 2.0,
                "rollquote_gap_ratio_count{kind=wallpaper}", 2.0,
                "rollquote_gap_ratio_bucket{kind=wallpaper,le=1.0E-6}", 1.0));
        Map<String, Double> before = scrape();
        assertThat(before).containsKeys(expected.keySet().toArray(String[]::new));
        expected.replaceAll((series, rise) -> before.get(series) + rise);

        String key = UUID.randomUUID().toString();
        stack.api().ask(Json.livingRoom(), "Idempotency-Key", key);
        String id = stack.api().ask(Json.livingRoom(), "Idempotency-Key", key).id();
        stack.api().awaitDone(id);
        try (LongQuote stoppedTwice = new LongQuote(stack)) {
            stoppedTwice.stop();
        }

        awaitSeries(expected);
        assertThat(scrape().keySet())
                .anyMatch(series ->
                        series.matches("http_server_requests_seconds_bucket.*uri=/v1/quotes/\\{id},le=0.15.*"))
                .anyMatch(series -> series.startsWith("jvm_memory_used_bytes"))
                .noneMatch(series -> series.contains(id));
    }

    @Test
    void aJobTooManyForTheSlotsIsSeenWaiting() {
        try (LongQuote first = new LongQuote(stack);
                LongQuote second = new LongQuote(stack);
                LongQuote third = new LongQuote(stack)) {
            awaitSeries(Map.of(
                    "rollquote_jobs_queued{queue=cutstock-jobs}", 0.0,
                    "rollquote_jobs_solving{queue=cutstock-jobs}", 2.0,
                    "rollquote_jobs_waiting_for_slot{queue=cutstock-jobs}", 1.0,
                    "rollquote_oldest_job_age_seconds{queue=quote-requests}", 0.0,
                    "rollquote_outbox_rows", 0.0,
                    "rollquote_slots", 4.0,
                    "rollquote_slots_busy", 2.0));
            await().atMost(Launcher.PATIENCE).untilAsserted(() -> {
                JsonNode status = status();
                assertThat(status.at("/queues/1/name").asText()).isEqualTo("cutstock-jobs");
                assertThat(status.at("/queues/1/waitingForSlot").asInt()).isEqualTo(1);
                assertThat(status.at("/queues/1/oldestSeconds").asDouble()).isPositive();
                assertThat(status.get("workers"))
                        .extracting(
                                worker -> worker.get("service").asText(),
                                worker -> worker.get("slots").asInt(),
                                worker -> worker.get("busySlots").asInt())
                        .containsExactly(
                                tuple("cutstock-worker", 2, 2),
                                tuple("packing-worker", 2, 0),
                                tuple("room-analyzer", 0, 0));
            });
        }
    }

    @Test
    void aDeadLetterIsCounted() throws Exception {
        String series = "rollquote_dead_letters_total{topic=packing-jobs}";
        double exported = scrape().get(series);
        long stored = status().get("deadLetters").asLong();

        stack.topics().deliver(List.of(new ProducerRecord<>("packing-jobs", "key", "not JSON")));

        assertThat(scrape()).containsEntry(series, exported + 1);
        assertThat(status().get("deadLetters").asLong()).isEqualTo(stored + 1);
    }
}
