package com.rollquote.stack.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.rollquote.stack.fixture.Json;
import com.rollquote.stack.fixture.Reply;
import com.rollquote.stack.fixture.SharedStack;
import com.rollquote.stack.fixture.TestStack;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** A killed PostgreSQL is back too soon to be missed, so this one stays up and turns every service away. */
@ExtendWith(SharedStack.class)
class DatabaseAwayIT {
    @Test
    void theGatewaySaysWhenToRetryAndTheRetryGetsItsQuote(TestStack stack) throws IOException, SQLException {
        String key = UUID.randomUUID().toString();
        List<Reply> refused;
        try (Connection database = stack.database();
                Statement statement = database.createStatement()) {
            try {
                statement.execute("alter role current_user nologin");
                statement.execute("select pg_terminate_backend(pid, 5000) from pg_stat_activity"
                        + " where backend_type = 'client backend' and pid <> pg_backend_pid()");
                refused = List.of(
                        stack.api().ask(Json.livingRoom(), "Idempotency-Key", key),
                        stack.api().get("/v1/quotes"));
                assertThat(Stream.of("/q/health/ready", "/q/health/live", "/q/metrics"))
                        .extracting(path -> stack.api().get(path).status())
                        .containsExactly(503, 200, 200);
            } finally {
                statement.execute("alter role current_user login");
            }
        }

        assertThat(refused)
                .extracting(Reply::status, reply -> reply.header("Retry-After"), reply -> reply.header("Content-Type"))
                .containsOnly(tuple(503, "2", "application/problem+json"));
        String id = stack.api().ask(Json.livingRoom(), "Idempotency-Key", key).id();
        assertThat(stack.api().awaitDone(id).at("/result/verdict")).isEqualTo("optimal");
    }
}
