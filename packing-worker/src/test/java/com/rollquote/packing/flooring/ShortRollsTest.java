package com.rollquote.packing.flooring;

import static org.assertj.core.api.Assertions.assertThat;

import com.rollquote.analyzer.rules.TradeRules;
import com.rollquote.model.length.Length;
import com.rollquote.model.plan.FloorPlan;
import com.rollquote.model.reading.RequestReader;
import com.rollquote.model.request.FlooringRequest;
import java.time.Duration;
import org.junit.jupiter.api.Test;

/** Rooms that rolls of 6 m by 4 m only just serve. Every plan has passed the check. */
class ShortRollsTest {
    @Test
    void aFillLongerThanTheRollIsPieced() {
        FloorPlan.Laying laying =
                lay("", "'outline': [[0, 0], [300, 0], [300, 400], [900, 400], [900, 500], [0, 500]]");

        assertThat(laying.seams()).hasSizeBetween(2, 3);
    }

    @Test
    void eachRegionOfTheFillThatIsLongerThanTheRollIsPieced() {
        FloorPlan.Laying laying = lay("", """
                'outline': [[600, 0], [1000, 0], [1000, 400], [1750, 400], [1750, 500], [850, 500], [850, 400],
                            [750, 400], [750, 500], [-150, 500], [-150, 400], [600, 400]]""");

        assertThat(laying.placements()).hasSize(5);
    }

    @Test
    void aDropBetweenSlantedWallsIsNarrowedToFitTheRoll() {
        FloorPlan.Laying laying = lay("", "'outline': [[0, 0], [400, 0], [900, 500], [500, 500]]");

        assertThat(laying.seams().get(0).from().y()).isEqualTo(Length.millimetres(1900));
    }

    @Test
    void dropsThatStartTogetherNeedOneSpareRepeatOnly() {
        FloorPlan.Laying laying = lay(", 'repeatLength': 100", "'length': 490, 'width': 700");

        assertThat(laying.cutting().rollLengths()).containsExactly(Length.millimetres(5000), Length.millimetres(6000));
    }

    private static FloorPlan.Laying lay(String product, String room) {
        FlooringRequest request = (FlooringRequest)
                RequestReader.read("""
                {'kind': 'flooring', 'unit': 'cm', 'products': [{'rollWidth': 400, 'maxRollLength': 600%s}],
                 'rooms': [{%s, 'rotations': [0], 'fillSide': 'high'}]}""".formatted(product, room).replace('\'', '"'));
        return ((FloorPlan) FloorQuotingTest.solve(request, TradeRules.demandOf(request), null, Duration.ZERO)
                        .plan())
                .chosen();
    }
}
