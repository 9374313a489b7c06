package com.rollquote.stack.fuzz;

import static com.rollquote.stack.fuzz.Bodies.flooring;
import static com.rollquote.stack.fuzz.Bodies.joined;
import static com.rollquote.stack.fuzz.Bodies.many;
import static com.rollquote.stack.fuzz.Bodies.outline;
import static com.rollquote.stack.fuzz.Bodies.pieces;
import static com.rollquote.stack.fuzz.Bodies.priced;
import static com.rollquote.stack.fuzz.Bodies.rooms;
import static com.rollquote.stack.fuzz.Bodies.strips;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import com.rollquote.stack.fixture.Launcher;
import com.rollquote.stack.fixture.Reply;
import com.rollquote.stack.fixture.SharedStack;
import com.rollquote.stack.fixture.TestStack;
import java.io.IOException;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The launcher caps the gateway's heap, and a gateway that runs out of it ends. */
@ExtendWith(SharedStack.class)
class LimitsIT {
    private static final String WALL = "{'width':50,'height':240}";
    private static final String RANGE = "from 0.01 mm to 10 km";
    private static final int AT_ONCE = 6;

    private final TestStack stack;
    private final long gateway;

    LimitsIT(TestStack stack) throws IOException {
        this.stack = stack;
        this.gateway = stack.process("quote-gateway").pid();
    }

    @AfterEach
    void theGatewayHasLivedThroughIt() throws IOException {
        assertThat(stack.process("quote-gateway").pid()).isEqualTo(gateway);
    }

    static Stream<Arguments> pastALimit() {
        return Stream.of(
                argumentSet("body", " ".repeat(2 * 1024 * 1024 + 1), 413, "limit of 2 MB"),
                argumentSet("rooms", rooms(201, 1, WALL), 422, "limit is 200"),
                argumentSet("floors", flooring(many(201, "{'length':90,'width':90}")), 422, "limit is 200"),
                argumentSet("walls", rooms(1, 101, WALL), 422, "limit is 100"),
                argumentSet("corners", pieces("[{'outline':" + outline(102) + "}]"), 422, "limit of 100"),
                argumentSet("lines", strips(many(5_001, "{'length':1}")), 422, "limit is 5,000"),
                argumentSet(
                        "strips", strips("[{'length':1,'quantity':1000000},{'length':1}]"), 422, "limit is 1,000,000"),
                argumentSet("wallpaper strips", rooms(2, 1, "{'width':500001,'height':240}"), 422, "limit is 20,000"),
                argumentSet("pieces", pieces(many(7, "{'length':1,'width':1,'quantity':143}")), 422, "limit is 1,000"),
                argumentSet("short", strips("[{'length':0.0009}]"), 422, RANGE),
                argumentSet("long", strips("[{'length':1000001}]"), 422, RANGE),
                argumentSet("huge exponent", strips("[{'length':1e999999999}]"), 422, RANGE),
                argumentSet("tiny exponent", strips("[{'length':1e-999999999}]"), 422, RANGE),
                argumentSet("exponent of a count", strips("[{'length':1,'quantity':1e999999999}]"), 422, "1,000,000"),
                argumentSet("typed exponent", strips("[{'length':'1e999999999'}]"), 422, "length is"),
                argumentSet("typed digits", strips("[{'length':'" + "9".repeat(5_000) + "'}]"), 422, "length is"),
                argumentSet("digits", strips("[{'length':" + "9".repeat(5_000) + "}]"), 400, "100 digits"),
                argumentSet("huge price", priced("1e999999999"), 422, "six decimals"),
                argumentSet("tiny price", priced("1e-999999999"), 422, "six decimals"),
                argumentSet("typed price", priced("'" + "9".repeat(5_000) + "'"), 422, "six decimals"),
                argumentSet("nesting", "[".repeat(2_000_000), 400, "32 deep"));
    }

    @ParameterizedTest
    @MethodSource("pastALimit")
    void aRefusalNamesItsLimit(String body, int status, String limit) {
        Reply refusal = stack.api().ask(body);

        assertThat(refusal.status()).as("%s", refusal).isEqualTo(status);
        assertThat(refusal.response().body()).contains(limit);
    }

    static Stream<Arguments> costlyToRead() {
        String unread = "was not read";
        return Stream.of(
                argumentSet("nested lists", many(33_000, "[".repeat(30) + "]".repeat(30)), "limit of 200,000"),
                argumentSet("small objects", strips(many(199_000, "{'a':0.5}")), "limit is 5,000"),
                argumentSet("decimals", strips(many(500_000, "0.5")), "limit is 5,000"),
                argumentSet("faulty corners", pieces("[{'outline':" + many(1_000_000, "0") + "}]"), unread),
                argumentSet("faulty openings", rooms(90, 100, "{'openings':" + many(100, "0") + "}"), unread),
                argumentSet(
                        "unknown fields", strips("[{" + joined(180_000, field -> "'" + field + "':0") + "}]"), unread),
                argumentSet(
                        "doors in no wall",
                        flooring(many(
                                200,
                                "{'outline':" + outline(100) + ",'doors':" + many(100, "{'from':[-9,0],'to':[-9,9]}")
                                        + "}")),
                        "does not lie in a wall"));
    }

    @ParameterizedTest
    @MethodSource("costlyToRead")
    void severalCostlyBodiesAtOnceAreRefused(String body, String reason) {
        assertThat(askAtOnce(body)).allSatisfy(refusal -> {
            assertThat(refusal.status()).isEqualTo(422);
            assertThat(refusal.response().body()).contains(reason);
        });
    }

    static Stream<Arguments> atTheLimits() {
        return Stream.of(
                argumentSet("walls", rooms(200, 100, WALL)),
                argumentSet("strips", strips(many(5_000, "{'length':250,'quantity':200}"))),
                argumentSet(
                        "corners", pieces(many(1_000, "{'rotations':[0,90,180,270],'outline':" + outline(100) + "}"))));
    }

    @ParameterizedTest
    @MethodSource("atTheLimits")
    void aRequestAtTheLimitsIsQuoted(String body) {
        List<String> ids = askAtOnce(body, "Idempotency-Key", UUID.randomUUID().toString()).stream()
                .map(Reply::id)
                .toList();

        assertThat(ids).containsOnly(ids.get(0));
        assertThat(stack.api().awaitDone(ids.get(0)).at("/result/verdict")).isIn("optimal", "feasible");
    }

    /** A busy gateway may ask a caller to come back. */
    private List<Reply> askAtOnce(String body, String... headers) {
        Supplier<Reply> caller = () -> await().atMost(Launcher.PATIENCE)
                .dontCatchUncaughtExceptions()
                .until(
                        () -> stack.api().ask(body, headers),
                        reply -> reply.header("Retry-After").isEmpty());
        List<CompletableFuture<Reply>> calls = Stream.generate(
                        () -> CompletableFuture.supplyAsync(caller, call -> new Thread(call).start()))
                .limit(AT_ONCE)
                .toList();
        return calls.stream().map(CompletableFuture::join).toList();
    }
}
