package com.rollquote.jobs.outbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.rollquote.model.demand.Worker;
import java.nio.charset.StandardCharsets;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JobMessageTest {
    private static final String ID = "7b1f0c52-3a9e-4d67-9c1b-5e2f8a40d6b3";

    @Test
    void isVersionedJsonKeyedByItsQuote() {
        JobMessage message = JobMessage.forWorker(Worker.CUTSTOCK, UUID.fromString(ID));

        assertThat(message.key()).asString().isEqualTo(ID);
        assertThat(message.value()).asString().isEqualTo("{\"version\":1,\"quoteId\":\"" + ID + "\"}");
        assertThat(JobMessage.read("cutstock-jobs", message.value())).isEqualTo(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                 | version
            not json                           | not JSON
            []                                 | version
            {"version": 2, "quoteId": "any"}   | version
            {"version": 1}                     | quoteId
            {"version": 1, "quoteId": 7}       | quoteId
            """)
    void saysWhyItCannotBeRead(String value, String reason) {
        assertThatThrownBy(() -> JobMessage.read("any", value.getBytes(StandardCharsets.UTF_8)))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(reason);
    }
}
