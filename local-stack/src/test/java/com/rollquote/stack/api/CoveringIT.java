package com.rollquote.stack.api;

import static org.assertj.core.api.Assertions.assertThat;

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
class CoveringIT {
    @Test
    void theExampleGivesTheWholeFront(TestStack stack) throws IOException {
        ObjectNode studio =
                (ObjectNode) Json.read(Files.readString(Launcher.EXAMPLE.resolveSibling("vinyl-covering.json")));

        Reply quote = stack.api().quote(studio.put("timeLimitSeconds", 50));

        assertThat(quote.at("/result/verdict")).isEqualTo("optimal");
        assertThat(quote.at("/result/total/amount")).isEqualTo("1008.00");
        assertThat(quote.json().at("/result/options").findValuesAsText("length"))
                .containsExactly("24", "23.5", "23", "22.5", "22.4");
    }

    @Test
    void aRoomThatNeedsMoreRectanglesFailsItsQuote(TestStack stack) {
        Reply quote = stack.api().ask("""
                {"kind": "covering", "unit": "m", "products": [{"rollWidth": 4}], "maxPieces": 1, "guillotineOnly": true,
                 "room": {"outline": [[0, 0], [4, 0], [4, 2], [2, 2], [2, 3], [0, 3]]}}""", "Prefer", "wait=30");

        assertThat(quote.at("/error/errors/0/pointer")).isEqualTo("/maxPieces");
        assertThat(quote.at("/error/errors/0/detail")).contains("Allow 2, leave out guillotineOnly");
    }
}
