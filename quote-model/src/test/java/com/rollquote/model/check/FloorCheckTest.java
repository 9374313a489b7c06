package com.rollquote.model.check;

import static com.rollquote.model.Layings.at;
import static com.rollquote.model.Layings.box;
import static com.rollquote.model.Layings.laying;
import static com.rollquote.model.Layings.outline;
import static com.rollquote.model.Layings.piece;
import static com.rollquote.model.Layings.piecedFill;
import static com.rollquote.model.Layings.request;
import static com.rollquote.model.Layings.seam;
import static com.rollquote.model.Layings.solution;
import static com.rollquote.model.Layings.wholeFill;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.rollquote.model.geometry.Rotation;
import com.rollquote.model.plan.FloorPlan;
import com.rollquote.model.plan.FloorPlan.Laying;
import com.rollquote.model.plan.LaidPiece;
import com.rollquote.model.request.FlooringRequest;
import com.rollquote.model.solving.Solution;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FloorCheckTest {

    private static final FlooringRequest LOUNGE = lounge("", "", "");

    private static FlooringRequest lounge(String product, String room, String rules) {
        return request(product, "'rooms': [{'length': 600, 'width': 500" + room + "}]" + rules);
    }

    private static void assertKept(FlooringRequest request, Laying chosen, Laying... options) {
        assertThatCode(() -> PlanCheck.verify(request, solution(chosen, options)))
                .doesNotThrowAnyException();
    }

    private static void assertBroken(String rule, FlooringRequest request, Laying chosen, Laying... options) {
        assertThatThrownBy(() -> PlanCheck.verify(request, solution(chosen, options)))
                .isInstanceOf(InvalidPlanException.class)
                .hasMessageContaining(rule);
    }

    /** Strips of the lounge's length, end to end on the roll. */
    private static Laying strips(int... lines) {
        return laying(
                IntStream.range(1, lines.length)
                        .mapToObj(strip -> piece(box(0, lines[strip - 1], 600, lines[strip]), 610 * strip, 0))
                        .toList(),
                IntStream.range(1, lines.length - 1)
                        .mapToObj(line -> seam(0, lines[line], 600, lines[line]))
                        .toArray(FloorPlan.Seam[]::new));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            `` | , 'fillSide': 'high', 'maxSeams': 2 | , 'maxCrossSeams': 1, 'minPieceWidth': 100, 'minPieceLength': 300
            `` | , 'doors': [{'from': [0, 400], 'to': [0, 480]}, {'from': [220, 500], 'to': [300, 500]}, {'from': [250, 0], 'to': [350, 0]}] | ``
            , 'repeatLength': 10, 'repeatWidth': 5, 'maxRollLength': 920 | `` | ``
            """)
    void acceptsAPlanAtTheEdgeOfItsRules(String product, String room, String rules) {
        assertKept(lounge(product, room, rules), piecedFill());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            , 'edgeTrim': 1 | `` | `` | from the roll's edge
            , 'maxRollLength': 919 | `` | `` | off its roll
            , 'repeatLength': 61 | `` | `` | pattern does not match
            , 'repeatWidth': 79 | `` | `` | pattern does not match
            `` | , 'rotations': [90, 180] | `` | rotation that is not allowed
            `` | , 'maxSeams': 1 | `` | maxSeams
            `` | , 'fillSide': 'low' | `` | cross seam outside the fill
            `` | , 'doors': [{'from': [600, 401], 'to': [600, 320]}] | `` | doorway
            `` | , 'doors': [{'from': [299, 500], 'to': [380, 500]}] | `` | doorway
            `` | }, {'length': 1, 'width': 1 | `` | Nothing is cut
            `` | `` | , 'allowance': 10.1 | cut too small
            `` | `` | , 'maxCrossSeams': 0 | maxCrossSeams
            `` | `` | , 'minPieceWidth': 101 | narrower than minPieceWidth
            `` | `` | , 'minPieceLength': 301 | shorter than minPieceLength
            """)
    void rejectsTheSamePlanUnderAStricterRule(String product, String room, String rules, String rule) {
        assertBroken(rule, lounge(product, room, rules), piecedFill());
    }

    @Test
    void theFloorIsCoveredOnce() {
        LaidPiece drop = piece(box(0, 0, 600, 400), 0, 0);

        assertBroken(
                "Bare floor",
                LOUNGE,
                laying(List.of(drop, piece(box(1, 400, 600, 500), 610, 0)), seam(1, 400, 600, 400)));
        assertBroken("covered twice", LOUNGE, laying(List.of(drop, piece(box(0, 399, 600, 500), 610, 0))));
        assertBroken(
                "Pieces overlap",
                LOUNGE,
                laying(List.of(drop, piece(box(0, 400, 600, 500), 609, 0)), seam(0, 400, 600, 400)));
    }

    @Test
    void aPieceStepsOutwardPastASlantedWall() {
        FlooringRequest triangle = request("", "'rooms': [{'outline': [[0, 0], [400, 0], [0, 200]]}]");

        assertKept(triangle, laying(List.of(piece(outline(0, 0, 400, 0, 400, 100, 200, 100, 200, 200, 0, 200), 0, 0))));
        assertBroken(
                "Bare floor",
                triangle,
                laying(List.of(piece(outline(0, 0, 400, 0, 400, 100, 199, 100, 199, 200, 0, 200), 0, 0))));
        assertBroken("not rectilinear", triangle, laying(List.of(piece(outline(0, 0, 400, 0, 0, 200), 0, 0))));
    }

    @Test
    void aSeamEndsAtASlantedWallAndNotInItsDoor() {
        String room = "'rooms': [{'outline': [[0, 0], [600, 0], [600, 300], [500, 500], [0, 500]]%s}]";
        List<LaidPiece> pieces = wholeFill().placements();

        assertKept(request("", room.formatted("")), laying(pieces, seam(0, 400, 550, 400)));
        assertBroken("no join", request("", room.formatted("")), laying(pieces, seam(0, 400, 600, 400)));
        assertBroken(
                "doorway",
                request("", room.formatted(", 'doors': [{'from': [560, 380], 'to': [530, 440]}]")),
                laying(pieces, seam(0, 400, 550, 400)));
    }

    @Test
    void theSeamsListedAreTheJoins() {
        List<LaidPiece> pieces = piecedFill().placements();

        assertBroken("not listed", LOUNGE, laying(pieces, seam(0, 400, 600, 400)));
        assertBroken("not listed", LOUNGE, laying(pieces, seam(0, 400, 599, 400), seam(300, 400, 300, 500)));
        assertBroken(
                "no join", LOUNGE, laying(wholeFill().placements(), seam(0, 400, 600, 400), seam(300, 400, 300, 500)));
        assertBroken(
                "listed as two",
                LOUNGE,
                laying(pieces, seam(0, 400, 300, 400), seam(300, 400, 600, 400), seam(300, 400, 300, 500)));
    }

    @Test
    void eachArmOfAUHasASeamOfItsOwn() {
        FlooringRequest request = request(
                "",
                "'rooms': [{'outline': [[0, 0], [600, 0], [600, 500], [400, 500], [400, 400], [200, 400], [200, 500], [0, 500]]}]");
        List<LaidPiece> pieces = List.of(
                piece(box(0, 0, 600, 400), 0, 0),
                piece(box(0, 400, 200, 500), 610, 0),
                piece(box(400, 400, 600, 500), 610, 110));

        assertKept(request, laying(pieces, seam(0, 400, 200, 400), seam(400, 400, 600, 400)));
        assertBroken("no join", request, laying(pieces, seam(0, 400, 600, 400)));
    }

    @Test
    void aFillHasNoThinArm() {
        String room =
                "'rooms': [{'outline': [[0, 0], [600, 0], [600, 410], [300, 410], [300, 500], [0, 500]], 'fillSide': 'high'}]";

        assertBroken("arm thinner", request("", room), wholeFill());
        assertKept(request("", room), strips(0, 395, 500));
    }

    @Test
    void thereAreNoMoreStripsThanNeededAndTheNarrowOneIsOnTheFillsSide() {
        assertBroken("More strips", LOUNGE, strips(0, 200, 400, 500));
        assertBroken("wrong side", lounge("", ", 'fillSide': 'low'", ""), strips(0, 400, 500));
        assertKept(lounge("", ", 'fillSide': 'low'", ""), strips(0, 100, 500));
        assertKept(
                lounge("", ", 'fillSide': 'low', 'doors': [{'from': [0, 50], 'to': [0, 300]}]", ""),
                strips(0, 300, 500));
    }

    @ParameterizedTest
    @EnumSource(Rotation.class)
    void fillSideIsInTheRoomsOwnCoordinates(Rotation rotation) {
        boolean isTurned = rotation.degrees() % 180 != 0;
        Laying fillHigh = laying(
                List.of(
                        piece(0, rotation, 0, isTurned ? box(0, 0, 400, 500) : box(0, 0, 600, 400), 0, 0),
                        piece(0, rotation, 0, isTurned ? box(400, 0, 600, 500) : box(0, 400, 600, 500), 610, 0)),
                isTurned ? seam(400, 0, 400, 500) : seam(0, 400, 600, 400));

        assertKept(lounge("", ", 'fillSide': 'high'", ""), fillHigh);
        assertBroken("wrong side", lounge("", ", 'fillSide': 'low'", ""), fillHigh);
    }

    @Test
    void fewestAllowsNoSeamThatARotationAvoids() {
        String room = "'rooms': [{'length': 300, 'width': 500}]";
        Laying seamed = laying(
                List.of(piece(box(0, 0, 300, 400), 0, 0), piece(box(0, 400, 300, 500), 310, 0)),
                seam(0, 400, 300, 400));

        assertBroken("another rotation needs none", request("", room), seamed);
        assertKept(request("", room + ", 'seamPolicy': 'cheapest'"), seamed);
    }

    @Test
    void aPileGroupTakesOneRotation() {
        String rooms =
                "'rooms': [{'length': 100, 'width': 100, 'pileGroup': 'a'}, {'length': 100, 'width': 100, 'pileGroup': '%s'}]";
        Laying laying = laying(
                List.of(piece(box(0, 0, 100, 100), 0, 0), piece(1, Rotation.HALF, 0, box(0, 0, 100, 100), 0, 110)));

        assertBroken("Piles differ", request("", rooms.formatted("a")), laying);
        assertKept(request("", rooms.formatted("b")), laying);
    }

    @Test
    void aSecondRollOfAPatternKeepsARepeatToSpare() {
        FlooringRequest request = lounge(", 'repeatLength': 50, 'maxRollLength': 700", "", "");
        IntFunction<Laying> fillAt = x -> laying(
                List.of(piece(box(0, 0, 600, 400), 0, 0), piece(0, Rotation.NONE, 1, box(0, 400, 600, 500), x, 0)),
                seam(0, 400, 600, 400));

        assertBroken("no repeat to spare", request, fillAt.apply(0));
        assertKept(request, fillAt.apply(50));
    }

    @Test
    void optionsKeepTheRulesAndFormAFront() {
        assertKept(LOUNGE, piecedFill(), wholeFill());
        assertBroken("trades no seams", LOUNGE, wholeFill(), piecedFill());
        assertBroken("trades no seams", LOUNGE, piecedFill(), strips(0, 400, 500), wholeFill());
        assertBroken("not listed", LOUNGE, piecedFill(), laying(wholeFill().placements()));
    }

    @Test
    void aBoundMayNotPassThePlan() {
        Solution solution = new Solution(
                new FloorPlan(piecedFill(), List.of()), Map.of(0, at(921, 0).x().nanometres()), List.of(), true, null);

        assertThatThrownBy(() -> PlanCheck.verify(LOUNGE, solution)).hasMessageContaining("lower bound");
    }
}
