package com.rollquote.stack.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.rollquote.stack.fixture.Api;
import com.rollquote.stack.fixture.Json;
import com.rollquote.stack.fixture.Reply;
import com.rollquote.stack.fixture.TestStack;
import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Staff sessions, on the gateway of {@link AccessIT}. {@link RouteWalk} says which routes they open. */
abstract class SessionChecks {
    private static final String SESSION = "/v1/session";
    private static final String LIST = "/v1/quotes";
    private static final JsonNode SIGNED_OUT = Json.read("{\"store\": null, \"role\": null, \"keyless\": false}");
    private static final JsonNode NORTH = Json.read("{\"store\": \"north\", \"role\": \"staff\", \"keyless\": false}");

    private final TestStack stack;
    private final Api api;
    private final Browser staff;

    SessionChecks(TestStack stack, Api api) {
        this.stack = stack;
        this.api = api;
        this.staff = Browser.signedIn(api, Key.STAFF);
    }

    @Test
    void theCookieIsHiddenFromScriptsAndHoldsNoKey() {
        Reply answer = api.post(SESSION, "", Key.STAFF.header());

        assertThat(answer.json()).isEqualTo(NORTH);
        assertThat(answer.header("Cache-Control")).contains("no-store");
        assertThat(answer.header("Set-Cookie"))
                .matches("rollquote-session=[\\w-]{43};.*")
                .containsIgnoringCase("; HttpOnly")
                .contains("; SameSite=Strict", "; Max-Age=43200", "; Path=/")
                .doesNotContain("; Secure", "; Domain");
        assertThat(api.get(SESSION, staff.own()).json()).isEqualTo(NORTH);
        assertThat(api.get(SESSION).json()).isEqualTo(SIGNED_OUT);
    }

    @Test
    void overHttpsOnlyTheHostsOwnSecureCookieCounts() {
        String[] https = {"X-Forwarded-Proto", "https"};

        assertThat(api.post(SESSION, "", Key.STAFF.header(https)).header("Set-Cookie"))
                .startsWith("__Host-")
                .contains("; Secure");
        assertThat(api.get(LIST, Browser.signedIn(api, Key.STAFF, https).own(https))
                        .status())
                .isEqualTo(200);
        assertThat(api.get(LIST, staff.own(https)).status()).isEqualTo(401);
    }

    @Test
    void noOtherPageCanUseStartOrEndIt() throws IOException {
        String[] shop = {"Cookie", staff.cookie(), "Origin", AccessIT.SHOP};
        Reply refused = api.get(LIST, shop);

        assertThat(refused.status()).isEqualTo(401);
        assertThat(refused.header("Access-Control-Allow-Credentials")).isEmpty();
        assertThat(api.ask(Json.livingRoom(), "Cookie", staff.cookie()).status())
                .isEqualTo(401);
        assertThat(api.post(SESSION, "", Key.STAFF.header("Origin", AccessIT.SHOP))
                        .status())
                .isEqualTo(403);
        assertThat(Browser.send(api, "DELETE", SESSION, shop).header("Set-Cookie"))
                .isEmpty();

        Reply typedIn = api.get(LIST, staff.from("none"));
        assertThat(typedIn.status()).isEqualTo(200);
        assertThat(typedIn.header("Cache-Control")).contains("private");
        assertThat(typedIn.header("Cross-Origin-Resource-Policy")).isEqualTo("same-origin");
    }

    @Test
    void aLargeBodyArrivesWholeAfterTheSessionIsLookedUp() throws IOException {
        assertThat(api.ask(" ".repeat(1_000_000) + Json.livingRoom(), staff.own())
                        .at("/store"))
                .isEqualTo("north");
    }

    @Test
    void signingOutEndsItForWhoeverKeptTheCookie() {
        Browser colleague = Browser.signedIn(api, Key.STAFF);
        Reply out = Browser.send(api, "DELETE", SESSION, staff.own());

        assertThat(out.status()).isEqualTo(204);
        assertThat(out.header("Set-Cookie")).startsWith("rollquote-session=;").contains("Max-Age=0");
        assertThat(api.get(SESSION, staff.own()).json()).isEqualTo(SIGNED_OUT);
        assertThat(api.get(LIST, staff.own()).status()).isEqualTo(401);
        assertThat(api.get(LIST, colleague.own()).status()).isEqualTo(200);
    }

    @Test
    void signingInAgainEndsTheSessionBefore() {
        Browser again = Browser.signedIn(api, Key.OPS, staff.own());

        assertThat(api.get(SESSION, again.own()).at("/role")).isEqualTo("ops");
        assertThat(api.get(SESSION, staff.own()).json()).isEqualTo(SIGNED_OUT);
    }

    @Test
    void itExpiresAndIsClearedAway() throws IOException, SQLException {
        try (Connection database = stack.database();
                Statement statement = database.createStatement()) {
            statement.execute("update staff_session set expires_at = expires_at - interval '11 hours'");
            assertThat(api.get(LIST, staff.own()).status()).isEqualTo(200);
            statement.execute("update staff_session set expires_at = expires_at - interval '1 hour'");
            assertThat(api.get(LIST, staff.own()).status()).isEqualTo(401);

            Browser.signedIn(api, Key.STAFF);
            try (ResultSet left = statement.executeQuery("select count(*) from staff_session")) {
                assertThat(left.next()).isTrue();
                assertThat(left.getInt(1)).isOne();
            }
        }
    }

    @Test
    void wrongKeysStopSignInFromTheirAddressAndNothingElse() {
        String[] shared = {"X-Forwarded-For", "192.0.2.77"};
        List<Integer> answers = Stream.generate(
                        () -> api.post(SESSION, "", Key.WRONG.header(shared)).status())
                .limit(30)
                .toList();

        assertThat(answers.subList(0, 10)).containsOnly(401);
        assertThat(answers).contains(429);
        assertThat(api.get(LIST, Key.STAFF.header(shared)).status()).isEqualTo(200);
        assertThat(api.get(LIST, Key.WRONG.header(shared)).status()).isEqualTo(401);
        assertThat(api.get(LIST, staff.own(shared)).status()).isEqualTo(200);
        Browser.signedIn(api, Key.STAFF, "X-Forwarded-For", "192.0.2.78");
    }
}
