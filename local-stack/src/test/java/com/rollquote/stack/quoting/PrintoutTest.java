package com.rollquote.stack.quoting;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class PrintoutTest {
    @Test
    void wallpaperIsListedByProductAndRollInCuttingOrder() {
        String request = """
                {"products": [{"id": "fern"}, {}],
                 "rooms": [{"name": "Hall", "walls": [{"name": "north"}]}, {"walls": [{}]}]}""";
        String quote = """
                {"id": "q", "status": "done", "reference": "A-1", "unit": "m", "result": {
                  "verdict": "optimal", "objective": {"measure": "rolls", "value": 2, "lowerBound": 2},
                  "order": [
                    {"product": 0, "quantity": 1, "unit": "roll", "price": {"amount": "24.90", "currency": "EUR"}},
                    {"product": 1, "quantity": 1, "unit": "roll", "price": {"amount": "10.00", "currency": "EUR"}}],
                  "total": {"amount": "34.90", "currency": "EUR"}, "wastePercent": 31.40, "notes": ["Order one batch."],
                  "strips": [
                    {"room": 0, "wall": 0, "column": 0, "saved": 0, "length": 2.70, "product": 0, "roll": 0, "start": 3.2},
                    {"room": 0, "wall": 0, "column": 1, "saved": 1, "length": 1.7, "product": 0, "roll": 0, "start": 0},
                    {"room": 1, "wall": 0, "column": 0, "saved": 0, "length": 10, "product": 1, "roll": 0, "start": 0}]}}""";

        assertThat(printout(request, 201, quote)).isEqualTo("""
                Quote q (A-1)

                Buy      1 roll of fern, 24.90 EUR
                Buy      1 roll of product 2, 10.00 EUR
                Total    34.90 EUR
                Verdict  optimal: proven, no plan needs less than 2 rolls
                Waste    31.4%
                Strips   3

                Cuts
                  Roll 1 of fern
                    at 0 m       cut 1.7 m     Hall, north, strip 2 (part it at the opening)
                    at 3.2 m     cut 2.7 m     Hall, north, strip 1
                  Roll 1 of product 2
                    at 0 m       cut 10 m      room 2, wall 1, strip 1

                Notes
                  - Order one batch.""");
    }

    @Test
    void equalRollsOfACutListAreGrouped() {
        String quote = """
                {"id": "q", "status": "done", "unit": "cm", "result": {
                  "verdict": "feasible", "objective": {"measure": "rolls", "value": 4, "lowerBound": 3},
                  "order": [{"product": 0, "quantity": 4, "unit": "roll"}],
                  "rolls": [{"count": 3, "cuts": [{"strip": 0, "start": 0, "length": 600}]},
                            {"count": 1, "cuts": [{"strip": 1, "start": 0, "length": 450}]}]}}""";

        assertThat(printout("{\"strips\": [{\"name\": \"banner\"}, {}]}", 200, quote))
                .isEqualTo("""
                Quote q

                Buy      4 rolls of product 1
                Verdict  feasible: the plan uses 4 rolls, and none needs less than 3 rolls

                Cuts
                  Rolls 1 to 3, each
                    at 0 cm      cut 600 cm    banner
                  Roll 4
                    at 0 cm      cut 450 cm    strip 2""");
    }

    @Test
    void namesAreFoundInARequestSavedAsUtf16() {
        byte[] request = "{\"products\": [{\"name\": \"Fougère\"}]}".getBytes(StandardCharsets.UTF_16);
        String quote = """
                {"id": "q", "status": "done", "result": {"order": [{"product": 0, "quantity": 2, "unit": "roll"}]}}""";

        assertThat(Printout.of(request, Answer.of(201, quote))).contains("2 rolls of Fougère");
    }

    @Test
    void piecesAreListedByRollWithTheirCornersAndSizes() {
        String quote = """
                {"id": "q", "status": "done", "unit": "m", "result": {"placements": [
                  {"source": "pieces/0", "rotation": 180, "roll": 0, "outline": [[3, 2], [0, 2], [0, 1], [2, 1], [2, 0], [3, 0]]},
                  {"source": "stairs/1", "rotation": 0, "roll": 1, "outline": [[0.5, 1], [2, 1], [2, 1.85], [0.5, 1.85]]}]}}""";

        assertThat(printout("{\"pieces\": [{\"name\": \"hall\"}]}", 201, quote)).endsWith("""
                Cuts
                  Roll 1
                    at 0 m along, 0 m across    cut 3 x 2 m       hall, an outline of 6 corners, turned 180 degrees
                  Roll 2
                    at 0.5 m along, 1 m across  cut 1.5 x 0.85 m  stair 2""");
    }

    @Test
    void aFloorComesWithItsSundriesSeamsAndOptions() {
        String quote = """
                {"id": "q", "status": "done", "unit": "m", "result": {
                  "netArea": 30, "seamLength": 6, "gripper": 21.201, "underlay": 31.5,
                  "placements": [
                    {"source": "rooms/0", "roll": 0, "outline": [[0, 0], [6, 4]], "covers": [[0, 0], [6, 4]]},
                    {"source": "rooms/0", "roll": 0, "outline": [[6, 0], [12, 1]], "covers": [[0, 4], [6, 5]]},
                    {"source": "stairs/0", "roll": 0, "outline": [[6, 1], [8, 2]], "firstStep": 0},
                    {"source": "stairs/0", "roll": 0, "outline": [[8, 1], [9, 2]], "winder": 0}],
                  "seams": [{"room": 0, "from": [0, 4], "to": [6, 4]}],
                  "options": [{"seams": 0, "order": [{"product": 1, "quantity": 9, "unit": "m"}]}]}}""";

        assertThat(printout("{\"rooms\": [{\"name\": \"den\"}]}", 201, quote)).endsWith("""
                Floor    30 m2
                Seams    1, 6 m in all
                Gripper  21.21 m
                Underlay 31.5 m2

                Cuts
                  Roll 1
                    at 0 m along, 0 m across  cut 6 x 4 m  den, from [0, 0]
                    at 6 m along, 0 m across  cut 6 x 1 m  den, from [0, 4]
                    at 6 m along, 1 m across  cut 2 x 1 m  stair 1, from step 1
                    at 8 m along, 1 m across  cut 1 x 1 m  stair 1, winder 1

                Seams
                  den, from [0, 4] to [6, 4]

                Options
                  0 seams: 9 m of product 2""");
    }

    @Test
    void aCoveringComesWithItsCutsInOrderAndItsFront() {
        String quote = """
                {"id": "q", "status": "done", "unit": "m", "result": {
                  "placements": [{"source": "room", "roll": 0, "outline": [[0, 0], [6, 2]], "covers": [[0, 0], [6, 2]]}],
                  "options": [{"pieces": 1, "order": [{"product": 0, "quantity": 6, "unit": "m"}], "cuts": [
                    {"roll": 0, "from": [6, 0], "to": [6, 3]}, {"roll": 0, "from": [0, 2], "to": [6, 2]}]}]}}""";

        assertThat(printout("{\"room\": {\"name\": \"hall\"}}", 201, quote)).endsWith("""
                Cuts
                  Roll 1
                    at 0 m along, 0 m across  cut 6 x 2 m  hall

                Order of cuts
                  1. roll 1, from [6, 0] to [6, 3]
                  2. roll 1, from [0, 2] to [6, 2]

                Options
                  1 piece: 6 m of product 1""");
    }

    @Test
    void imperialCutsReadAsATapeDoesAndAreNeverShort() {
        String quote = """
                {"id": "q", "status": "done", "unit": "ft", "result": {"rolls": [{"count": 1, "cuts": [
                  {"strip": 0, "start": 0, "length": 8.666667},
                  {"strip": 1, "start": 8.666667, "length": 3.999},
                  {"strip": 2, "start": 12.665667, "length": 8.542}]}]}}""";

        assertThat(printout("{}", 201, quote)).endsWith("""
                Roll 1
                    at 0"        cut 8' 8"      strip 1
                    at 8' 8"     cut 4'         strip 2
                    at 12' 8"    cut 8' 6 9/16" strip 3""");
    }

    @Test
    void soDoAFloorsBoundPiecesAndSeamsButNotItsOrder() {
        String quote = """
                {"id": "q", "status": "done", "unit": "yd", "result": {
                  "verdict": "feasible", "objective": {"measure": "length", "value": 4.5, "lowerBound": 4.111111},
                  "order": [{"product": 0, "quantity": 4.5, "unit": "yd"}], "netArea": 18, "gripper": 17.25,
                  "placements": [{"source": "rooms/0", "roll": 0, "outline": [[0.111111, 0], [4.388889, 4]]}],
                  "seams": [{"room": 0, "from": [0, 4], "to": [4.5, 4]}]}}""";

        assertThat(printout("{}", 201, quote))
                .contains(
                        "Buy      4.5 yd of product 1",
                        "uses 13' 6\", and none needs less than 12' 4\"",
                        "Gripper  51' 9\"",
                        "at 4\" along, 0\" across  cut 12' 10\" x 12'",
                        "from [0\", 12'] to [13' 6\", 12']");
    }

    @Test
    void aFailedQuoteGivesItsReasons() {
        String quote = """
                {"id": "q", "status": "failed",
                 "error": {"detail": "No plan.", "errors": [{"pointer": "/rooms/0", "detail": "Too tall."}]}}""";

        assertThat(printout("{}", 200, quote)).isEqualTo("Quote q failed: No plan.\n  /rooms/0: Too tall.");
    }

    @Test
    void aRefusalIsPrintedEvenIfTheRequestIsNotJson() {
        assertThat(printout("{", 400, "{\"detail\": \"The body ends early.\"}"))
                .isEqualTo("Refused (400): The body ends early.");
    }

    private static String printout(String request, int status, String answer) {
        return Printout.of(request.getBytes(StandardCharsets.UTF_8), Answer.of(status, answer));
    }
}
