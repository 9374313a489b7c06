package com.rollquote.analyzer.rules.flooring;

import static com.rollquote.analyzer.rules.flooring.Demands.ROLL;
import static com.rollquote.analyzer.rules.flooring.Demands.cm;
import static com.rollquote.analyzer.rules.flooring.Demands.cuts;
import static com.rollquote.analyzer.rules.flooring.Demands.demand;
import static org.assertj.core.api.Assertions.assertThat;

import com.rollquote.analyzer.rules.TradeRules;
import com.rollquote.model.demand.Demand;
import com.rollquote.model.demand.FloorDemand;
import com.rollquote.model.demand.FloorDemand.Alternative;
import com.rollquote.model.demand.FloorDemand.Flight;
import com.rollquote.model.demand.FloorDemand.RoomChoice;
import com.rollquote.model.geometry.Outline;
import com.rollquote.model.json.StoredJson;
import com.rollquote.model.length.Length;
import com.rollquote.model.reading.MadeUpRequests;
import com.rollquote.model.request.Band;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class FlooringRulesTest {
    private static final String STAIR = "{'width': 80, 'tread': 25, 'riser': 20, 'tuck': 5, 'steps': 12%s}";

    private static String times(int count, String entry) {
        return String.join(", ", Collections.nCopies(count, entry));
    }

    private static List<RoomChoice> rooms(String rooms) {
        return demand(ROLL, "'rooms': [" + rooms + "]").alternatives().get(0).rooms();
    }

    private static List<Integer> rotations(RoomChoice room) {
        return room.layouts().stream()
                .map(layout -> layout.rotation().degrees())
                .distinct()
                .toList();
    }

    private static Flight flight(String product, String more) {
        return demand(product, "'stairs': [" + STAIR.formatted(more) + "]")
                .alternatives()
                .get(0)
                .stairs()
                .get(0);
    }

    @Test
    void onlyThePolicyOfTheCheapestGivesSeamsToARoomThatNeedsNone() {
        String room = "{'length': 450, 'width': 300}";

        assertThat(cuts(ROLL, room, "")).containsExactly("0: 460x310");
        assertThat(cuts(ROLL, room, ", 'seamPolicy': 'cheapest'"))
                .containsExactly("0: 460x310", "90: 310x400 + 300x50 in 3");
    }

    @Test
    void aPileGroupTakesTheRotationThatLaysAllOfItWithoutSeams() {
        List<RoomChoice> rooms = rooms(
                "{'length': 300, 'width': 200, 'pileGroup': 'a'}, {'length': 300, 'width': 500, 'pileGroup': 'a'}");

        assertThat(rooms).allSatisfy(room -> assertThat(rotations(room)).containsExactly(90));
    }

    @Test
    void theRoomsOfAPileOfferTheSameRotations() {
        String oblong = "{'length': 300, 'width': 500, 'pileGroup': 'a'}, ";
        List<RoomChoice> plain =
                rooms(oblong + "{'length': 500, 'width': 300, 'pileGroup': 'a'}, {'length': 100, 'width': 100}");
        List<RoomChoice> withEll = rooms(oblong
                + "{'outline': [[0, 0], [500, 0], [500, 100], [100, 100], [100, 300], [0, 300]], 'pileGroup': 'a'}");

        assertThat(plain).extracting(RoomChoice::pile).containsExactly(0, 0, null);
        assertThat(plain.subList(0, 2))
                .allSatisfy(room -> assertThat(rotations(room)).containsExactlyInAnyOrder(0, 90));
        assertThat(withEll).allSatisfy(room -> assertThat(rotations(room)).containsExactlyInAnyOrder(0, 90, 180, 270));
    }

    @Test
    void stairsTakeTheAllowanceOnTheirWidthOnly() {
        Flight flight = flight(ROLL, ", 'minStepsPerPiece': 2, 'winders': [{'width': 395, 'tread': 60}]");

        assertThat(flight.straight())
                .isEqualTo(new Band("stairs/0", Length.millimetres(900), Length.millimetres(500), 12, 2, 6));
        assertThat(flight.winders())
                .containsExactly(Outline.rectangle(Length.millimetres(850), Length.millimetres(4000)));
    }

    @Test
    void aStairStaysWholeIfItsPiecesCouldNotBeMatched() {
        String roll = "{'rollWidth': 400, 'repeatLength': 200, 'maxRollLength': %d}";

        assertThat(flight(roll.formatted(699), ", 'maxPieces': 2").straight().maxPieces())
                .isEqualTo(1);
        assertThat(flight(roll.formatted(700), ", 'maxPieces': 2").straight().maxPieces())
                .isEqualTo(2);
    }

    @Test
    void aProductThatCannotServeIsLeftOutWithANote() {
        FloorDemand demand = demand(
                "{'rollWidth': 400, 'id': 'narrow'}, {'rollWidth': 500, 'edgeTrim': 14, 'repeatLength': 30}",
                "'rooms': [{'length': 600, 'width': 480, 'maxSeams': 0}]");

        assertThat(demand.alternatives()).extracting(Alternative::product).containsExactly(1);
        assertThat(cm(demand.alternatives().get(0).lane())).isEqualTo("2..498");
        assertThat(demand.assumptions())
                .containsExactly(
                        "Each piece is cut 10 cm longer and wider than its floor, for trimming.",
                        "A room that can be laid without a seam has none, even where a seam would save material.",
                        "A pattern is matched at every seam and down each straight flight, but not from room to room or on winders.",
                        "Unable to lay every room and stair within the rules, and so left out: \"narrow\".");
    }

    @Test
    void joinsAreGivenUpToKeepTheLimitOfPieces() {
        FloorDemand demand = demand(
                ROLL,
                "'maxCrossSeams': 5, 'rooms': [%s], 'stairs': [%s]"
                        .formatted(times(200, "{'length': 600, 'width': 480}"), times(50, STAIR.formatted(""))));
        Alternative alternative = demand.alternatives().get(0);

        assertThat(alternative.rooms().stream().flatMap(room -> room.layouts().stream()))
                .allMatch(layout -> layout.fill().maxParts() == 3);
        assertThat(alternative.stairs()).allMatch(flight -> flight.straight().maxPieces() == 3);
        assertThat(demand.assumptions()).anyMatch(note -> note.contains("limit of 1,000 pieces"));
    }

    @Test
    void rotationsAreGivenUpIfJoinsAreNotEnough() {
        FloorDemand demand = demand(ROLL, "'rooms': [%s]".formatted(times(200, "{'length': 2400, 'width': 1900}")));

        assertThat(demand.alternatives().get(0).rooms().get(0).layouts().stream()
                        .map(Demands::cuts))
                .containsExactly("0: 2410x400 2410x400 2410x400 2410x400 2410x310");
    }

    @Test
    void aVeryLargeJobOffersFewerLayoutsAndSaysSo() {
        FloorDemand demand = demand(
                times(20, ROLL), "'rooms': [{'outline': [[0, 0], [1000000, 0], [990000, 200000], [0, 190000]]}]");

        assertThat(demand.alternatives())
                .allSatisfy(alternative ->
                        assertThat(alternative.rooms().get(0).layouts()).hasSizeBetween(1, 4));
        assertThat(demand.assumptions()).anyMatch(note -> note.startsWith("In a job this large"));
    }

    @Test
    void theDemandSurvivesBeingStored() {
        Demand demand = TradeRules.demandOf(MadeUpRequests.flat());

        assertThat(StoredJson.read(StoredJson.write(demand), Demand.class)).isEqualTo(demand);
    }
}
