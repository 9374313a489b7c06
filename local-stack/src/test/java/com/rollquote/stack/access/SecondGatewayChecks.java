package com.rollquote.stack.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.rollquote.stack.fixture.Api;
import com.rollquote.stack.fixture.Json;
import com.rollquote.stack.fixture.Launcher;
import com.rollquote.stack.fixture.Reply;
import com.rollquote.stack.fixture.SecondGateway;
import com.rollquote.stack.fixture.TestStack;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** A gateway that starts after staff have signed in at the first, with one secret changed and low limits. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class SecondGatewayChecks {
    private static final String LIST = "/v1/quotes";
    private static final int MAX_BACKLOG = 50;

    /** Leased, and with no message, so that no service takes them up. */
    private static final String FILL_THE_PACKING_QUEUE = """
            insert into quote (id, kind, unit, reference, share_token, request, result, topic, status, leased_until)
            select gen_random_uuid(), 'pieces', 'm', 'ballast', '', '{}', '{}', 'packing-jobs', 'solving',
                now() + interval '1 hour'
            from generate_series(1, %d)""".formatted(MAX_BACKLOG);

    private final TestStack stack;
    private final Api first;
    private Browser north;
    private Browser south;
    private SecondGateway gateway;
    private Api second;

    SecondGatewayChecks(TestStack stack, Api first) {
        this.stack = stack;
        this.first = first;
    }

    @BeforeAll
    void start() throws IOException {
        north = Browser.signedIn(first, Key.STAFF);
        south = Browser.signedIn(first, Key.OTHER_STORE);
        gateway = stack.secondGateway(Map.of(
                "ROLLQUOTE_API_KEYS",
                Key.setting().replace(Key.OTHER_STORE.secret(), "changed"),
                "ROLLQUOTE_RATE_LIMIT_OPS",
                "1",
                "ROLLQUOTE_MAX_BACKLOG",
                Integer.toString(MAX_BACKLOG)));
        second = gateway.api();
    }

    @AfterAll
    void stop() {
        gateway.close();
    }

    @Test
    void aSessionHoldsOnEveryGatewayUntilItEndsOnAny() {
        assertThat(second.get(LIST, north.own()).status()).isEqualTo(200);

        Browser.send(first, "DELETE", "/v1/session", north.own());

        assertThat(second.get(LIST, north.own()).status()).isEqualTo(401);
    }

    @Test
    void aSessionEndsWithItsKeyThoughItsStoreAndRoleHaveAnother() {
        assertThat(first.get(LIST, south.own()).status()).isEqualTo(200);
        assertThat(second.get(LIST, south.own()).status()).isEqualTo(401);
    }

    @Test
    void aFullQueueTurnsAwayTheKindsThatWouldStandInIt() throws IOException, SQLException {
        String present = """
                {"kind": "wrapping", "unit": "cm", "products": [{"rollWidth": 70}], "presents": [{"box": [9, 9, 9]}]}""";
        String[] key = Key.CHECKOUT.header("Idempotency-Key", "turned away");
        try (Connection database = stack.database();
                Statement statement = database.createStatement()) {
            try {
                statement.execute(FILL_THE_PACKING_QUEUE);
                Reply refusal = await().atMost(Launcher.PATIENCE)
                        .until(() -> second.ask(present, Key.CHECKOUT.header()), reply -> reply.status() >= 400);
                assertThat(refusal.status()).isEqualTo(503);
                assertThat(refusal.header("Retry-After")).isEqualTo("2");
                assertThat(refusal.at("/detail")).contains("quotes are waiting for a worker");
                assertThat(second.ask(Json.livingRoom(), Key.CHECKOUT.header()).status())
                        .isIn(201, 202);

                statement.execute(
                        "update quote set topic = 'quote-requests', status = 'queued' where reference = 'ballast'");
                await().atMost(Launcher.PATIENCE)
                        .until(() -> second.ask("not parsed", key).status() == 503);
                assertThat(second.ask(Json.livingRoom(), key).status()).isEqualTo(503);
            } finally {
                statement.execute("delete from quote where reference = 'ballast'");
            }
        }
        // The key is free for another body, so nothing was stored under it.
        Reply later = await().atMost(Launcher.PATIENCE)
                .until(
                        () -> second.ask(Json.livingRoom().put("reference", "later"), key),
                        reply -> reply.status() != 503);
        assertThat(later.status()).isIn(201, 202);
    }

    @Test
    void aSessionDrawsOnItsKeysRateLimit() {
        Browser ops = Browser.signedIn(first, Key.OPS);

        assertThat(second.get(LIST, ops.own()).status()).isEqualTo(200);
        assertThat(second.get(LIST, Key.OPS.header()).status()).isEqualTo(429);
        assertThat(second.get(LIST, ops.own()).status()).isEqualTo(429);
    }
}
