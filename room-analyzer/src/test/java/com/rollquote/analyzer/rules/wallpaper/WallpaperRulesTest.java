package com.rollquote.analyzer.rules.wallpaper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.rollquote.model.demand.Demand;
import com.rollquote.model.demand.Hanging.Way;
import com.rollquote.model.demand.WallpaperDemand;
import com.rollquote.model.json.StoredJson;
import com.rollquote.model.length.Unit;
import com.rollquote.model.reading.RequestReader;
import com.rollquote.model.request.RefusalException;
import com.rollquote.model.request.WallpaperRequest;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WallpaperRulesTest {
    private static final String FREE = "{'rollWidth': 50, 'rollLength': 1000}";
    private static final String STRAIGHT = "{'rollWidth': 50, 'rollLength': 1000, 'match': 'straight', 'repeat': 60}";
    private static final String HALF_DROP = STRAIGHT.replace("straight", "offset");

    private static WallpaperDemand demand(String products, String walls, String more) {
        String json = "{'kind': 'wallpaper', 'unit': 'cm', 'products': [%s], 'rooms': [{'walls': [%s]}]%s}"
                .formatted(products, walls, more);
        return WallpaperRules.demandOf((WallpaperRequest) RequestReader.read(json.replace('\'', '"')));
    }

    /** The strips as {@code length@phase}, in centimetres. */
    private static String cuts(String products, String walls, String more) {
        return demand(products, walls, more).hangings().stream()
                .map(hanging ->
                        hanging.ways().stream().map(WallpaperRulesTest::cuts).collect(Collectors.joining(" or ")))
                .collect(Collectors.joining(" | "));
    }

    private static String cuts(Way way) {
        return way.strips().stream()
                .map(phased -> Unit.CM.measure(phased.strip().length())
                        + (phased.phase().isZero() ? "" : "@" + Unit.CM.measure(phased.phase())))
                .collect(Collectors.joining(" "));
    }

    private static String wall(int width, String openings) {
        return "{'width': %d, 'height': 250, 'openings': [%s]}".formatted(width, openings);
    }

    @Test
    void aWallTakesAsManyColumnsAsCoverIt() {
        assertThat(cuts(FREE, wall(100, "") + ", {'width': 100.001, 'height': 200}", ""))
                .isEqualTo("260 260 | 210 210 210");
    }

    @Test
    void theTallestWallSetsThePatternsLevel() {
        assertThat(cuts(STRAIGHT, "{'width': 50, 'height': 210}, " + wall(50, ""), ""))
                .isEqualTo("220@40 | 260");
    }

    @Test
    void eachStripOfAnOffsetMatchHangsLowerThanTheOneToItsLeft() {
        assertThat(cuts(HALF_DROP.replace("}", ", 'offset': 20}"), wall(100, "") + ", " + wall(100, ""), ""))
                .isEqualTo("260 260@40 | 260@20 260");
    }

    @Test
    void anUnplacedOpeningBlocksOneStripFewerThanItsWidthHolds() {
        assertThat(cuts(FREE, wall(200, "{'width': 149, 'height': 100}"), "")).isEqualTo("170 260 260 260");
        assertThat(cuts(FREE, wall(200, "{'width': 99, 'height': 100}"), "")).isEqualTo("260 260 260 260");
    }

    @Test
    void aPatternSavesWholeRepeatsThatFitInTheOpeningLessTheTrim() {
        String wall = wall(100, "{'width': 100, 'height': 180}");
        assertThat(cuts(STRAIGHT, wall, "")).isEqualTo("140 260");
        assertThat(cuts(STRAIGHT, wall, ", 'trim': 70")).isEqualTo("260 320");
    }

    @Test
    void anOffsetMatchSavesWholeCyclesOfPhasesOnly() {
        assertThat(cuts(HALF_DROP, wall(200, "{'width': 100, 'height': 180}"), ""))
                .isEqualTo("260 260@30 260 260@30");
        assertThat(cuts(HALF_DROP, wall(200, "{'width': 200, 'height': 180}"), ""))
                .isEqualTo("140 140@30 260 260@30");
    }

    @Test
    void ofOpeningsThatCannotStandSideBySideThoseThatSaveLeastAreDropped() {
        String openings = "{'width': 100, 'height': 50}, {'width': 110, 'height': 100}";
        assertThat(cuts(FREE, wall(200, openings), "")).isEqualTo("170 260 260 260");
        assertThat(cuts(FREE, wall(210, openings), "")).isEqualTo("170 220 260 260 260");
    }

    @Test
    void anUnplacedOpeningThatMustLieOverAMeasuredOneSavesNothing() {
        String openings = "{'width': 110, 'height': 100}, {'width': 100, 'height': 50, 'left': 0, 'bottom': 0}";
        assertThat(cuts(FREE, wall(200, openings), "")).isEqualTo("210 210 260 260");
    }

    @Test
    void anUnplacedOpeningMustFitInOneGapBetweenTheMeasuredOnes() {
        String openings = "{'width': %d, 'height': 100}, {'width': 50, 'height': 50, 'left': 100, 'bottom': 0}";
        assertThat(cuts(FREE, wall(250, openings.formatted(100)), "")).isEqualTo("170 260 210 260 260");
        assertThat(cuts(FREE, wall(250, openings.formatted(150)), "")).isEqualTo("260 260 210 260 260");
    }

    @Test
    void anOpeningFromFloorToCeilingWithNoTrimStillLeavesAStripToCut() {
        assertThat(cuts(FREE, wall(100, "{'width': 100, 'height': 250}"), ", 'trim': 0"))
                .isEqualTo("0.1 250");
    }

    @Test
    void underASlopeAStripReachesItsHighestPointAndOpeningsSaveNothing() {
        String wall = "{'width': 150, 'height': 100, 'heightRight': 200, 'openings': [{'width': 150, 'height': 90}]}";
        assertThat(cuts(FREE, wall, "")).isEqualTo("143.333333 176.666667 210");
    }

    @Test
    void aMeasuredOpeningSplitsTheColumnsThatItSpansFully() {
        assertThat(cuts(STRAIGHT, wall(150, "{'width': 90, 'height': 110, 'left': 20, 'bottom': 90}"), ""))
                .isEqualTo("260 60 100@40 260");
    }

    @Test
    void anOpeningLowerThanTheTrimSplitsNothing() {
        assertThat(cuts(FREE, wall(50, "{'width': 50, 'height': 9, 'left': 0, 'bottom': 90}"), ""))
                .isEqualTo("260");
    }

    @Test
    void wrappedStripsFoldRoundCornersOfOneProductAndReachTheHigherWall() {
        String products = FREE + ", " + FREE.replace("}", ", 'id': 'fern'}");
        String walls =
                "{'width': 70, 'height': 200}, " + wall(70, "") + ", {'width': 10, 'height': 90, 'product': 'fern'}";
        assertThat(cuts(products, walls, ", 'corners': 'wrap'")).isEqualTo("210 260 260 | 100");
    }

    @Test
    void centredColumnsOverhangBothEndsAlike() {
        assertThat(demand(FREE, wall(120, ""), ", 'layout': 'centred'")
                        .hangings()
                        .get(0)
                        .ways()
                        .get(0)
                        .strips())
                .extracting(phased -> Unit.CM.measure(phased.strip().right()).intValue())
                .containsExactly(35, 85, 120);
    }

    @Test
    void theCheapestLayoutOffersColumnsSlidToAnOpeningsEdge() {
        String wall = wall(120, "{'width': 50, 'height': 200, 'left': 43, 'bottom': 0}");
        assertThat(cuts(FREE, wall, ", 'layout': 'cheapest'")).isEqualTo("260 260 260 or 260 60 260");
    }

    @Test
    void aJobOfFewColumnsButManyStripsIsOfferedFewPositions() {
        String slots = IntStream.range(0, 100)
                .mapToObj(
                        slot -> "{'width': 9400, 'height': 5, 'left': %d, 'bottom': %d}".formatted(slot, 5 + 8 * slot))
                .collect(Collectors.joining(", "));
        String wall = "{'width': 9501, 'height': 900, 'heightRight': 920, 'openings': [%s]}".formatted(slots);

        assertThat(demand(FREE, wall, ", 'trim': 0, 'layout': 'cheapest'")
                        .hangings()
                        .get(0)
                        .ways())
                .hasSize(3);
    }

    @Test
    void slidingUnderTheTallestSlopeMovesThePatternOnTheOtherWalls() {
        String walls = "{'width': 80, 'height': 200, 'heightRight': 280}, {'width': 50, 'height': 200}";
        assertThat(cuts(STRAIGHT, walls, ", 'layout': 'cheapest'"))
                .isEqualTo("260 290@30 210@50 or 250 290@20 210@40 or 240 290@10 210@30");
    }

    @Test
    void refusesAStripThatStartsTooFarIntoAnAlignedRoll() {
        RefusalException refusal = catchThrowableOfType(
                RefusalException.class,
                () -> demand(HALF_DROP, "{'width': 100, 'height': 980}", ", 'rollStart': 'aligned'"));

        assertThat(refusal.faults()).singleElement().satisfies(fault -> {
            assertThat(fault.pointer()).isEqualTo("/rooms/0/walls/0/height");
            assertThat(fault.detail()).contains("at least 1020 cm");
        });
    }

    @Test
    void tellsTheCustomerWhatWasAssumed() {
        assertThat(demand(STRAIGHT, wall(100, "{'width': 100, 'height': 180}"), "")
                        .assumptions())
                .satisfiesExactly(
                        note -> assertThat(note).contains("10 cm for trimming"),
                        note -> assertThat(note).contains("may begin anywhere"),
                        note -> assertThat(note).contains("parted on site"));
    }

    @Test
    void anImperialNoteReadsAsATape() {
        WallpaperRequest request = (WallpaperRequest) RequestReader.read("""
                {"kind": "wallpaper", "unit": "ft", "products": [{"rollWidth": 2, "rollLength": 33}],
                 "rooms": [{"walls": [{"width": 10, "height": 8}]}]}""");

        assertThat(WallpaperRules.demandOf(request).assumptions())
                .containsExactly("Every strip includes 3 15/16\" for trimming, half at each end.");
    }

    @Test
    void demandIsStoredWithoutLoss() {
        Demand demand = demand(HALF_DROP, "{'width': 150, 'height': 100, 'heightRight': 200}", "");
        assertThat(StoredJson.read(StoredJson.write(demand), Demand.class)).isEqualTo(demand);
    }
}
