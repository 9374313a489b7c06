package com.rollquote.analyzer.rules.flooring;

import static com.rollquote.analyzer.rules.flooring.Demands.ROLL;
import static com.rollquote.analyzer.rules.flooring.Demands.cm;
import static com.rollquote.analyzer.rules.flooring.Demands.cuts;
import static com.rollquote.analyzer.rules.flooring.Demands.layouts;
import static org.assertj.core.api.Assertions.assertThat;

import com.rollquote.model.demand.RoomLayout;
import com.rollquote.model.geometry.Point;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoomLayoutsTest {
    private static final String WHOLE_FILLS = ", 'maxCrossSeams': 0";
    private static final String HIGH = "'rotations': [0], 'fillSide': 'high'";

    private static String room(int length, int width, String more) {
        return "{'length': %d, 'width': %d, %s}".formatted(length, width, more);
    }

    private static String outline(String corners) {
        return "{'outline': " + corners + ", " + HIGH + "}";
    }

    @Test
    void aRoomThatFitsTheRollIsOnePiece() {
        assertThat(cuts(ROLL, "{'length': 590, 'width': 370}", "")).containsExactly("0: 600x380");
        assertThat(cuts(ROLL, "{'length': 350, 'width': 200}", "")).containsExactly("0: 360x210", "90: 210x360");
    }

    @Test
    void aPieceThatLeavesNoRoomForItsAllowanceIsCutTheRollsWidth() {
        RoomLayout layout = layouts(ROLL, "{'length': 500, 'width': 396}", "").get(0);

        assertThat(cm(layout.pieces().get(0).cut().bounds().y())).isEqualTo("-2..398");
    }

    @Test
    void theAllowanceMayLieInTheEdgeTrimButTheFloorMayNot() {
        String trimmed = "{'rollWidth': 400, 'edgeTrim': 16}";

        assertThat(cuts(trimmed, room(500, 450, HIGH), WHOLE_FILLS)).containsExactly("0: 510x394 510x76");
        assertThat(cm(Demands.demand(trimmed, "'rooms': [{'length': 300, 'width': 300}]")
                        .alternatives()
                        .get(0)
                        .lane()))
                .isEqualTo("3..397");
    }

    @Test
    void aWideRoomIsOfferedBothWaysWithAFillToPiece() {
        assertThat(cuts(ROLL, "{'length': 600, 'width': 480}", ""))
                .containsExactly("0: 610x400 + 600x80 in 3", "90: 490x400 + 480x200 in 3");
    }

    @Test
    void aFillHasNoMorePartsThanTheCapsAndItsLengthAllow() {
        assertThat(cuts(ROLL, room(600, 480, HIGH + ", 'maxSeams': 2"), ""))
                .containsExactly("0: 610x400 + 600x80 in 2");
        assertThat(cuts(ROLL, room(299, 480, HIGH), "")).containsExactly("0: 309x400 + 299x80 in 2");
        assertThat(cuts(ROLL, room(199, 480, HIGH), "")).containsExactly("0: 209x400 209x90");
    }

    @Test
    void aSliverOfFillIsWidened() {
        assertThat(cuts(ROLL, room(500, 404, HIGH), "")).containsExactly("0: 510x399 + 500x15 in 3");
    }

    @ParameterizedTest
    @CsvSource({
        "0, high, 400",
        "0, low, 50",
        "180, high, 400",
        "180, low, 50",
        "90, high, 400",
        "90, low, 50",
        "270, high, 400",
        "270, low, 50"
    })
    void fillSideIsInTheRoomsOwnCoordinates(int degrees, String side, String seamAt) {
        RoomLayout layout = layouts(
                        ROLL, room(450, 450, "'rotations': [%d], 'fillSide': '%s'".formatted(degrees, side)), "")
                .get(0);
        Point end = layout.seams().get(0).from().turnedBy(layout.rotation().reversed());

        assertThat(cm(degrees % 180 == 0 ? end.y() : end.x())).isEqualTo(seamAt);
    }

    @Test
    void aSeamMovesToTheJambOfADoorAndCrossSeamsAreBarredFromOne() {
        String doors =
                ", 'doors': [{'from': [0, 350], 'to': [0, 430]}, {'from': [200, 480], 'to': [280, 480]}, {'from': [300, 0], 'to': [380, 0]}]";
        RoomLayout layout = layouts(ROLL, room(600, 480, HIGH + doors), "").get(0);

        assertThat(cuts(layout)).isEqualTo("0: 610x360 + 600x130 in 3");
        assertThat(layout.fill().barred().stream().map(Demands::cm)).containsExactly("200..280");
    }

    @Test
    void aDoorAtOneSeamMovesTheSeamsAfterIt() {
        String door = ", 'doors': [{'from': [0, 330], 'to': [0, 410]}]";

        assertThat(cuts(ROLL, room(500, 900, HIGH + door), WHOLE_FILLS)).containsExactly("0: 510x340 510x400 510x180");
    }

    @Test
    void aFillHasNoThinArm() {
        String ell = outline("[[0, 0], [600, 0], [600, 405], [200, 405], [200, 550], [0, 550]]");

        assertThat(cuts(ROLL, ell, WHOLE_FILLS)).containsExactly("0: 610x400 610x170/6");
    }

    @Test
    void theSeamMayAlsoRunFromAnInnerCorner() {
        String ell = outline("[[0, 0], [600, 0], [600, 300], [200, 300], [200, 550], [0, 550]]");

        assertThat(cuts(ROLL, ell, WHOLE_FILLS))
                .containsExactlyInAnyOrder("0: 610x400/6 210x160", "0: 610x310 210x260");
    }

    @Test
    void eachProngIsAFillOfItsOwnUnlessSeamsAreCapped() {
        String fork = "[[0, 0], [700, 0], [700, 480], [450, 480], [450, 300], [300, 300], [300, 480], [0, 480]]";

        assertThat(cuts(ROLL, outline(fork), ""))
                .contains(
                        "0: 710x400/8 260x90 + 300x80 in 3",
                        "0: 710x400/8 310x90 + 250x80 in 2",
                        "0: 710x400/8 135x90 135x90 + 300x80 in 2");
        assertThat(cuts(ROLL, outline(fork + ", 'maxSeams': 1"), "")).containsExactly("0: 710x295 710x205/8");
    }

    @Test
    void aFillThatIsNoRectangleIsAlsoCutAtItsCornerAndEvenly() {
        String ell = outline("[[0, 0], [600, 0], [600, 450], [200, 450], [200, 520], [0, 520]]");

        assertThat(cuts(ROLL, ell, ", 'maxCrossSeams': 1"))
                .containsExactlyInAnyOrder(
                        "0: 610x400 610x130/6", "0: 610x400 210x130 410x60", "0: 610x400 310x130/6 310x60");
    }

    @Test
    void theFillAtTheTipOfABayIsOnlyAsLongAsTheBayIsThere() {
        String bay =
                outline("[[0, 0], [500, 0], [500, 380], [400, 380], [340, 440], [160, 440], [100, 380], [0, 380]]");

        assertThat(cuts(ROLL, bay, WHOLE_FILLS)).contains("0: 510x400/8 270x50");
    }

    @Test
    void aLongSlantedWallIsPassedInSteps() {
        RoomLayout layout =
                layouts(ROLL, outline("[[0, 0], [700, 0], [0, 300]]"), "").get(0);

        assertThat(layout.pieces().get(0).covers().corners().stream()
                        .map(corner -> cm(corner.x()) + " " + cm(corner.y())))
                .containsExactly(
                        "0 0", "700 0", "700 75", "525 75", "525 150", "350 150", "350 225", "175 225", "175 300",
                        "0 300");
    }

    @Test
    void aRoundRoomIsNotCutInAStepForEachCorner() {
        String circle = IntStream.range(0, 100)
                .mapToObj(corner -> List.of(
                        Math.round(190 * Math.cos(corner * Math.PI / 50)),
                        Math.round(190 * Math.sin(corner * Math.PI / 50))))
                .toList()
                .toString();

        assertThat(layouts(ROLL, outline(circle), "")
                        .get(0)
                        .pieces()
                        .get(0)
                        .cut()
                        .rectangles())
                .hasSizeLessThanOrEqualTo(8);
    }

    @Test
    void aRepeatAcrossMayCostAStrip() {
        String patterned = "{'rollWidth': 400, 'repeatWidth': 50}";

        assertThat(cuts(patterned, room(500, 730, HIGH), WHOLE_FILLS)).containsExactly("0: 510x400 510x340");
        assertThat(layouts(patterned, room(500, 760, HIGH), WHOLE_FILLS))
                .allMatch(layout -> layout.seams().size() == 2);
    }

    @ParameterizedTest
    @CsvSource({"782, 18, 2", "784, 30, 4"})
    void twoStripsMayMatchOnlyIfBothAreCutTheRollsFullWidth(int across, int repeat, int edgeTrim) {
        String patterned = "{'rollWidth': 400, 'repeatWidth': %d, 'edgeTrim': %d}".formatted(repeat, edgeTrim);

        assertThat(cuts(patterned, room(500, across, HIGH), WHOLE_FILLS)).containsExactly("0: 510x400 510x400");
    }

    @Test
    void aRepeatAlongLimitsTheJoinsThatAShortRollCanMatch() {
        String patterned = "{'rollWidth': 400, 'repeatLength': 300, 'maxRollLength': %d}";

        assertThat(cuts(patterned.formatted(810), room(200, 480, HIGH), ""))
                .containsExactly("0: 210x400 + 200x80 in 2");
        assertThat(cuts(patterned.formatted(809), room(200, 480, HIGH), "")).containsExactly("0: 210x400 210x90");
    }
}
