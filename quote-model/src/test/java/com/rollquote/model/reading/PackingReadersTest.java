package com.rollquote.model.reading;

import static com.rollquote.model.Requests.faultsOf;
import static org.assertj.core.api.Assertions.assertThat;

import com.rollquote.model.Requests;
import com.rollquote.model.geometry.Outline;
import com.rollquote.model.length.Length;
import com.rollquote.model.request.Kind;
import com.rollquote.model.request.PackingRequest;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PackingReadersTest {
    private static String request(String kind, String product, String fields) {
        return "{'kind': '%s', 'unit': 'cm', 'products': [{'rollWidth': 400%s}], %s}".formatted(kind, product, fields);
    }

    private static void assertOnlyFault(String json, String pointer, String words) {
        assertThat(faultsOf(json)).singleElement().satisfies(fault -> {
            assertThat(fault.pointer()).isEqualTo(pointer);
            assertThat(fault.detail()).contains(words);
        });
    }

    @Test
    void anOutlineMayBeClosedRunEitherWayAndLieAnywhere() {
        PackingRequest request = (PackingRequest) Requests.read(request(
                "pieces",
                "",
                "'pieces': [{'outline': [[-10, -5], [-10, '1 m'], [0, 100], [20, 100], [20, -5], [-10, -5]]}]"));

        assertThat(request.pieces().get(0).turns().get(0).outline().rectangles())
                .containsExactly(Outline.rectangle(Length.millimetres(300), Length.millimetres(1050))
                        .bounds());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [[0, 0], [3, 0], [3, 2], [1, 2], [1, -1], [0, -1]]                  | ``   | of "hall" crosses itself
            [[0, 0], [5, 0], [3, 0], [3, 2], [0, 2]]                            | ``   | crosses itself
            [[0, 0], [1, 0], [1, 2], [2, 2], [2, 1], [0, 1]]                    | ``   | crosses itself
            [[0, 0], [1, 0], [1, 1], [2, 1], [2, 2], [1, 2], [1, 1], [0, 1]]    | ``   | crosses itself
            [[0, 0], [1, 0], [2, 0], [3, 0]]                                    | ``   | crosses itself
            [[0, 0], [4, 0], [3, 2], [0, 2]]                                    | ``   | slanted edge, from [4, 0] to [3, 2]
            [[0, 0], [4, 0], [0, 0]]                                            | ``   | has 2 corners
            [[0, 0], [4, 0], [4], [0, 2]]                                       | /2   | a corner [x, y]
            [[0, 0], [4, 0], [4, 2], [-1e99, 2]]                                | /3/0 | within 10 km
            """)
    void namesWhatIsWrongWithAnOutline(String outline, String pointer, String words) {
        assertOnlyFault(
                request("pieces", "", "'pieces': [{'name': 'hall', 'outline': " + outline + "}]"),
                "/pieces/0/outline" + pointer,
                words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'pieces': [{'name': 'den', 'length': 450, 'width': 500, 'rotations': [0, 90]}] | /pieces/0 | "den", fits no roll in any way that it may lie. At its narrowest it is 500 cm long and 450 cm wide
            'pieces': [{'length': 1, 'width': 1, 'rotations': [45]}] | /pieces/0/rotations/0 | 0, 90, 180 or 270
            'pieces': [{'length': 1, 'width': 1, 'rotations': []}] | /pieces/0/rotations | at least one
            'pieces': [{'length': 1, 'width': 1, 'name': 5}] | /pieces/0/name | must be text
            'pieces': [] | /pieces | nothing to cut
            'pieces': [{'length': 1, 'width': 1, 'pileGroup': 'a'}, {'length': 1, 'width': 1, 'pileGroup': 'a', 'rotations': [90]}] | /pieces/0/pileGroup | no rotation that all allow
            'pieces': [{'length': 1, 'width': 1, 'quantity': 999}], 'stairs': [{'width': 1, 'stepLength': 1, 'steps': 2}] | `` | 1,001 pieces
            'stairs': [{'width': 401, 'stepLength': 40, 'steps': 3}] | /stairs/0 | fits no roll however it is cut
            'stairs': [{'width': 90, 'stepLength': 40, 'steps': 3, 'minStepsPerPiece': 4}] | /stairs/0/minStepsPerPiece | from 1 to 3
            'fillers': [{'width': 9, 'length': 40, 'minPieceLength': 50, 'maxPieces': 2}] | /fillers/0/minPieceLength | the filler's length, 40 cm
            """)
    void namesTheFaultOfPieces(String fields, String pointer, String words) {
        assertOnlyFault(request("pieces", "", fields), pointer, words);
    }

    @Test
    void aStairMustFitTheLongestRollInThePiecesAllowed() {
        String stair = "'stairs': [{'width': 90, 'stepLength': 50, 'steps': 13, 'maxPieces': 2}]";

        assertOnlyFault(request("pieces", ", 'maxRollLength': 349", stair), "/stairs/0", "is 350 cm long");
        assertThat(Requests.read(request("pieces", ", 'maxRollLength': 350", stair))
                        .kind())
                .isEqualTo(Kind.PIECES);
    }

    @Test
    void namesTheLimitThatIsPassed() {
        String corners = IntStream.range(0, 150)
                .mapToObj(corner -> "[" + corner + ", 0]")
                .collect(Collectors.joining(", "));

        assertOnlyFault(
                request("pieces", "", "'pieces': [{'outline': [" + corners + "]}]"),
                "/pieces/0/outline",
                "limit of 100");
        assertOnlyFault(
                request("pieces", "", "'stairs': [{'width': 1, 'stepLength': 2000, 'steps': 501}]"),
                "/stairs/0",
                "to 10 km");
    }

    @Test
    void oneProductMustHoldEveryPiece() {
        String pieces = "'pieces': [{'length': 900, 'width': 100}, {'length': 100, 'width': 450}]";

        assertOnlyFault(
                request("pieces", "}, {'rollWidth': 500, 'maxRollLength': 800", pieces),
                "/products",
                "none holds them all");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            `` | 'presents': [{'box': [1, 2]}] | /presents/0/box | three sides
            `` | 'presents': [{'box': [1, 2, 3], 'length': 4}] | /presents/0/box | either the box
            `` | 'presents': [{'length': 1, 'width': 500}], 'rotate': 'yes' | /rotate | true or false
            , 'sheetLength': 50 | 'presents': [{'length': 60, 'width': 10}] | /presents/0 | widest roll is 50 cm long and 400 cm wide
            , 'sheetLength': 50, 'saleStep': 10 | 'presents': [{'length': 6, 'width': 1}] | /products/0/saleStep | this is a sheet
            , 'price': {'amount': 3, 'currency': 'EUR', 'per': 'roll'} | 'presents': [{'length': 6, 'width': 1}] | /products/0/price/per | has no end
            """)
    void namesTheFaultOfWrapping(String product, String fields, String pointer, String words) {
        assertOnlyFault(request("wrapping", product, fields), pointer, words);
    }
}
