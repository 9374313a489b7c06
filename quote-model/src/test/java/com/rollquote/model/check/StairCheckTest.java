package com.rollquote.model.check;

import static com.rollquote.model.Layings.box;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.rollquote.model.Layings;
import com.rollquote.model.plan.LaidPiece;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StairCheckTest {

    private static final LaidPiece FIRST_TWO = LaidPiece.onSteps("stairs/0", box(0, 0, 100, 90), 0, 0);
    private static final LaidPiece LAST_THREE = LaidPiece.onSteps("stairs/0", box(20, 100, 170, 190), 0, 2);
    private static final LaidPiece WINDER = LaidPiece.onWinder("stairs/0", box(0, 200, 75, 310), 0, 0);

    private static void verify(String product, String fields, LaidPiece... pieces) {
        String stairs =
                "'stairs': [{'width': 80, 'tread': 25, 'riser': 20, 'tuck': 5, 'steps': 5, 'winders': [{'width': 100, 'tread': 50}]%s}]";
        PlanCheck.verify(
                Layings.request(product, stairs.formatted(fields)), Layings.solution(Layings.laying(List.of(pieces))));
    }

    private static void assertBroken(String rule, LaidPiece... pieces) {
        assertThatThrownBy(() -> verify("", "", pieces)).hasMessageContaining(rule);
    }

    @Test
    void acceptsAStairAtTheEdgeOfItsRules() {
        assertThatCode(() -> verify(
                        ", 'edgeTrim': 10, 'repeatLength': 80, 'repeatWidth': 50",
                        ", 'minStepsPerPiece': 2, 'maxPieces': 2",
                        FIRST_TWO,
                        LAST_THREE,
                        WINDER))
                .doesNotThrowAnyException();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            , 'edgeTrim': 21 | `` | from the roll's edge
            , 'repeatLength': 50 | `` | pattern does not match
            , 'repeatWidth': 90 | `` | pattern does not match
            `` | , 'minStepsPerPiece': 3 | too few steps
            `` | , 'maxPieces': 1 | too many pieces
            """)
    void rejectsTheSamePlanUnderAStricterRule(String product, String fields, String rule) {
        assertThatThrownBy(() -> verify(product, fields, FIRST_TWO, LAST_THREE, WINDER))
                .hasMessageContaining(rule);
    }

    @Test
    void everyStepAndWinderIsCutOnceAtItsSize() {
        assertBroken("one piece for each winder", FIRST_TWO, LAST_THREE);
        assertBroken("do not add up", FIRST_TWO, WINDER);
        assertBroken("covered twice", FIRST_TWO, LaidPiece.onSteps("stairs/0", LAST_THREE.outline(), 0, 1), WINDER);
        assertBroken("wrong size", FIRST_TWO, LaidPiece.onSteps("stairs/0", box(20, 100, 171, 190), 0, 2), WINDER);
        assertBroken("wrong size", FIRST_TWO, LAST_THREE, LaidPiece.onWinder("stairs/0", box(0, 200, 75, 300), 0, 0));
        assertBroken(
                "nobody asked for",
                FIRST_TWO,
                LAST_THREE,
                WINDER,
                LaidPiece.onSteps("stairs/1", box(200, 0, 250, 90), 0, 0));
    }
}
