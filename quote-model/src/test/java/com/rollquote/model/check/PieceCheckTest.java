package com.rollquote.model.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.rollquote.model.Requests;
import com.rollquote.model.geometry.Outline;
import com.rollquote.model.geometry.Point;
import com.rollquote.model.geometry.Rotation;
import com.rollquote.model.json.StoredJson;
import com.rollquote.model.length.Length;
import com.rollquote.model.plan.NoPlan;
import com.rollquote.model.plan.PiecePlan;
import com.rollquote.model.plan.PiecePlan.PlacedPiece;
import com.rollquote.model.plan.Plan;
import com.rollquote.model.request.PackingRequest;
import com.rollquote.model.result.Appraisal;
import com.rollquote.model.result.Verdict;
import com.rollquote.model.solving.Solution;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PieceCheckTest {
    private static final PackingRequest REQUEST = (PackingRequest) Requests.read("""
            {'kind': 'pieces', 'unit': 'mm', 'products': [{'rollWidth': 20, 'maxRollLength': 80}],
             'pieces': [{'outline': [[0, 0], [30, 0], [30, 10], [10, 10], [10, 20], [0, 20]], 'quantity': 2, 'rotations': [0, 180], 'pileGroup': 'a'}],
             'stairs': [{'width': 10, 'stepLength': 5, 'steps': 8, 'minStepsPerPiece': 2, 'maxPieces': 2}]}""");

    /** Each is the shape ("L" and a rotation, or a stair's length), then x, y and the roll. The stairs lie in the notches. */
    private static final String SOUND = "L0 0 0 0; L0 30 0 0; 20 10 10 0; 20 40 10 0";

    private static PlacedPiece placed(String text) {
        List<String> words = List.of(text.strip().split(" ", -1));
        Point at = new Point(
                Length.millimetres(Long.parseLong(words.get(1))), Length.millimetres(Long.parseLong(words.get(2))));
        int roll = Integer.parseInt(words.get(3));
        if (words.get(0).startsWith("L")) {
            Rotation rotation = StoredJson.read(words.get(0).substring(1), Rotation.class);
            return new PlacedPiece(
                    "pieces/0",
                    rotation,
                    REQUEST.pieces()
                            .get(0)
                            .turns()
                            .get(0)
                            .outline()
                            .laidAt(rotation)
                            .movedBy(at),
                    roll);
        }
        Outline part = Outline.rectangle(Length.millimetres(Long.parseLong(words.get(0))), Length.millimetres(10));
        return new PlacedPiece("stairs/0", Rotation.NONE, part.movedBy(at), roll);
    }

    private static Solution solution(String placements, int bound) {
        Plan plan = new PiecePlan(
                0,
                Stream.of(placements.split(";", -1)).map(PieceCheckTest::placed).toList());
        return new Solution(plan, Map.of(0, Length.millimetres(bound).nanometres()), List.of(), true, null);
    }

    @Test
    void aSoundPlanPassesAndReadsAsTheContractSays() {
        Solution sound = StoredJson.read(StoredJson.write(solution(SOUND, 60)), Solution.class);

        PlanCheck.verify(REQUEST, sound);
        assertThat(Appraisal.of(REQUEST, sound, Duration.ZERO).resultJson().replace('"', '\''))
                .startsWith(
                        "{'verdict':'optimal','objective':{'measure':'length','value':60,'lowerBound':60},'product':0,"
                                + "'order':[{'product':0,'quantity':60,'unit':'mm','saleSteps':60}],'wastePercent':0.0,")
                .endsWith("{'source':'stairs/0','rotation':0,'outline':[[40,10],[60,10],[60,20],[40,20]],'roll':0}]}");
        assertThat(Appraisal.of(REQUEST, solution(SOUND, 59), Duration.ZERO)
                        .summary()
                        .verdict())
                .isEqualTo(Verdict.FEASIBLE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            L0 0 0 0; L0 30 0 0; 20 9 10 0; 20 40 10 0              | Pieces overlap
            L0 0 0 0; L0 30 0 0; 20 10 9 0; 20 40 10 0              | Pieces overlap
            L0 0 0 0; L0 30 0 0; 20 10 10 0; 20 10 10 0             | Pieces overlap
            L0 0 0 0; L0 30 0 0; 20 10 11 0; 20 40 10 0             | A piece lies off its roll
            L0 0 0 0; L0 30 0 0; 20 10 10 0; 20 61 10 0             | A piece lies off its roll
            L0 -1 0 0; L0 30 0 0; 20 10 10 0; 20 40 10 0            | A piece lies off its roll
            L0 0 0 0; L0 30 0 0; 20 10 10 0; 20 0 0 2               | Rolls are not numbered
            L0 0 0 0; 20 10 10 0; 20 40 10 0                        | Not the quantity
            L0 0 0 0; L180 0 0 1; 20 10 10 0; 20 40 10 0            | Piles differ
            L90 0 0 0; L90 30 0 0; 20 10 10 1; 20 40 10 1           | A piece in a shape or rotation
            L0 0 0 0; L0 30 0 0; 20 10 10 0; 15 40 10 0             | Pieces that do not add up
            L0 0 0 0; L0 30 0 0; 18 10 10 0; 22 40 10 0             | Not whole steps
            L0 0 0 0; L0 30 0 0; 5 10 10 0; 35 40 10 0              | A piece that is too short
            L0 0 0 0; L0 30 0 0; 20 10 10 0; 10 40 10 0; 10 50 10 0 | Cut into too many pieces
            """)
    void catchesABrokenPlan(String placements, String fault) {
        assertThatThrownBy(() -> PlanCheck.verify(REQUEST, solution(placements, 0)))
                .hasMessageStartingWith(fault);
    }

    @Test
    void catchesAFalseBoundAndAMissingPlan() {
        assertThatThrownBy(() -> PlanCheck.verify(REQUEST, solution(SOUND, 61)))
                .hasMessageStartingWith("A lower bound");
        assertThatThrownBy(() -> PlanCheck.verify(REQUEST, new Solution(new NoPlan(), Map.of(), List.of(), true, null)))
                .hasMessageStartingWith("No plan, though there is an open roll");
    }
}
