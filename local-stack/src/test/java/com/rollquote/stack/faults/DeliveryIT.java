package com.rollquote.stack.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.rollquote.stack.fixture.Json;
import com.rollquote.stack.fixture.Reply;
import com.rollquote.stack.fixture.SharedStack;
import com.rollquote.stack.fixture.TestStack;
import com.rollquote.stack.kafka.Broker;
import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(SharedStack.class)
class DeliveryIT {
    private final TestStack stack;

    DeliveryIT(TestStack stack) {
        this.stack = stack;
    }

    @ParameterizedTest
    @ValueSource(strings = {"quote-requests", "cutstock-jobs"})
    void aMessageDeliveredTwiceChangesNothing(String topic) throws Exception {
        Reply quote = stack.api().quote(Json.livingRoom());
        String row = storedRow(quote.id());
        List<ProducerRecord<String, String>> copies = stack.topics().read(topic).stream()
                .filter(message -> quote.id().equals(message.key()))
                .map(message -> new ProducerRecord<>(topic, message.key(), message.value()))
                .toList();
        assertThat(copies).isNotEmpty();

        stack.topics().deliver(copies);

        assertThat(storedRow(quote.id())).isEqualTo(row);
        assertThat(stack.api().get("/v1/quotes/" + quote.id()).json()).isEqualTo(quote.json());
        assertThat(deadLetters(quote.id())).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"quote-requests", "cutstock-jobs"})
    void anUnreadableMessageBecomesADeadLetterAndStopsNothing(String topic) throws Exception {
        String key = UUID.randomUUID().toString();
        List<String> kinds = Arrays.asList(
                "not JSON",
                "",
                null,
                "[]",
                "{\"version\":1,\"quoteId\":\"7\"}",
                "{\"version\":99,\"quoteId\":\"" + key + "\"}");
        // One in every partition, so the next quote has to pass one whichever it takes.
        List<ProducerRecord<String, String>> unreadable = IntStream.range(0, Broker.JOB_PARTITIONS)
                .mapToObj(partition -> new ProducerRecord<>(topic, partition, key, kinds.get(partition % kinds.size())))
                .toList();

        stack.topics().deliver(unreadable);

        assertThat(deadLetters(key))
                .containsExactlyInAnyOrderElementsOf(
                        unreadable.stream().map(ProducerRecord::value).toList());
        assertThat(stack.api().quote(Json.livingRoom()).at("/result/objective/value"))
                .isEqualTo("8");
    }

    private List<String> deadLetters(String key) throws IOException {
        return stack.topics().read("dead-letters").stream()
                .filter(letter -> key.equals(letter.key()))
                .map(ConsumerRecord::value)
                .toList();
    }

    private String storedRow(String id) throws IOException, SQLException {
        try (Connection database = stack.database();
                PreparedStatement query =
                        database.prepareStatement("select quote::text from quote where id = ?::uuid")) {
            query.setString(1, id);
            try (ResultSet row = query.executeQuery()) {
                assertThat(row.next()).isTrue();
                return row.getString(1);
            }
        }
    }
}
