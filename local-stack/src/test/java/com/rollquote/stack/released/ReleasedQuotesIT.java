package com.rollquote.stack.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.rollquote.model.check.PlanCheck;
import com.rollquote.model.demand.Demand;
import com.rollquote.model.json.StoredJson;
import com.rollquote.model.reading.RequestReader;
import com.rollquote.model.request.QuoteRequest;
import com.rollquote.model.result.Appraisal;
import com.rollquote.model.solving.Solution;
import com.rollquote.stack.fixture.Json;
import com.rollquote.stack.fixture.Reply;
import com.rollquote.stack.fixture.Servers;
import com.rollquote.stack.fixture.TestStack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Restores a release's dump beside an empty Kafka, and starts today's services on it. */
@ParameterizedClass
@MethodSource("com.rollquote.stack.released.Released#dumps")
class ReleasedQuotesIT {
    private static TestStack stack;
    /** As they were before any migration. */
    private static List<JsonNode> rows;

    @Parameter
    Path dump;

    @BeforeParameterizedClassInvocation
    static void restore(Path dump) throws IOException, SQLException {
        stack = new TestStack().hurried().on(Servers.start());
        rows = new ArrayList<>();
        try (Connection database = stack.database();
                Statement statement = database.createStatement()) {
            statement.execute(Files.readString(dump));
            try (ResultSet stored = statement.executeQuery("select to_json(quote) from public.quote")) {
                while (stored.next()) {
                    rows.add(Json.read(stored.getString(1)));
                }
            }
        }
        stack.up();
    }

    @AfterParameterizedClassInvocation
    static void stop() throws IOException {
        stack.close();
    }

    @Test
    void theDumpHasEveryKindAndEveryStatus() {
        assertThat(rows.stream().map(row -> text(row, "status"))).contains("queued", "solving", "done", "failed");
        assertThat(rowsWith("finished_at").map(row -> text(row, "kind")))
                .contains("wallpaper", "strips", "pieces", "wrapping", "flooring", "covering");
    }

    @Test
    void aFinishedQuoteReadsAsItWasStored() {
        assertThat(rowsWith("finished_at")).isNotEmpty().allSatisfy(row -> {
            Reply quote = stack.api().get("/v1/quotes/" + text(row, "id"));

            assertThat(List.of("kind", "unit", "reference", "status"))
                    .allSatisfy(field -> assertThat(quote.at("/" + field)).isEqualTo(text(row, field)));
            assertThat(quote.at("/shareToken")).isEqualTo(text(row, "share_token"));
            assertThat(quote.json().get("result")).isEqualTo(Json.read(text(row, "result")));
            assertThat(quote.json().get("error")).isEqualTo(Json.read(text(row, "error")));
        });
    }

    @Test
    void aFinishedQuoteGivesItsRequestAndItsOneKnownPoint() {
        assertThat(rowsWith("finished_at")).isNotEmpty().allSatisfy(row -> {
            String path = "/v1/quotes/" + text(row, "id");
            JsonNode objective = Json.read(text(row, "result")).path("objective");

            assertThat(stack.api().get(path + "/request").json()).isEqualTo(Json.read(text(row, "request")));
            assertThat(stack.api().get(path + "/history").json().findValues("value"))
                    .isEqualTo(objective.findValues("value"));
        });
    }

    @Test
    void aStoredPlanCanBeDrawnPrintedAndListed() {
        assertThat(rowsWith("solution").filter(row -> text(row, "result").contains("\"order\"")))
                .isNotEmpty()
                .allSatisfy(row -> assertThat(List.of("svg", "pdf", "csv"))
                        .map(format -> stack.api().get("/v1/quotes/" + text(row, "id") + "/plan." + format))
                        .map(Reply::status)
                        .containsOnly(200));
    }

    @Test
    void everyQuoteIsListed() {
        assertThat(stack.api().get("/v1/quotes?limit=200").json().get("quotes"))
                .extracting(quote -> text(quote, "id"))
                .containsAll(rows.stream().map(row -> text(row, "id")).toList());
    }

    @Test
    void aStoredPlanPassesTheCheckAtTheCostItHad() {
        assertThat(rowsWith("solution")).isNotEmpty().allSatisfy(row -> {
            QuoteRequest request = RequestReader.read(text(row, "request"));
            Solution solution = StoredJson.read(text(row, "solution"), Solution.class);

            PlanCheck.verify(request, solution);
            assertThat(Appraisal.of(request, solution, Duration.ZERO).cost())
                    .isEqualByComparingTo(row.get("cost").decimalValue());
        });
    }

    @Test
    void storedDemandIsStillForTheSameWorker() {
        assertThat(rowsWith("demand"))
                .isNotEmpty()
                .allSatisfy(row -> assertThat(text(row, "topic"))
                        .startsWithIgnoringCase(StoredJson.read(text(row, "demand"), Demand.class)
                                .worker()
                                .name()));
    }

    @Test
    void anUnfinishedQuoteFinishesWithAPlan() {
        assertThat(rows.stream().filter(row -> !row.hasNonNull("finished_at")))
                .isNotEmpty()
                .allSatisfy(
                        row -> assertThat(stack.api().awaitDone(text(row, "id")).at("/result/verdict"))
                                .isIn("optimal", "feasible"));
    }

    @Test
    void anIdempotencyKeyStillStandsForItsQuote() {
        assertThat(rowsWith("idempotency_key")).isNotEmpty().allSatisfy(row -> {
            ObjectNode request = (ObjectNode) Json.read(text(row, "request"));
            String[] key = {"Idempotency-Key", text(row, "idempotency_key")};

            assertThat(stack.api().ask(request.toPrettyString(), key).id()).isEqualTo(text(row, "id"));
            assertThat(stack.api().ask(request.put("reference", "another"), key).status())
                    .isEqualTo(422);
        });
    }

    @Test
    void aNewQuoteJoinsTheOldOnes() throws IOException {
        String id = stack.api().quote(Json.livingRoom()).id();

        assertThat(stack.api().get("/v1/quotes").at("/quotes/0/id")).isEqualTo(id);
    }

    private static Stream<JsonNode> rowsWith(String column) {
        return rows.stream().filter(row -> row.hasNonNull(column));
    }

    private static String text(JsonNode row, String column) {
        return row.get(column).asText();
    }
}
