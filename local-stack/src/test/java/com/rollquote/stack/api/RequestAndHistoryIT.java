package com.rollquote.stack.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.rollquote.stack.fixture.Json;
import com.rollquote.stack.fixture.Launcher;
import com.rollquote.stack.fixture.Reply;
import com.rollquote.stack.fixture.SharedStack;
import com.rollquote.stack.fixture.TestStack;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(SharedStack.class)
class RequestAndHistoryIT {
    @Test
    void theRequestComesBackWithItsLengthsAsTheyWereTyped(TestStack stack) throws IOException {
        ObjectNode sent = Json.livingRoom().put("reference", "Żółć \"7\"").put("trim", "4 1/2 in");

        Reply request = stack.api().get("/v1/quotes/" + stack.api().ask(sent).id() + "/request");

        assertThat(request.header("Content-Type")).startsWith("application/json");
        assertThat(request.json()).isEqualTo(sent);
    }

    @ParameterizedTest
    @ValueSource(strings = {"living-room", "cut-list", "carpet-pieces", "presents", "house", "vinyl-covering"})
    void theHistoryEndsWithTheQuotesObjective(String example, TestStack stack) throws IOException {
        ObjectNode request =
                (ObjectNode) Json.read(Files.readString(Launcher.EXAMPLE.resolveSibling(example + ".json")));
        Reply quote = stack.api().quote(request.put("timeLimitSeconds", 0.3));

        Reply history = stack.api().get("/v1/quotes/" + quote.id() + "/history");

        JsonNode points = history.json().get("points");
        JsonNode last = points.get(points.size() - 1);
        JsonNode result = quote.json().get("result");
        assertThat(history.at("/measure")).isEqualTo(quote.at("/result/objective/measure"));
        assertThat(points).map(point -> point.get("solveSeconds").asDouble()).isSorted();
        assertThat(last.get("value")).isEqualTo(result.at("/objective/value"));
        assertThat(last.get("lowerBound")).isEqualTo(result.at("/objective/lowerBound"));
        assertThat(last.get("product")).isEqualTo(result.get("product"));
    }
}
