package com.rollquote.stack.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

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

@ExtendWith(SharedStack.class)
class FlooringIT {

    @Test
    void theExampleHouseIsLaidAndPriced(TestStack stack) throws IOException {
        ObjectNode house = (ObjectNode) Json.read(Files.readString(Launcher.EXAMPLE.resolveSibling("house.json")));

        JsonNode result =
                stack.api().quote(house.put("timeLimitSeconds", 1)).json().path("result");

        assertThat(result.path("placements").findValuesAsText("source"))
                .contains("rooms/0", "rooms/1", "rooms/2", "rooms/3", "rooms/4", "stairs/0");
        assertThat(result.path("placements").findValuesAsText("winder")).containsExactlyInAnyOrder("0", "1", "2");
        assertThat(result.at("/total/currency").asText()).isEqualTo("EUR");
        assertThat(result.path("netArea").decimalValue()).isEqualByComparingTo("63.7325");
    }

    @Test
    void aPiecedFillSavesCarpetAndTheWholeOneIsAnOption(TestStack stack) {
        Reply quote = stack.api().quote("""
                {"kind": "flooring", "unit": "ft", "timeLimitSeconds": 50, "products": [{"rollWidth": 12}],
                 "allowance": 0, "maxCrossSeams": 1, "rooms": [{"length": 14, "width": 16}]}""");

        assertThat(quote.at("/result/verdict")).isEqualTo("optimal");
        assertThat(quote.at("/result/objective/value")).isEqualTo("21");
        assertThat(quote.json().at("/result/seams")).hasSize(2);
        assertThat(quote.at("/result/options/0/seams")).isEqualTo("1");
        assertThat(quote.at("/result/options/0/length")).isEqualTo("28");
    }

    @Test
    void aRoomTooWideForItsSeamsIsRefusedAtOnce(TestStack stack) {
        Reply refusal = stack.api().post("/v1/quotes", """
                {"kind": "flooring", "unit": "m", "products": [{"rollWidth": 4}],
                 "rooms": [{"length": 6, "width": 5, "maxSeams": 0}]}""");

        assertThat(refusal.at("/status")).isEqualTo("422");
        assertThat(refusal.at("/errors/0/pointer")).isEqualTo("/rooms/0");
        assertThat(refusal.at("/errors/0/detail")).contains("a roll 5 m wide, or maxSeams 1");
    }

    @Test
    void aRoomWhoseSeamMustEndInADoorFailsItsQuote(TestStack stack) {
        String id = stack.api().ask("""
                {"kind": "flooring", "unit": "m", "products": [{"rollWidth": 4}],
                 "rooms": [{"length": 6, "width": 7.8, "rotations": [0], "doors": [{"from": [0, 3.5], "to": [0, 4.3]}]}]}""").id();

        Reply quote = await().atMost(Launcher.PATIENCE)
                .until(
                        () -> stack.api().get("/v1/quotes/" + id),
                        reply -> !reply.at("/finishedAt").isEmpty());

        assertThat(quote.at("/error/code")).isEqualTo("cannot-be-quoted");
        assertThat(quote.at("/error/errors/0/pointer")).startsWith("/rooms/0");
        assertThat(quote.at("/error/errors/0/detail")).contains("door");
    }
}
