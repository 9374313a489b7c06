package com.rollquote.stack.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.rollquote.stack.fixture.Api;
import com.rollquote.stack.fixture.Json;
import com.rollquote.stack.fixture.Launcher;
import com.rollquote.stack.fixture.Reply;
import com.rollquote.stack.fixture.SecondGateway;
import com.rollquote.stack.fixture.SharedStack;
import com.rollquote.stack.fixture.TestStack;
import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** A gateway with keys, whose log and metrics are searched for secrets after the last test. */
@ExtendWith(SharedStack.class)
class AccessIT {
    static final String SHOP = "https://shop.example";
    private static final int PUBLIC_LIMIT = 60;
    private static final Set<String> TOKENS = new HashSet<>();
    private static TestStack stack;
    private static SecondGateway gateway;
    private static Api api;

    @BeforeAll
    static void start(TestStack shared) throws IOException {
        stack = shared;
        gateway = stack.secondGateway(Map.of(
                "ROLLQUOTE_API_KEYS",
                Key.setting(),
                "ROLLQUOTE_CORS_ORIGINS",
                SHOP,
                "ROLLQUOTE_PROXY_HOPS",
                "1",
                "ROLLQUOTE_RATE_LIMIT_PUBLIC",
                Integer.toString(PUBLIC_LIMIT),
                "QUARKUS_HTTP_ACCESS_LOG_ENABLED",
                "true",
                "QUARKUS_HTTP_ACCESS_LOG_PATTERN",
                "%r %s %{i,Authorization}"));
        api = gateway.api();
    }

    @AfterAll
    static void noSecretWasWrittenDown() throws IOException {
        String metrics;
        try (SecondGateway running = gateway) {
            metrics =
                    running.api().get("/q/metrics", Key.OPS.header()).response().body();
        }
        String written = metrics + gateway.log() + stack.logs();
        assertThat(written).contains("token=[hidden]").doesNotContain(Key.MARK).doesNotContain(TOKENS);
    }

    private static int port() {
        return api.address().getPort();
    }

    private static Reply done(Key key, ObjectNode request, String... headers) {
        Reply asked = api.ask(request, key.header(headers));
        String id = asked.id();
        TOKENS.add(asked.at("/shareToken"));
        return await().atMost(Launcher.PATIENCE)
                .pollDelay(Duration.ZERO)
                .until(
                        () -> api.get("/v1/quotes/" + id, Key.OPS.header("Prefer", "wait=10")),
                        quote -> quote.at("/status").equals("done"));
    }

    @Test
    void everyRouteAnswersEveryCallerAsItsRuleSays() throws IOException {
        Reply quote = done(Key.CHECKOUT, Json.livingRoom());
        Reply another = done(Key.CHECKOUT, Json.livingRoom());

        new RouteWalk(api, quote, another.at("/shareToken")).check();
    }

    @Nested
    class Sessions extends SessionChecks {
        Sessions() {
            super(stack, api);
        }
    }

    @Nested
    class OnASecondGateway extends SecondGatewayChecks {
        OnASecondGateway() {
            super(stack, api);
        }
    }

    @Test
    void onlyListedOriginsMayFrameTheCalculator() {
        assertThat(api.get("/calculator/").header("Content-Security-Policy"))
                .endsWith("; frame-ancestors 'self' " + SHOP);
        assertThat(api.get("/console/").header("Content-Security-Policy")).endsWith("; frame-ancestors 'none'");
    }

    @Test
    void aStoreListsOnlyItsOwnQuotes() throws IOException {
        ObjectNode request = Json.livingRoom().put("reference", "listed");
        String north = done(Key.PUBLIC, request).id();
        String south = done(Key.OTHER_STORE, request).id();
        String list = "/v1/quotes?reference=listed&kind=wallpaper&status=done";

        assertThat(idsIn(api.get(list, Key.STAFF.header()))).containsExactly(north);
        assertThat(idsIn(api.get("/v1/quotes", Key.OTHER_STORE.header())))
                .contains(south)
                .doesNotContain(north);
        assertThat(idsIn(api.get(list, Key.OPS.header()))).containsExactly(south, north);
        assertThat(api.get(list + "&store=south", Key.OPS.header()).json().findValuesAsText("store"))
                .containsExactly("south");
        assertThat(api.get(list + "&store=south", Key.STAFF.header()).status()).isEqualTo(403);
    }

    private static List<String> idsIn(Reply page) {
        return page.json().get("quotes").findValuesAsText("id");
    }

    @Test
    void anIdempotencyKeyIsOneStoresAndRoles() throws IOException {
        ObjectNode request = Json.livingRoom();
        List<String> ids = Stream.of(Key.PUBLIC, Key.CHECKOUT, Key.STAFF, Key.OTHER_STORE)
                .map(key -> done(key, request, "Idempotency-Key", "order-1").id())
                .toList();

        assertThat(ids).doesNotHaveDuplicates();
        assertThat(done(Key.PUBLIC, request, "Idempotency-Key", "order-1").id()).isEqualTo(ids.get(0));
        Reply guess = api.ask(request.put("reference", "guess"), Key.PUBLIC.header("Idempotency-Key", "order-1"));
        assertThat(guess.status()).isEqualTo(422);
        assertThat(guess.toString()).doesNotContain(ids).doesNotContain(TOKENS);
    }

