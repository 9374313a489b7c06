package com.rollquote.packing.covering.quoting;

import static com.rollquote.packing.covering.quoting.Coverings.afterPolls;
import static com.rollquote.packing.covering.quoting.Coverings.finished;
import static com.rollquote.packing.covering.quoting.Coverings.front;
import static com.rollquote.packing.covering.quoting.Coverings.options;
import static com.rollquote.packing.covering.quoting.Coverings.request;
import static com.rollquote.packing.covering.quoting.Coverings.solve;
import static com.rollquote.packing.covering.quoting.Coverings.summary;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.rollquote.model.plan.CoveringPlan;
import com.rollquote.model.plan.CoveringPlan.Option;
import com.rollquote.model.plan.CoveringPlan.Symmetry;
import com.rollquote.model.reading.RequestJson;
import com.rollquote.model.request.QuoteRequest;
import com.rollquote.model.request.RefusalException;
import com.rollquote.model.result.Appraisal;
import com.rollquote.model.result.Summary;
import com.rollquote.model.result.Verdict;
import com.rollquote.model.solving.Solution;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoveringQuotingTest {
    private static final String PAPERS_L = "'room': {'outline': [[0,0],[50,0],[50,30],[30,30],[30,40],[0,40]]}";
    private static final String CORRIDORS = "'room': {'outline': [[0,0],[10,0],[10,1],[1,1],[1,10],[0,10]]}";

    @ParameterizedTest
    @CsvSource({
        "6, 2, 3, 1:6 2:4",
        "10, 6, 4, 2:20 3:15",
        "8, 7, 2.5, 3:24 4:23.5 5:23 6:22.5 7:22.4",
        "5, 3, 2, 2:10 3:7.5"
    })
    void findsThePapersFronts(String length, String width, String roll, String expected) {
        QuoteRequest request = rectangle(length, width, roll);
        Solution solution = finished(request);
        assertThat(front(solution)).isEqualTo(expected);
        assertThat(summary(request, solution).verdict()).isEqualTo(Verdict.OPTIMAL);
    }

    @Test
    void unitFractionsBeatTheTree() {
        assertThat(front(finished(rectangle("50", "5", "6"))))
                .startsWith("1:50")
                .endsWith("5:41.667");
        assertThat(front(finished(rectangle("5.4", "2.3", "2")))).matches(".* [1-9]:6.21");
    }

    /** The paper has 38 for three pieces. */
    @Test
    void reusesTheNotchOfThePapersL() {
        assertThat(front(finished(request("'products': [{'rollWidth': 50}], " + PAPERS_L))))
                .isEqualTo("1:40 3:36.667 4:36");
    }

    @Test
    void cutsOnlyRectanglesIfAsked() {
        Solution solution = finished(
                request("'products': [{'rollWidth': 50}], 'guillotineOnly': true, 'maxPieces': 5, " + PAPERS_L));
        assertThat(options(solution)).allMatch(Option::guillotine);
        assertThat(front(solution)).startsWith("2:40").endsWith(":36");
    }

    @Test
    void turnsPiecesWithTheRoomUnlessTheGoodsHaveADirection() {
        assertThat(front(finished(request("'products': [{'rollWidth': 2}], 'maxPieces': 2, " + CORRIDORS))))
                .isEqualTo("2:10");
        assertThatThrownBy(() -> finished(
                        request("'products': [{'rollWidth': 2, 'directional': true}], 'maxPieces': 2, " + CORRIDORS)))
                .isInstanceOf(RefusalException.class)
                .hasMessage(
                        "/maxPieces: maxPieces is 2, but the fewest pieces found to cover the room are 5. Allow 5, or offer a larger roll.");
    }

    @Test
    void laysPiecesSymmetrically() {
        assertThat(options(finished(rectangle("8", "7", "2.5"))).get(0).symmetry())
                .isEqualTo(Symmetry.BOTH_MIRRORS);
    }

    @Test
    void provesOnTheGridOnlyIfTheRoomIsOnIt() {
        QuoteRequest coarse =
                request("'products': [{'rollWidth': 6}], 'resolution': 1, 'room': {'length': 50, 'width': 5}");
        assertThat(summary(coarse, finished(coarse)).objective().lowerBound()).isEqualByComparingTo("42");
        QuoteRequest offGrid =
                request("'products': [{'rollWidth': 3}], 'resolution': 1, 'room': {'length': 2.25, 'width': 3}");
        Summary summary = summary(offGrid, finished(offGrid));
        assertThat(summary.objective().lowerBound()).isEqualByComparingTo("2.25");
        assertThat(summary.verdict()).isEqualTo(Verdict.OPTIMAL);
    }

    @Test
    void tradesPiecesAgainstPriceOverProducts() {
        QuoteRequest request = request("""
                'room': {'length': 6, 'width': 4}, 'products': [
                  {'rollWidth': 4, 'price': {'amount': '12', 'currency': 'EUR', 'per': 'm2'}},
                  {'rollWidth': 2, 'maxRollLength': 7, 'saleStep': 0.5, 'price': {'amount': '10', 'currency': 'EUR', 'per': 'm2'}}]""");
        Solution solution = finished(request);
        assertThat(front(solution)).isEqualTo("1:6 2:12");
        assertThat(options(solution).get(1).cutting().rollLengths()).hasSize(2);
        assertThat(summary(request, solution).total().amount()).isEqualByComparingTo("240");
        assertThat(summary(request, solution).verdict()).isEqualTo(Verdict.OPTIMAL);
    }

    @Test
    void goesOnFromAStoredSolution() {
        QuoteRequest request = rectangle("8", "7", "2.5");
        Solution solution = solve(request, null, () -> true);
        assertThat(solution.finished()).isFalse();
        for (int polls = 20; !solution.finished(); polls *= 2) {
            solution = solve(request, solution, afterPolls(polls));
        }
        assertThat(front(solution)).isEqualTo("3:24 4:23.5 5:23 6:22.5 7:22.4");
    }

    @Test
    void aBetterFrontRanksFirstThoughItsLastOptionIsTheSame() {
        QuoteRequest request = rectangle("8", "7", "2.5");
        Solution whole = finished(request);
        for (int missing = 0; missing < options(whole).size() - 1; missing++) {
            List<Option> fewer = new ArrayList<>(options(whole));
            fewer.remove(missing);
            Solution poorer = new Solution(new CoveringPlan(fewer), whole.lowerBounds(), List.of(), false, null);
            assertThat(Appraisal.of(request, whole, Duration.ZERO).cost())
                    .isLessThan(Appraisal.of(request, poorer, Duration.ZERO).cost());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "10000, 10000, 300, 0.00001",
        "10000, 0.00001, 10000, 0.00001",
        "0.00001, 0.00001, 10000, 10000",
        "7, 5, 2, 10000"
    })
    void holdsAtTheLimitsOfLength(String length, String width, String roll, String resolution) {
        QuoteRequest request = request("'products': [{'rollWidth': " + roll + "}], 'maxPieces': 40, 'resolution': "
                + resolution + ", 'room': {'length': " + length + ", 'width': " + width + "}");
        assertThat(options(solve(request, null, afterPolls(3000)))).isNotEmpty();
    }

    @Test
    void answersWithTheOptionsAndTheLastOnesPlacements() {
        QuoteRequest request = rectangle("6", "2", "3");
        String json = Appraisal.of(request, finished(request), Duration.ZERO).resultJson();
        JsonNode result = RequestJson.parse(json.getBytes(StandardCharsets.UTF_8));
        JsonNode last = result.at("/options/1");
        assertThat(last.fieldNames())
                .toIterable()
                .containsExactlyInAnyOrder(
                        "product", "pieces", "length", "order", "guillotine", "symmetry", "cuts", "placements");
        assertThat(last.get("placements")).isEqualTo(result.get("placements")).hasSize(2);
        assertThat(result.at("/options/0/order/0/quantity").intValue()).isEqualTo(6);
        assertThat(last.at("/cuts/0")).hasToString("{\"roll\":0,\"from\":[4,0],\"to\":[4,3]}");
        assertThat(last.get("symmetry").asText()).isEqualTo("bothMirrors");
    }

    private static QuoteRequest rectangle(String length, String width, String roll) {
        return request("'products': [{'rollWidth': " + roll + "}], 'room': {'length': " + length + ", 'width': " + width
                + "}");
    }
}
