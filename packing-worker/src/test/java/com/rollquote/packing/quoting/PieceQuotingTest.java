package com.rollquote.packing.quoting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.rollquote.analyzer.rules.TradeRules;
import com.rollquote.model.check.PlanCheck;
import com.rollquote.model.demand.Demand;
import com.rollquote.model.geometry.Rotation;
import com.rollquote.model.json.StoredJson;
import com.rollquote.model.plan.PiecePlan;
import com.rollquote.model.plan.PiecePlan.PlacedPiece;
import com.rollquote.model.reading.RequestReader;
import com.rollquote.model.request.QuoteRequest;
import com.rollquote.model.result.Appraisal;
import com.rollquote.model.result.Money;
import com.rollquote.model.result.OrderLine;
import com.rollquote.model.result.Summary;
import com.rollquote.model.result.Verdict;
import com.rollquote.model.solving.Assignment;
import com.rollquote.model.solving.Solution;
import com.rollquote.model.solving.StopSignal;
import com.rollquote.packing.Plans;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Currency;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PieceQuotingTest {
    private static final String L_SHAPE = "'outline': [[0, 0], [250, 0], [250, 80], [100, 80], [100, 160], [0, 160]]";

    /** A request taken through the rules, the solver, storage and the check as the services take it. */
    private record Quoted(QuoteRequest request, Solution solution) {
        Summary summary() {
            return Appraisal.of(request, solution, Duration.ZERO).summary();
        }

        String provenLength() {
            assertThat(summary().verdict()).isEqualTo(Verdict.OPTIMAL);
            assertThat(solution.finished()).isTrue();
            return summary().objective().value().toPlainString();
        }

        List<PlacedPiece> placements() {
            return ((PiecePlan) solution.plan()).placements();
        }
    }

    private static Quoted quote(String kind, String products, String fields, Solution start, StopSignal stop) {
        QuoteRequest request = RequestReader.read("{'kind': '%s', 'unit': 'cm', 'products': [%s], %s}"
                .formatted(kind, products, fields)
                .replace('\'', '"'));
        Demand demand = StoredJson.read(StoredJson.write(TradeRules.demandOf(request)), Demand.class);
        Solution solution = new PackingQuoteSolver(2)
                .solve(new Assignment(request, demand, start, 1), stop, better -> PlanCheck.verify(request, better));
        Solution stored = StoredJson.read(StoredJson.write(solution), Solution.class);
        PlanCheck.verify(request, stored);
        return new Quoted(request, stored);
    }

    private static Quoted pieces(String products, String fields) {
        return quote("pieces", products, fields, null, Plans.patience());
    }

    private static Quoted wrapping(String products, String fields) {
        return quote("wrapping", products, fields, null, Plans.patience());
    }

    private static String priced(int width, String amount, String per, String more) {
        return "{'rollWidth': %d, 'price': {'amount': '%s', 'currency': 'EUR', 'per': '%s'}%s}"
                .formatted(width, amount, per, more);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                   | 350
            , 'pileGroup': 'up'  | 500
            """)
    void shapesInterlockUnlessTheirPileMustRunOneWay(String pile, String length) {
        String fields = "'pieces': [{%s, 'quantity': 2, 'rotations': [0, 180]%s}]".formatted(L_SHAPE, pile);

        assertThat(pieces("{'rollWidth': 160}", fields).provenLength()).isEqualTo(length);
    }

    @Test
    void aPileTakesTheOneRotationThatAllItsMembersAllow() {
        Quoted quoted = pieces("{'rollWidth': 300}", """
                'pieces': [{'length': 100, 'width': 350, 'rotations': [0, 90, 270], 'pileGroup': 'a'},
                           {'length': 200, 'width': 50, 'rotations': [0, 270], 'pileGroup': 'a'}]""");

        assertThat(quoted.provenLength()).isEqualTo("350");
        assertThat(quoted.placements()).extracting(PlacedPiece::rotation).containsOnly(Rotation.THREE_QUARTERS);
    }

    @Test
    void aStairIsCutBetweenStepsAndAFillerAnywhere() {
        String room = "'pieces': [{'length': 200, 'width': 300}], ";

        assertThat(pieces(
                                "{'rollWidth': 400}",
                                room
                                        + "'stairs': [{'width': 100, 'stepLength': 45, 'steps': 9, 'minStepsPerPiece': 2}]")
                        .provenLength())
                .isEqualTo("290");
        assertThat(pieces(
                                "{'rollWidth': 400}",
                                room
                                        + "'fillers': [{'width': 100, 'length': 405, 'minPieceLength': 20, 'maxPieces': 4}]")
                        .provenLength())
                .isEqualTo("251.3");
    }

    @Test
    void eachRollOfALongPlanIsRoundedUpToTheSaleStep() {
        Quoted quoted = pieces(
                priced(400, "20.00", "m2", ", 'saleStep': 50, 'maxRollLength': 500"),
                "'pieces': [{'length': 310, 'width': 400, 'quantity': 2}]");

        assertThat(quoted.provenLength()).isEqualTo("620");
        assertThat(quoted.placements()).extracting(PlacedPiece::roll).containsExactly(0, 1);
        assertThat(quoted.summary().order())
                .containsExactly(new OrderLine(
                        0,
                        null,
                        new BigDecimal("700"),
                        "cm",
                        14,
                        new Money(new BigDecimal("560.00"), Currency.getInstance("EUR"))));
    }

    @Test
    void alternativesAreRankedByPriceOnlyIfAllHaveOne() {
        String room = "'pieces': [{'length': 500, 'width': 380}]";
        String both = priced(400, "30", "m2", "") + ", " + priced(500, "20", "m2", "");

        assertThat(pieces(both, room).summary().product()).isEqualTo(1);
        Summary byArea = pieces(both + ", {'rollWidth': 300}", room).summary();
        assertThat(byArea.product()).isEqualTo(0);
        assertThat(byArea.verdict()).isEqualTo(Verdict.OPTIMAL);
        assertThat(byArea.notes()).anyMatch(note -> note.contains("left out: product 3"));
    }

    @Test
    void paperPricedByTheRollIsOrderedInRolls() {
        Summary summary = wrapping(
                        priced(70, "3.00", "roll", ", 'maxRollLength': 200"),
                        "'presents': [{'length': 90, 'width': 60, 'quantity': 3}]")
                .summary();

        assertThat(summary.order())
                .extracting(OrderLine::saleSteps, OrderLine::unit)
                .containsExactly(tuple(2L, "roll"));
        assertThat(summary.total().amount()).isEqualTo("6.00");
    }

    @Test
    void aPlanOfTheLeastLengthIsSharedOutOverFewRolls() {
        Quoted quoted = pieces(priced(200, "100", "roll", ", 'maxRollLength': 1000"), """
                'pieces': [{'length': 500, 'width': 200}, {'length': 400, 'width': 200},
                           {'length': 300, 'width': 200, 'quantity': 3}, {'length': 200, 'width': 200}]""");

        assertThat(quoted.provenLength()).isEqualTo("2000");
        assertThat(quoted.summary().total().amount()).isEqualTo("200.00");
    }

    @Test
    void wholeRollsAreCalledOptimalOnlyIfTheirNumberIsProvenToo() {
        Quoted quoted = pieces(
                priced(200, "100", "roll", ", 'maxRollLength': 1000"),
                "'pieces': [{'length': 600, 'width': 200, 'quantity': 3}]");

        assertThat(quoted.solution().finished()).isTrue();
        assertThat(quoted.summary().verdict()).isEqualTo(Verdict.FEASIBLE);
    }

    @ParameterizedTest
    @CsvSource({"70, 43", "50, 63", "40, 83"})
    void aBoxLiesEitherWayAndIsWrappedAnotherWayOnlyOnANarrowRoll(int rollWidth, String length) {
        assertThat(wrapping("{'rollWidth': " + rollWidth + "}", "'presents': [{'box': [10, 30, 20]}]")
                        .provenLength())
                .isEqualTo(length);
    }

    @Test
    void aSheetIsUndecidedUntilItIsProvenImpossible() {
        String sheet = "{'rollWidth': 6, 'sheetLength': 6}";
        String presents =
                "'presents': [{'length': 6, 'width': 1}, {'length': 1, 'width': 5}, {'length': 3, 'width': 3}, {'length': 4, 'width': 2}, {'length': 3, 'width': 1}, {'length': 2, 'width': 2}]";
        Quoted stopped = quote("wrapping", sheet, presents, null, () -> true);

        assertThat(stopped.summary().verdict()).isEqualTo(Verdict.UNDECIDED);
        assertThat(Appraisal.of(stopped.request(), stopped.solution(), Duration.ZERO)
                        .resultJson())
                .doesNotContain("placements", "value");
        assertThat(quote("wrapping", sheet, presents, stopped.solution(), Plans.patience())
                        .summary()
                        .verdict())
                .isEqualTo(Verdict.IMPOSSIBLE);
    }

    @Test
    void theSmallestSheetThatCanBeFilledIsChosen() {
        Summary summary = wrapping(
                        "{'rollWidth': 9, 'sheetLength': 9}, {'rollWidth': 5, 'sheetLength': 5}, {'rollWidth': 4, 'sheetLength': 7}",
                        "'presents': [{'length': 3, 'width': 3, 'quantity': 2}]")
                .summary();

        assertThat(summary.product()).isEqualTo(2);
        assertThat(summary.order())
                .extracting(OrderLine::saleSteps, OrderLine::unit)
                .containsExactly(tuple(1L, "roll"));
    }

    @Test
    void lengthsWithNoCommonDivisorAreProvenToTheNanometre() {
        String fields =
                "'pieces': [{'length': 600.0000001, 'width': 250.0000001}, {'length': 700, 'width': 149, 'quantity': 2}]";

        assertThat(pieces("{'rollWidth': 400}", fields).provenLength()).isEqualTo("1300");
    }
}