    @Test
    void thePublicGetsFiveSecondsAtMost() throws IOException {
        done(Key.PUBLIC, Json.livingRoom().put("timeLimitSeconds", 5));
        ObjectNode longer = Json.livingRoom().put("timeLimitSeconds", 5.1);

        assertThat(api.ask(longer, Key.PUBLIC.header()).status()).isEqualTo(403);
        done(Key.CHECKOUT, longer);
    }

    @Test
    void oneVisitorPastTheLimitShutsNobodyElseOut() throws IOException {
        String[] eager = Key.PUBLIC.header("X-Forwarded-For", "192.0.2.1", "Origin", SHOP);

        Reply refusal = Stream.generate(() -> api.ask("{}", eager))
                .limit(10 * PUBLIC_LIMIT)
                .filter(reply -> reply.status() == 429)
                .findFirst()
                .orElseThrow();

        assertThat(refusal.header("Retry-After")).isEqualTo("1");
        assertThat(refusal.header("Access-Control-Allow-Origin")).isEqualTo(SHOP);
        done(Key.PUBLIC, Json.livingRoom(), "X-Forwarded-For", "192.0.2.1, 192.0.2.2");
    }

    @Test
    void onlyListedOriginsMayReadAnswers() throws IOException {
        Reply preflight = api.options("/v1/quotes", "Origin", SHOP, "Access-Control-Request-Method", "POST");
        assertThat(preflight.status()).isEqualTo(204);
        assertThat(preflight.header("Access-Control-Allow-Origin")).isEqualTo(SHOP);
        assertThat(preflight.header("Access-Control-Allow-Headers"))
                .contains("Authorization", "Prefer", "Idempotency-Key");
        for (Object body : List.of(Json.livingRoom(), "{}")) {
            Reply answer = api.ask(body, Key.PUBLIC.header("Origin", SHOP));
            assertThat(answer.header("Access-Control-Allow-Origin")).isEqualTo(SHOP);
            assertThat(answer.header("Access-Control-Expose-Headers")).isEqualTo("Location, ETag, Retry-After");
        }

        String foreign = SHOP + ".test";
        assertThat(api.options("/v1/quotes", "Origin", foreign, "Access-Control-Request-Method", "POST")
                        .status())
                .isEqualTo(403);
        assertThat(api.ask("{}", Key.PUBLIC.header("Origin", foreign)).header("Access-Control-Allow-Origin"))
                .isEmpty();
    }

    @Test
    void aRefusalNeitherAwaitsTheBodyNorChokesOnIt() throws IOException {
        assertThat(RawHttp.statusOf(port(), "POST /v1/quotes", "Host: localhost", "Content-Length: 1000"))
                .isEqualTo(401);
        assertThat(api.ask(" ".repeat(3_000_000)).status()).isEqualTo(401);
        assertThat(api.get("/q/health/live").status()).isEqualTo(200);
    }

    @Test
    void anOddlyWrittenAddressNeedsWhatThePlainOneDoes() throws IOException {
        for (String path : List.of(
                "/q/health/../../v1/quotes",
                "//v1/quotes",
                "/v1/%71uotes",
                "/v1/quotes;x",
                "/v1/nothing",
                "/assets/../v1/quotes",
                "/assets/%2e%2e/v1/quotes",
                "/assets/..%2fopenapi.yaml")) {
            assertThat(RawHttp.statusOf(port(), "GET " + path, "Host: localhost"))
                    .as(path)
                    .isEqualTo(401);
        }
        assertThat(RawHttp.statusOf(port(), "GET /v1/quotes/1?token=" + Key.MARK + "&x=%zz", "Host: localhost"))
                .isEqualTo(400);
    }

    @Test
    void aFailedQuoteIsRetriedToItsEnd() throws IOException, SQLException {
        Reply quote = done(Key.CHECKOUT, Json.livingRoom());
        for (String loss : List.of("", ", result = null, summary = null, solution = null, has_plan = false")) {
            try (Connection database = stack.database();
                    PreparedStatement fail =
                            database.prepareStatement("update quote set status = 'failed', error = '{}', tries = 3"
                                    + loss + " where id = ?::uuid")) {
                fail.setString(1, quote.id());
                fail.executeUpdate();
            }

            Reply retried = api.post("/v1/quotes/" + quote.id() + "/retry", "", Key.OPS.header("Prefer", "wait=30"));

            assertThat(retried.at("/status")).as("%s", retried).isEqualTo("done");
            assertThat(retried.json().get("error").isNull()).isTrue();
            assertThat(retried.json().at("/result/order"))
                    .isEqualTo(quote.json().at("/result/order"));
        }
    }

    @Test
    void theLauncherSendsItsKeyOrSaysThatItLacksOne() throws IOException, InterruptedException {
        try (Launcher keyless = quoteWith("")) {
            assertThat(keyless.exitStatus()).isEqualTo(1);
            assertThat(keyless.err()).contains("ROLLQUOTE_KEY");
        }
        try (Launcher keyed = quoteWith(Key.PUBLIC.secret())) {
            assertThat(keyed.exitStatus()).isZero();
            assertThat(Json.read(keyed.out()).path("store").asText()).isEqualTo("north");
        }
    }

    private static Launcher quoteWith(String key) throws IOException {
        return Launcher.runWith(
                Map.of("ROLLQUOTE_KEY", key),
                "quote",
                "--json",
                Launcher.EXAMPLE,
                "--port",
                port(),
                "--data",
                stack.data());
    }
}
