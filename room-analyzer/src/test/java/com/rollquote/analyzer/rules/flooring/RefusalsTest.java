package com.rollquote.analyzer.rules.flooring;

import static com.rollquote.analyzer.rules.flooring.Demands.ROLL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.rollquote.model.request.FlooringRequest;
import com.rollquote.model.request.RefusalException;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Requests that the reader accepts, and that only laying them out shows to be impossible. */
class RefusalsTest {
    private static final String FORK =
            "'outline': [[0, 0], [700, 0], [700, 680], [450, 680], [450, 100], [300, 100], [300, 680], [0, 680]]";
    private static final String BARRED = "'length': 700, 'width': 780, 'doors': [{'from': [0, 350], 'to': [0, 430]}]";

    private static List<String> faults(String products, String more) {
        FlooringRequest request = Demands.request(products, more);
        return catchThrowableOfType(RefusalException.class, () -> FlooringRules.demandOf(request)).faults().stream()
                .map(fault -> fault.pointer() + " " + fault.detail())
                .toList();
    }

    @Test
    void aCapOnSeamsIsNamedWithTheLeastThatServes() {
        assertThat(faults(
                        ROLL,
                        "'rooms': [{'length': 100, 'width': 100}, {'name': 'gallery', " + FORK
                                + ", 'rotations': [0], 'maxSeams': 1}]"))
                .containsExactly(
                        "/rooms/1 Room \"gallery\" cannot be laid: every layout has more seams than maxSeams 1. It could be laid "
                                + "with maxSeams 2, or in rotation 90, or in one piece from a roll 680 cm wide.");
    }

    @Test
    void aDoorIsNamed() {
        assertThat(faults(ROLL, "'rooms': [{" + BARRED + ", 'rotations': [0]}]"))
                .containsExactly(
                        "/rooms/0 Room 1 cannot be laid: a seam would have to end in a doorway. It could be laid "
                                + "with door 1 left out, or in rotation 90, or in one piece from a roll 780 cm wide.");
    }

    @Test
    void theSmallestPieceIsNamedWithTheWidestThatServes() {
        String alcove = "'outline': [[0, 0], [700, 0], [700, 408], [500, 408], [500, 800], [0, 800]], 'rotations': [0]";

        assertThat(faults(ROLL, "'rooms': [{" + alcove + ", 'fillSide': 'high'}]"))
                .containsExactly(
                        "/rooms/0 Room 1 cannot be laid: some piece would be narrower than minPieceWidth 15 cm. It could be laid "
                                + "with minPieceWidth 8 cm, or with fillSide either, or in rotation 90, or in one piece from a roll 800 cm wide.");
    }

    @Test
    void aPileGroupIsNamedAtTheRoomThatCannotFollowIt() {
        assertThat(faults(
                        ROLL,
                        "'rooms': [{'length': 100, 'width': 100, 'rotations': [0], 'pileGroup': 'up'}, {" + BARRED
                                + ", 'pileGroup': 'up'}]"))
                .singleElement()
                .asString()
                .startsWith("/rooms/1 Room 2 cannot be laid: no rotation suits all the rooms of its pileGroup \"up\"")
                .contains("outside that group, or with door 1 left out");
    }

    @Test
    void rollsTooShortToMatchAreNamedWithTheLengthThatServes() {
        String job =
                "'rooms': [{'length': 560, 'width': 560}], 'stairs': [{'width': 80, 'tread': 27.5, 'riser': 20, 'steps': 20, 'maxPieces': 2}]";

        assertThat(faults("{'rollWidth': 400, 'repeatLength': 60, 'maxRollLength': 600}", job))
                .satisfiesExactly(
                        room -> assertThat(room)
                                .startsWith("/rooms/0")
                                .contains("too long for maxRollLength 600 cm", "with maxRollLength 630 cm"),
                        stair -> assertThat(stair)
                                .startsWith("/stairs/0")
                                .endsWith("It needs a maxRollLength of 620 cm."));
    }

    @Test
    void aRollLengthIsNamedOnlyIfItIsLongerAndServes() {
        String room =
                "'rooms': [{'outline': [[0, 0], [300, 0], [300, 400], [900, 400], [900, 500], [0, 500]], 'rotations': [0], 'fillSide': 'high'}]";

        assertThat(faults("{'rollWidth': 400, 'maxRollLength': 600}", room + ", 'maxCrossSeams': 0"))
                .singleElement()
                .asString()
                .contains("with maxRollLength 910 cm");
    }

    @Test
    void anAllowanceThatKeepsStripsFromMatchingIsNamed() {
        assertThat(faults("{'rollWidth': 400, 'repeatWidth': 400}", "'rooms': [{'length': 600, 'width': 450}]"))
                .singleElement()
                .asString()
                .contains("with allowance 0");
    }

    @Test
    void theProductThatComesNearestIsNamed() {
        assertThat(faults(
                        "{'rollWidth': 390}, {'rollWidth': 400, 'id': 'wide'}",
                        "'rooms': [{" + BARRED + ", 'rotations': [0]}]"))
                .singleElement()
                .asString()
                .contains("cannot be laid from \"wide\", which comes nearest");
    }

    @Test
    void tooManyPiecesAreRefusedWithTheLimit() {
        String room = "{'length': 500, 'width': 1990, 'rotations': [0]}";

        assertThat(faults(
                        "{'rollWidth': 400, 'repeatWidth': 90}",
                        "'rooms': [" + String.join(", ", Collections.nCopies(200, room)) + "]"))
                .containsExactly(
                        "/rooms The job takes at least 1,200 pieces, but the limit is 1,000. Split it, or offer a larger roll.");
    }
}
