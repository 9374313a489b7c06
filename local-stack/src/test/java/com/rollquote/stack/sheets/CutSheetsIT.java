package com.rollquote.stack.sheets;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.rollquote.stack.fixture.Json;
import com.rollquote.stack.fixture.Launcher;
import com.rollquote.stack.fixture.Reply;
import com.rollquote.stack.fixture.SharedStack;
import com.rollquote.stack.fixture.TestStack;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(SharedStack.class)
class CutSheetsIT {
    @ParameterizedTest
    @CsvSource({
        "living-room.json, Wallpaper, 'Living room'",
        "cut-list.json, Strips, window",
        "carpet-pieces.json, Pieces, lounge",
        "presents.json, Wrapping, scarf",
        "house.json, Flooring, landing",
        "vinyl-covering.json, Covering, studio"
    })
    void everyKindComesInAllThreeFormats(String example, String trade, String name, TestStack stack)
            throws IOException {
        ObjectNode request = (ObjectNode) Json.read(Files.readString(Launcher.EXAMPLE.resolveSibling(example)));
        String plan = "/v1/quotes/"
                + stack.api()
                        .quote(request.put("timeLimitSeconds", 0.2).put("reference", "SO 7"))
                        .id() + "/plan.";

        Reply svg = stack.api().get(plan + "svg?width=340&unknown=1");
        assertThat(svg.header("Content-Type")).startsWith("image/svg+xml");
        assertThat(svg.header("Content-Security-Policy")).startsWith("default-src 'none'; sandbox");
        assertThat(svg.header("X-Content-Type-Options")).isEqualTo("nosniff");
        assertThat(svg.response().body()).contains("width=\"340\"", "<title>" + trade + " cut sheet · SO 7</title>");
        assertThat(stack.api()
                        .get(plan + "svg?width=340", "If-None-Match", svg.header("ETag"))
                        .status())
                .isEqualTo(304);

        Reply pdf = stack.api().get(plan + "pdf?paper=letter");
        assertThat(pdf.header("Content-Type")).isEqualTo("application/pdf");
        assertThat(pdf.header("Content-Disposition")).isEqualTo("inline; filename=\"cut-sheet-SO-7.pdf\"");
        assertThat(pdf.response().body()).startsWith("%PDF-").endsWith("%%EOF\n");

        Reply csv = stack.api().get(plan + "csv");
        assertThat(csv.header("Content-Type")).startsWith("text/csv");
        assertThat(csv.response().body()).startsWith("\uFEFFcut,name,length (").containsIgnoringCase(name);
    }

    @Test
    void anOptionIsDrawnByItsIndexAndBadParametersAreNamed(TestStack stack) {
        Reply quote = stack.api().quote("""
                {"kind": "covering", "unit": "m", "reference": "Я 7/b", "maxPieces": 2, "resolution": 0.5,
                 "products": [{"rollWidth": 4}], "room": {"length": 6, "width": 2}}""");
        String plan = "/v1/quotes/" + quote.id() + "/plan.";

        Reply whole = stack.api().get(plan + "csv?option=0");
        assertThat(whole.response().body().lines().skip(1))
                .singleElement()
                .asString()
                .startsWith("1,Room,6,2,1,");
        assertThat(whole.header("Content-Disposition")).endsWith("filename*=UTF-8''cut-sheet-%D0%AF-7-b-option-1.csv");
        assertThat(stack.api().get(plan + "csv").response().body().lines().skip(1))
                .hasSize(2);

        Map.of(
                        "svg?option=2",
                        "option is 2, but must be from 0 to 1",
                        "csv?option=-1",
                        "option is \"-1\"",
                        "svg?width=279",
                        "from 280 to 2000",
                        "pdf?paper=a3",
                        "a4 or letter")
                .forEach((query, cause) -> {
                    Reply refused = stack.api().get(plan + query);
                    assertThat(refused.status()).isEqualTo(400);
                    assertThat(refused.at("/detail")).contains(cause);
                });
    }

    @Test
    void aPlanTooLargeForTheSmallLaneIsListedWhole(TestStack stack) {
        Reply quote = stack.api().quote("""
                {"kind": "wallpaper", "unit": "m", "products": [{"rollWidth": 0.5, "rollLength": 10}],
                 "rooms": [{"walls": [{"width": 600, "height": 2.4}]}]}""");

        assertThat(stack.api()
                        .get("/v1/quotes/" + quote.id() + "/plan.csv")
                        .response()
                        .body()
                        .lines()
                        .skip(1))
                .hasSize(1200);
    }

    @Test
    void withoutAPlanThereIsNoSheet(TestStack stack) {
        Reply impossible = stack.api().quote("""
                {"kind": "wrapping", "unit": "cm", "products": [{"rollWidth": 50, "sheetLength": 50}],
                 "presents": [{"length": 30, "width": 30, "quantity": 2}]}""");

        Reply refused = stack.api().get("/v1/quotes/" + impossible.id() + "/plan.pdf");
        assertThat(refused.status()).isEqualTo(409);
        assertThat(refused.at("/detail")).contains("none was found that fits the sheet");
        assertThat(stack.api()
                        .get("/v1/quotes/" + UUID.randomUUID() + "/plan.svg")
                        .status())
                .isEqualTo(404);
    }
}
