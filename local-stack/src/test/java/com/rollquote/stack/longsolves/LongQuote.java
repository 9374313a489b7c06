package com.rollquote.stack.longsolves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.rollquote.stack.fixture.Reply;
import com.rollquote.stack.fixture.TestStack;
import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;

/** A three-minute quote that has its first plan. Closing stops it, so that it does not slow the other tests. */
public final class LongQuote implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(90);

    private final TestStack stack;
    private final String id;

    public LongQuote(TestStack stack) {
        this.stack = stack;
        this.id = stack.api().ask(HardJob.lasting(180)).id();
        awaitThat("result is not null");
    }

    String path() {
        return "/v1/quotes/" + id;
    }

    Reply read(String... headers) {
        return stack.api().get(path(), headers);
    }

    public Reply stop() {
        return stack.api().post(path() + "/stop", "");
    }

    /** A number that the API does not show, by an SQL expression over the quote's row. */
    long stored(String expression) throws IOException, SQLException {
        try (Connection database = stack.database();
                PreparedStatement query =
                        database.prepareStatement("select " + expression + " from quote where id = ?::uuid")) {
            query.setString(1, id);
            try (ResultSet row = query.executeQuery()) {
                assertThat(row.next()).isTrue();
                return row.getLong(1);
            }
        }
    }

    void awaitThat(String condition) {
        await(condition).atMost(PATIENCE).until(() -> stored("(" + condition + ")::int") == 1);
    }

    @Override
    public void close() {
        stop();
    }
}
