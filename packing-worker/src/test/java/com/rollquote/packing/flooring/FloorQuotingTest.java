package com.rollquote.packing.flooring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import com.rollquote.analyzer.rules.TradeRules;
import com.rollquote.model.check.PlanCheck;
import com.rollquote.model.demand.Demand;
import com.rollquote.model.json.StoredJson;
import com.rollquote.model.plan.FloorPlan;
import com.rollquote.model.reading.MadeUpRequests;
import com.rollquote.model.reading.RequestJson;
import com.rollquote.model.reading.RequestReader;
import com.rollquote.model.request.FlooringRequest;
import com.rollquote.model.request.RefusalException;
import com.rollquote.model.result.Appraisal;
import com.rollquote.model.solving.Assignment;
import com.rollquote.model.solving.Solution;
import com.rollquote.model.solving.StopSignal;
import com.rollquote.packing.flooring.quoting.MadeUpFloors;
import com.rollquote.packing.quoting.PackingQuoteSolver;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FloorQuotingTest {
    /** Only a guard against a hang: these quotes end by their proofs. */
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    @Test
    void eachCrossSeamThatSavesCarpetIsAnOption() {
        JsonNode result = quote(
                "'unit': 'ft', 'allowance': 0, 'products': [{'rollWidth': 12}], 'rooms': [{'length': 18, 'width': 15, 'rotations': [0]}]");

        assertThat(result.at("/objective/value").asDouble()).isEqualTo(24);
        assertThat(result.path("seams")).hasSize(3);
        assertThat(result.path("options"))
                .extracting(
                        option -> option.path("seams").asInt(),
                        option -> option.path("length").asDouble())
                .containsExactly(tuple(1, 36.0), tuple(2, 27.0));
    }

    @Test
    void aCrossSeamKeepsOutOfADoorway() {
        JsonNode result = quote("""
            'unit': 'm', 'allowance': 0, 'maxCrossSeams': 1, 'products': [{'rollWidth': 4}],
            'rooms': [{'length': 6, 'width': 5, 'rotations': [0], 'fillSide': 'high', 'doors': [{'from': [2.5, 5], 'to': [3.3, 5]}]}]""");

        assertThat(result.at("/objective/value").asDouble()).isEqualTo(6 + 3.3);
    }

    @Test
    void aFillIsCutUnevenlyToSuitTheGapBesideAnotherRoom() {
        JsonNode result = quote("""
            'unit': 'm', 'allowance': 0, 'maxCrossSeams': 1, 'products': [{'rollWidth': 4}],
            'rooms': [{'length': 6, 'width': 4.5, 'rotations': [0]}, {'length': 4.4, 'width': 3.5, 'rotations': [0]}, {'length': 1.6, 'width': 3.4, 'rotations': [0]}]""");

        assertThat(result.at("/objective/value").asDouble()).isEqualTo(12);
    }

    @Test
    void aDearerRollWithNoSeamIsAnOption() {
        JsonNode result = quote("""
            'unit': 'm', 'maxCrossSeams': 0, 'rooms': [{'length': 6, 'width': 4.6, 'rotations': [0]}], 'products': [
              {'rollWidth': 4, 'price': {'amount': '10', 'currency': 'EUR', 'per': 'm2'}}, {'rollWidth': 5, 'price': {'amount': '30', 'currency': 'EUR', 'per': 'm2'}}]""");

        assertThat(result.at("/total/amount").asText()).isEqualTo("488.00");
        assertThat(result.path("options"))
                .extracting(
                        option -> option.path("product").asInt(),
                        option -> option.path("seams").asInt())
                .containsExactly(tuple(1, 0));
    }

    @Test
    void aSecondDropWaitsForThePattern() {
        JsonNode result = quote(
                "'unit': 'm', 'maxCrossSeams': 0, 'products': [{'rollWidth': 4, 'repeatLength': 0.8}], 'rooms': [{'length': 4.9, 'width': 7, 'rotations': [0]}]");

        assertThat(result.at("/objective/value").asDouble()).isEqualTo(10.6);
    }

    @Test
    void aPieceCutTheFullWidthIsNoted() {
        JsonNode result = quote(
                "'unit': 'm', 'products': [{'rollWidth': 4}], 'rooms': [{'name': 'Study', 'length': 5, 'width': 3.95}]");

        assertThat(result.path("notes"))
                .anyMatch(note ->
                        note.asText().contains("full width") && note.asText().contains("Study"));
    }

    @Test
    void aStairOfWindersOnlyIsNotNotedForItsUnusedWidth() {
        JsonNode result = quote("""
                'unit': 'cm', 'products': [{'rollWidth': 200}],
                'stairs': [{'width': 195, 'tread': 25, 'riser': 20, 'steps': 0, 'winders': [{'width': 90, 'tread': 50}]}]""");

        assertThat(result.path("notes"))
                .isNotEmpty()
                .noneMatch(note -> note.asText().contains("full width"));
    }

    @Test
    void theWarmUpGivesAValidPlan() {
        FlooringRequest request = MadeUpRequests.flat();

        Solution solution = solve(request, MadeUpFloors.demandOf(request), null, Duration.ZERO);

        assertThat(((FloorPlan) solution.plan()).chosen().seams()).isNotEmpty();
    }

    @Property(tries = 80, seed = "5")
    void randomHousesKeepEveryRuleAndNeverGetWorse(@ForAll long seed) {
        FlooringRequest request;
        Demand demand;
        try {
            request = (FlooringRequest) RequestReader.read(RandomHouses.json(new Random(seed)));
            demand = TradeRules.demandOf(request);
        } catch (RefusalException refusal) {
            assertThat(refusal.faults()).allMatch(fault -> fault.pointer().matches("/(rooms|stairs)/\\d.*"));
            Assume.that(false);
            return;
        }
        Solution first = solve(request, demand, null, Duration.ZERO);
        Solution later =
                solve(request, demand, StoredJson.read(StoredJson.write(first), Solution.class), Duration.ofMillis(60));

        assertThat(Appraisal.of(request, later, Duration.ZERO).cost())
                .isLessThanOrEqualTo(Appraisal.of(request, first, Duration.ZERO).cost());
    }

    private static JsonNode quote(String fields) {
        FlooringRequest request =
                (FlooringRequest) RequestReader.read(("{'kind': 'flooring', " + fields + "}").replace('\'', '"'));
        Solution solution = solve(request, TradeRules.demandOf(request), null, PATIENCE);
        JsonNode result = RequestJson.parse(
                Appraisal.of(request, solution, Duration.ZERO).resultJson().getBytes(StandardCharsets.UTF_8));
        assertThat(solution.finished()).isTrue();
        assertThat(result.path("verdict").asText()).isEqualTo("optimal");
        return result;
    }

    /** Checks every plan on the way, as the job store does. */
    static Solution solve(FlooringRequest request, Demand demand, Solution start, Duration limit) {
        Solution solution = new PackingQuoteSolver(2)
                .solve(
                        new Assignment(request, StoredJson.read(StoredJson.write(demand), Demand.class), start, 1),
                        StopSignal.after(limit),
                        better -> PlanCheck.verify(request, better));
        PlanCheck.verify(request, solution);
        return solution;
    }
}
