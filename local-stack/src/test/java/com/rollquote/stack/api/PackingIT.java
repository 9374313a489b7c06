package com.rollquote.stack.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.rollquote.stack.fixture.Json;
import com.rollquote.stack.fixture.Launcher;
import com.rollquote.stack.fixture.Reply;
import com.rollquote.stack.fixture.SharedStack;
import com.rollquote.stack.fixture.TestStack;
import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedStack.class)
class PackingIT {
    private static ObjectNode example(String name) throws IOException {
        return (ObjectNode) Json.read(Files.readString(Launcher.EXAMPLE.resolveSibling(name)));
    }

    /** Squares of sides 1 to 40 on a sheet with a sliver to spare: nothing settles that within a test. */
    private static ObjectNode tightSheet(double seconds) {
        ObjectNode request = (ObjectNode) Json.read("""
                {"kind": "wrapping", "unit": "cm", "products": [{"rollWidth": 149, "sheetLength": 149}]}""");
        ArrayNode presents = request.put("timeLimitSeconds", seconds).putArray("presents");
        IntStream.rangeClosed(1, 40)
                .forEach(side -> presents.addObject().put("length", side).put("width", side));
        return request;
    }

    @Test
    void theCarpetExampleIsProvenAndPriced(TestStack stack) throws IOException {
        Reply quote = stack.api().quote(example("carpet-pieces.json").put("timeLimitSeconds", 50));

        assertThat(quote.at("/result/verdict")).isEqualTo("optimal");
        assertThat(quote.at("/result/order/0/unit")).isEqualTo("m");
        assertThat(quote.at("/result/total/amount")).isEqualTo("937.40");
    }

    @Test
    void aQuoteAcceptedWhileTheWorkerIsDownFinishesWhenItIsBack(TestStack stack) throws IOException {
        stack.process("packing-worker-1").kill();

        assertThat(stack.api().quote(example("presents.json")).json().at("/result/placements"))
                .hasSize(6);
    }

    @Test
    void aSheetThatCannotBeFilledIsProvenImpossible(TestStack stack) {
        Reply quote = stack.api().quote("""
                {"kind": "wrapping", "unit": "cm", "timeLimitSeconds": 50, "products": [{"rollWidth": 70, "sheetLength": 70}],
                 "presents": [{"length": 50, "width": 30, "quantity": 2}, {"length": 30, "width": 50}]}""");

        assertThat(quote.at("/result/verdict")).isEqualTo("impossible");
        assertThat(quote.json().at("/result").has("placements")).isFalse();
    }

    @Test
    void aSheetHasNoResultWhileItIsSearchedAndIsUndecidedOnceStopped(TestStack stack) {
        String id = stack.api().ask(tightSheet(120)).id();
        Reply searching = await().atMost(Launcher.PATIENCE)
                .until(
                        () -> stack.api().get("/v1/quotes/" + id),
                        reply -> reply.at("/status").equals("solving"));
        Reply stopped = stack.api().post("/v1/quotes/" + id + "/stop", "");

        assertThat(searching.json().get("result").isNull()).isTrue();
        assertThat(stopped.at("/status")).isEqualTo("done");
        assertThat(stopped.at("/result/verdict")).isEqualTo("undecided");
    }

    @Test
    void aSheetIsUndecidedWhenItsTimeIsOut(TestStack stack) {
        assertThat(stack.api().quote(tightSheet(0.5)).at("/result/verdict")).isEqualTo("undecided");
    }
}
