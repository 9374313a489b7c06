package com.rollquote.model.reading;

import static com.rollquote.model.Requests.faultsOf;
import static org.assertj.core.api.Assertions.assertThat;

import com.rollquote.model.Requests;
import com.rollquote.model.geometry.Point;
import com.rollquote.model.geometry.Rotation;
import com.rollquote.model.length.Length;
import com.rollquote.model.request.Fault;
import com.rollquote.model.request.FloorRoom;
import com.rollquote.model.request.FlooringRequest;
import com.rollquote.model.request.Kind;
import com.rollquote.model.request.LayingRules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FlooringReaderTest {

    private static String request(String product, String fields) {
        return "{'kind': 'flooring', 'unit': 'cm', 'products': [{'rollWidth': 400%s}], %s}".formatted(product, fields);
    }

    private static FlooringRequest read(String product, String fields) {
        return (FlooringRequest) Requests.read(request(product, fields));
    }

    private static Point at(long x, long y) {
        return new Point(Length.millimetres(x), Length.millimetres(y));
    }

    private static void assertOnlyFault(String json, String pointer, String words) {
        assertThat(faultsOf(json)).singleElement().satisfies(fault -> {
            assertThat(fault.pointer()).isEqualTo(pointer);
            assertThat(fault.detail()).contains(words);
        });
    }

    @Test
    void fillsInTheDefaults() {
        FlooringRequest request = read(
                "",
                "'rooms': [{'length': 500, 'width': 300}], 'stairs': [{'width': 80, 'tread': 23, 'riser': 20, 'steps': 13}]");

        assertThat(request.rules())
                .isEqualTo(new LayingRules(
                        Length.millimetres(100),
                        LayingRules.SeamPolicy.FEWEST,
                        2,
                        Length.millimetres(150),
                        Length.millimetres(1000)));
        assertThat(request.products().get(0).usableWidth()).isEqualTo(Length.millimetres(4000));
        assertThat(request.rooms().get(0).rotations()).containsExactly(Rotation.values());
        assertThat(request.rooms().get(0).maxSeams()).isNull();
        assertThat(request.rooms().get(0).fillSide()).isEqualTo(FloorRoom.FillSide.EITHER);
        assertThat(request.stairs().get(0).stepLength()).isEqualTo(Length.millimetres(455));
        assertThat(request.stairs().get(0).maxPieces()).isEqualTo(13);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'rooms': [{'outline': [[0, 0], [0, 300], [400, 0]]}]",
                "'rooms': [{'outline': [[0, 0], [900000, 300], [899999, 300], [-100, 100], [0, 0]]}]",
                "'rooms': [{'outline': [[0, 0], [400, 400], [400, 0], [500, 600], [0, 100]]}], 'minPieceWidth': 0, 'allowance': 0",
                "'rooms': [{'length': 600, 'width': 400, 'maxSeams': 0}]",
                "'stairs': [{'width': 80, 'tread': 23, 'riser': 20, 'steps': 0, 'winders': [{'width': 400, 'tread': 50}]}]"
            })
    void accepts(String fields) {
        assertThat(read("", fields).kind()).isEqualTo(Kind.FLOORING);
    }

    @Test
    void setsADoorOnItsWall() {
        FlooringRequest request = read("", """
                'rooms': [{'outline': [[0, 0], [150, 0], [400, 0], [400, 100], [200, 300], [0, 300]],
                  'doors': [{'from': [100, 0.5], 'to': [180, -1]}, {'from': [350.5, 150.5], 'to': [300, 200]}]}]""");

        assertThat(request.rooms().get(0).doors())
                .containsExactly(
                        new FloorRoom.Door(at(1000, 0), at(1800, 0)),
                        new FloorRoom.Door(at(3500, 1500), at(3000, 2000)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'outline': [[0, 0], [400, 300], [400, 0], [0, 300]] | /outline | crosses itself
            'outline': [[0, 0], [900000, 300000], [900000, 400000], [300000, 100000], [0, 400000]] | /outline | crosses itself
            'outline': [[0, 0], [100, 100], [300, 300]] | /outline | has no area
            'outline': [[0, 0], [100, 100]] | /outline | from 3 to the limit of 100
            'length': 600, 'width': 500, 'maxSeams': 0 | `` | a roll 500 cm wide, or maxSeams 1
            'length': 600, 'width': 900, 'maxSeams': 1, 'rotations': [0] | `` | a roll 450 cm wide, or maxSeams 2
            'length': 600, 'width': 300, 'fillSide': 'left' | /fillSide | low, high, either
            'length': 600, 'width': 300, 'doors': [{'from': [0, 2], 'to': [80, 2]}] | /doors/0 | does not lie in a wall
            'length': 600, 'width': 300, 'doors': [{'from': [0, 50], 'to': [50, 0]}] | /doors/0 | does not lie in a wall
            'length': 600, 'width': 300, 'doors': [{'from': [5, 0], 'to': [5, 0]}] | /doors/0 | has no width
            'length': 600, 'width': 300, 'doors': [{'from': [0, 0], 'to': [80, 0]}, {'from': [99, 0], 'to': [70, 0]}] | /doors/1 | overlaps
            'length': 600, 'width': 300, 'doors': [{'from': [0, 0]}] | /doors/0/to | is missing
            'length': 600, 'doors': [{'from': [0, 0], 'to': [80, 0]}] | /width | is missing
            """)
    void namesTheFaultOfARoom(String room, String pointer, String words) {
        assertOnlyFault(request("", "'rooms': [{" + room + "}]"), "/rooms/0" + pointer, words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            , 'edgeTrim': 400 | `` | /products/0/edgeTrim | less than rollWidth, 400 cm
            , 'repeatWidth': 401 | `` | /products/0/repeatWidth | at most rollWidth
            , 'repeatLength': 900, 'maxRollLength': 900 | `` | /products/0/repeatLength | less than maxRollLength
            , 'maxRollLength': 509 | `` | /rooms/0 | at best 510 cm long
            `` | , 'minPieceWidth': 401 | /minPieceWidth | 400 cm
            `` | , 'minPieceWidth': 301 | /rooms/0 | or minPieceWidth 250 cm
            `` | , 'maxCrossSeams': 21 | /maxCrossSeams | from 0 to 20
            `` | , 'seamPolicy': 'none' | /seamPolicy | fewest, cheapest
            , 'edgeTrim': 4 | , 'stairs': [{'width': 397, 'tread': 23, 'riser': 20, 'steps': 1}] | /stairs/0 | a roll 401 cm wide
            , 'maxRollLength': 550 | , 'stairs': [{'width': 90, 'tread': 23, 'riser': 20, 'steps': 13, 'maxPieces': 1}] | /stairs/0 | 591.5 cm long
            `` | , 'stairs': [{'width': 90, 'tread': 23, 'riser': 20, 'steps': 0}] | /stairs/0/steps | from 1 to
            `` | , 'stairs': [{'width': 90, 'tread': 23, 'riser': 20, 'steps': 3, 'winders': [{'width': 401, 'tread': 50}]}] | /stairs/0/winders/0 | fits no roll
            """)
    void namesTheFaultBesideARoom(String product, String fields, String pointer, String words) {
        assertOnlyFault(request(product, "'rooms': [{'length': 600, 'width': 500}]" + fields), pointer, words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            `` | `` | /rooms | nothing to lay
            `` | {'length': 1, 'width': 1, 'pileGroup': 'a', 'rotations': [0]}, {'length': 1, 'width': 1, 'pileGroup': 'a', 'rotations': [90]} | /rooms/0/pileGroup | no rotation
            `` | {'length': 500, 'width': 1, 'pileGroup': 'a', 'maxSeams': 0}, {'length': 1, 'width': 500, 'pileGroup': 'a', 'maxSeams': 0} | /rooms/0/pileGroup | no rotation
            `` | {'length': 400001, 'width': 400001} | `` | at least 1,001 pieces
            }, {'rollWidth': 500, 'maxRollLength': 600 | {'length': 500, 'width': 500, 'maxSeams': 0}, {'length': 900, 'width': 900} | /products | none serves them all
            """)
    void namesTheFaultOfTheRoomsTogether(String product, String rooms, String pointer, String words) {
        assertOnlyFault(request(product, "'rooms': [" + rooms + "]"), pointer, words);
    }

    @Test
    void listsEveryFaultAtOnce() {
        String fields =
                "'rooms': [7, {'length': 600, 'width': 500, 'maxSeams': 0}, {'length': 1, 'width': -1}], 'stairs': [{'width': 90, 'riser': 20, 'steps': 2}], 'alowance': 5";

        assertThat(faultsOf(request("", fields)))
                .extracting(Fault::pointer)
                .containsExactlyInAnyOrder("/alowance", "/rooms/0", "/rooms/1", "/rooms/2/width", "/stairs/0/tread");
    }
}
