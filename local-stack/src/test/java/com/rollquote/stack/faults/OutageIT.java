package com.rollquote.stack.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.rollquote.stack.fixture.Api;
import com.rollquote.stack.fixture.Json;
import com.rollquote.stack.fixture.Launcher;
import com.rollquote.stack.fixture.Reply;
import com.rollquote.stack.fixture.SharedStack;
import com.rollquote.stack.fixture.TestStack;
import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the fault run in {@code benchmarks} does not look at: readiness in an outage, and the settings it rests on. */
@ExtendWith(SharedStack.class)
class OutageIT {
    @Test
    void withoutKafkaOnlyTheGatewayIsReadyAndWhatItAcceptsFinishesLater(TestStack stack) throws IOException {
        List<Api> consumers = new ArrayList<>();
        for (String service : List.of("room-analyzer", "cutstock-worker-1", "packing-worker-1")) {
            consumers.add(new Api(stack.process(service).port()));
        }
        consumers.forEach(Api::awaitReady);
        Reply accepted;
        try (var outage = stack.process("kafka").takeDown()) {
            accepted = stack.api().ask(Json.livingRoom(), "Prefer", "wait=2");
            for (Api consumer : consumers) {
                await().atMost(Launcher.PATIENCE)
                        .until(() -> consumer.get("/q/health/ready").status() == 503);
                assertThat(consumer.get("/q/health/live").status()).isEqualTo(200);
            }
            assertThat(stack.api().get("/q/health/ready").status()).isEqualTo(200);
        }
        assertThat(accepted.status()).isEqualTo(202);
        assertThat(accepted.at("/status")).isEqualTo("queued");
        assertThat(stack.api().awaitDone(accepted.id()).at("/result/objective/value"))
                .isEqualTo("8");
        consumers.forEach(Api::awaitReady);
    }

    @ParameterizedTest
    @CsvSource({"fsync, on", "synchronous_commit, on", "listen_addresses, 127.0.0.1"})
    void theDatabaseIsDurableAndPrivate(String setting, String value, TestStack stack)
            throws IOException, SQLException {
        stack.assumeOwnServers();
        try (Connection database = stack.database();
                Statement statement = database.createStatement();
                ResultSet shown = statement.executeQuery("show " + setting)) {
            assertThat(shown.next()).isTrue();
            assertThat(shown.getString(1)).isEqualTo(value);
        }
    }
}
