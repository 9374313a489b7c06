package com.rollquote.stack.monitoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.rollquote.stack.fixture.Json;
import com.rollquote.stack.fixture.Launcher;
import com.rollquote.stack.fixture.Reply;
import com.rollquote.stack.fixture.TestStack;
import com.rollquote.stack.longsolves.HardJob;
import com.rollquote.stack.monitoring.Collector.Received;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** A stack that is set up as in production: with a key, a collector, JSON logs and a delay before it shuts down. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class TracingIT {
    private static final String KEY = "watchful-0123456789-abcdefghijklmnop";
    private static final String CALLERS_SPAN = "00f067aa0ba902b7";
    private static final String ASKED = "POST /v1/quotes";
    private static final String SENT = ASKED + " > send quote-requests";
    private static final String SOLVED =
            SENT + " > process quote-requests > send cutstock-jobs > process cutstock-jobs";

    private static Collector collector;
    private static TestStack stack;

    private final String traceId = UUID.randomUUID().toString().replace("-", "");

    @BeforeAll
    static void start() throws IOException {
        collector = new Collector();
        stack = new TestStack().hurried();
        stack.withEnvironment(Map.of(
                        "ROLLQUOTE_API_KEYS",
                        "shop:ops:" + KEY,
                        "ROLLQUOTE_KEY",
                        "",
                        "OTEL_EXPORTER_OTLP_ENDPOINT",
                        collector.endpoint(),
                        "OTEL_BSP_SCHEDULE_DELAY",
                        "100",
                        "QUARKUS_LOG_CONSOLE_JSON_ENABLED",
                        "true",
                        "QUARKUS_SHUTDOWN_DELAY",
                        "2s"))
                .up();
    }

    @AfterAll
    static void stop() throws IOException {
        stack.close();
        collector.close();
    }

    private Reply askInTrace(Object request) {
        return stack.api()
                .ask(
                        request,
                        "Authorization",
                        "Bearer " + KEY,
                        "traceparent",
                        "00-" + traceId + "-" + CALLERS_SPAN + "-01");
    }

    private static void awaitPath(String trace, String path) {
        await().atMost(Launcher.PATIENCE)
                .untilAsserted(() -> assertThat(collector.pathsOf(trace)).contains(path));
    }

    private static Received awaitSpan(String name, String quoteId) {
        return await().atMost(Launcher.PATIENCE)
                .until(
                        () -> collector.spans().stream()
                                .filter(span -> span.span().getName().equals(name)
                                        && span.quoteId().equals(quoteId))
                                .findAny(),
                        Optional::isPresent)
                .orElseThrow();
    }

    @Test
    void theCallersTraceLeadsThroughBothHopsToTheStoredPlan() throws IOException {
        String id = askInTrace(Json.livingRoom()).id();

        awaitPath(traceId, "cutstock-worker: " + SOLVED + " > store plan");
        assertThat(collector.pathsOf(traceId))
                .contains("quote-gateway: " + SENT, "room-analyzer: " + SENT + " > process quote-requests");
        assertThat(collector.spansOf(traceId)).extracting(Received::quoteId).containsOnly(id);
        assertThat(awaitSpan(ASKED, id).parentId()).isEqualTo(CALLERS_SPAN);
    }

    @Test
    void aResentMessageAndATurnInASlotStayInTheTrace() throws IOException {
        try (var outage = stack.process("room-analyzer").freeze()) {
            askInTrace(HardJob.lasting(2));
            await().atMost(Launcher.PATIENCE)
                    .until(() -> collector.pathsOf(traceId).stream()
                                    .filter(path -> path.endsWith(": " + SENT))
                                    .count()
                            > 1);
        }
        awaitPath(traceId, "cutstock-worker: " + ASKED + " > improve > store plan");
    }

    @Test
    void aMalformedTraceparentStartsANewTraceAndNoSpanHoldsASecret() throws IOException {
        Reply quote = stack.api().ask(Json.livingRoom(), "Authorization", "Bearer " + KEY, "traceparent", KEY);
        String token = quote.at("/shareToken");
        stack.api().get("/v1/quotes/" + token + "?token=" + token);
        assertThat(stack.api()
                        .get("/v1/quotes/" + quote.id() + "?token=" + token)
                        .status())
                .isEqualTo(200);

        awaitSpan("GET /v1/quotes/{id}", quote.id());
        awaitPath(awaitSpan(ASKED, quote.id()).traceId(), "cutstock-worker: " + SOLVED + " > store plan");
        assertThat(collector.spans().toString()).contains(quote.id()).doesNotContain(token, KEY);
    }

    @Test
    void theLauncherSkipsItsExampleAndNobodyLogsTheKey() throws IOException {
        stack.launcher().awaitOutput("The example is skipped");

        assertThat(stack.launcher().out() + stack.launcher().err() + stack.logs())
                .doesNotContain(KEY);
    }

    @Test
    void aFinishedQuoteIsOneJsonLineWithItsIdAndItsTrace() throws IOException {
        String id = askInTrace(Json.livingRoom()).id();
        awaitSpan("process cutstock-jobs", id);

        assertThat(linesAbout(id, "cutstock-worker-1")).singleElement().satisfies(line -> assertFinish(line, id));
    }

    @Test
    void theLineOfAStoppedQuoteNamesTheTraceThatAskedForIt() throws IOException {
        String id = askInTrace(HardJob.lasting(180)).id();
        awaitSpan("process cutstock-jobs", id);
        stack.api().post("/v1/quotes/" + id + "/stop", "", "Authorization", "Bearer " + KEY);
        awaitSpan("POST /v1/quotes/{id}/stop", id);

        assertThat(linesAbout(id, "quote-gateway")).singleElement().satisfies(line -> assertFinish(line, id));
        assertThat(linesAbout(id, "cutstock-worker-1")).isEmpty();
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void aServiceThatIsShuttingDownIsAliveButNotReady() throws IOException {
        ProcessHandle.of(stack.process("quote-gateway").pid()).orElseThrow().destroy();

        await().pollInterval(Duration.ofMillis(10))
                .until(() -> stack.api().get("/q/health/ready").status() == 503);
        assertThat(stack.api().get("/q/health/live").status()).isEqualTo(200);
    }

    private void assertFinish(JsonNode line, String id) {
        assertThat(line.at("/level").asText()).isEqualTo("INFO");
        assertThat(line.at("/message").asText()).contains("finished as done");
        assertThat(line.at("/mdc/quoteId").asText()).isEqualTo(id);
        assertThat(line.at("/mdc/traceId").asText()).isEqualTo(traceId);
    }

    private static List<JsonNode> linesAbout(String id, String process) throws IOException {
        return Files.readAllLines(stack.data().resolve("logs/" + process + ".log")).stream()
                .filter(line -> line.contains(id))
                .map(Json::read)
                .toList();
    }
}
