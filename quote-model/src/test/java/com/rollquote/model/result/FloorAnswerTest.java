package com.rollquote.model.result;

import static com.rollquote.model.Layings.box;
import static com.rollquote.model.Layings.laying;
import static com.rollquote.model.Layings.piecedFill;
import static com.rollquote.model.Layings.request;
import static com.rollquote.model.Layings.solution;
import static com.rollquote.model.Layings.wholeFill;
import static org.assertj.core.api.Assertions.assertThat;

import com.rollquote.model.length.Length;
import com.rollquote.model.plan.FloorPlan;
import com.rollquote.model.plan.LaidPiece;
import com.rollquote.model.request.FlooringRequest;
import com.rollquote.model.solving.Solution;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FloorAnswerTest {

    private static final String PRICE = ", 'saleStep': 50, 'price': {'amount': '20', 'currency': 'EUR', 'per': 'm2'}";
    private static final String ROOM =
            "'rooms': [{'length': 600, 'width': 500, 'doors': [{'from': [0, 0], 'to': [80, 0]}]}]";
    private static final FlooringRequest LOUNGE = request(PRICE, ROOM);
    private static final long PIECED_LENGTH = Length.millimetres(9200).nanometres();

    private static Appraisal appraise(FlooringRequest request, Solution solution) {
        return Appraisal.of(request, solution, Duration.ZERO);
    }

    private static Verdict verdict(FlooringRequest request, Map<Integer, Long> bounds) {
        return appraise(request, new Solution(new FloorPlan(piecedFill(), List.of()), bounds, List.of(), true, null))
                .summary()
                .verdict();
    }

    @Test
    void givesThePlanItsOptionsAndTheSundries() {
        String json = appraise(LOUNGE, solution(piecedFill(), wholeFill()))
                .resultJson()
                .replace('"', '\'');

        assertThat(json)
                .contains("'total':{'amount':'760.00','currency':'EUR'}")
                .contains(
                        "{'source':'rooms/0','rotation':0,'outline':[[0,0],[610,0],[610,400],[0,400]],'roll':0,'covers':[[0,0],[600,0],[600,400],[0,400]],'shift':[5,0]}")
                .contains(
                        "'seams':[{'room':0,'from':[0,400],'to':[600,400]},{'room':0,'from':[300,400],'to':[300,500]}]")
                .contains("'options':[{'product':0,'seams':1,'length':1220,'order':[{'product':0,'quantity':1250,")
                .contains("'total':{'amount':'1000.00','currency':'EUR'},'placements':[")
                .contains("'seamLines':[{'room':0,'from':[0,400],'to':[600,400]}]")
                .endsWith("'netArea':300000,'seamLength':700,'gripper':2120,'underlay':315000}");
    }

    @Test
    void sundriesFollowSlantedWallsAndStairs() {
        FlooringRequest request = request("", """
                'rooms': [{'outline': [[0, 0], [400, 0], [0, 300]], 'doors': [{'from': [400, 0], 'to': [320, 60]}]}],
                'stairs': [{'width': 80, 'tread': 25, 'riser': 20, 'steps': 10, 'winders': [{'width': 100, 'tread': 50}]}]""");

        Sundries sundries = Sundries.of(request, List.of());

        assertThat(sundries.netArea()).isEqualByComparingTo(BigDecimal.valueOf(60_000 + 36_000 + 7_000));
        assertThat(sundries.gripper()).isEqualByComparingTo(BigDecimal.valueOf(1_200 - 100 + 1_600 + 200));
    }

    @Test
    void optionsCostNothingAndSeamsOnlyBreakTies() {
        BigDecimal pieced = appraise(LOUNGE, solution(piecedFill())).cost();
        FloorPlan.Laying asLong = laying(List.of(LaidPiece.onSteps("stairs/0", box(0, 0, 920, 1), 0, 0)));

        assertThat(appraise(LOUNGE, solution(piecedFill(), wholeFill())).cost()).isEqualTo(pieced);
        assertThat(pieced)
                .isStrictlyBetween(
                        appraise(LOUNGE, solution(asLong)).cost(),
                        appraise(LOUNGE, solution(wholeFill())).cost());
    }

    @Test
    void isOptimalOnlyIfNoProductThatServesCanBeCheaper() {
        FlooringRequest request = request(PRICE + "}, {'rollWidth': 500" + PRICE, ROOM);

        assertThat(verdict(request, Map.of(0, PIECED_LENGTH))).isEqualTo(Verdict.OPTIMAL);
        assertThat(verdict(request, Map.of(0, PIECED_LENGTH - 1))).isEqualTo(Verdict.FEASIBLE);
        assertThat(verdict(request, Map.of(0, PIECED_LENGTH, 1, PIECED_LENGTH / 2)))
                .isEqualTo(Verdict.FEASIBLE);
    }
}
