package com.rollquote.cutstock.quoting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.rollquote.model.length.Length;
import com.rollquote.model.plan.HungStrip;
import com.rollquote.model.result.OrderLine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WallpaperQuotingTest {
    private static String oneWall(String product, String wall, String more) {
        return "{'kind': 'wallpaper', 'unit': 'm', 'products': [%s], 'rooms': [{'walls': [%s]}]%s}"
                .formatted(product, wall, more);
    }

    @Test
    void theExampleTakesTwentyLongStripsAndTwoShortOnesFromEightRolls() throws IOException {
        Quoted room = Quoted.of(Files.readString(Path.of("../examples/living-room.json")));

        assertThat(room.provenRolls()).isEqualTo(8);
        assertThat(room.strips().stream()
                        .collect(Collectors.groupingBy(strip -> strip.place().length(), Collectors.counting())))
                .isEqualTo(Map.of(Length.millimetres(2700), 20L, Length.millimetres(2060), 2L));
        assertThat(room.summary().total().amount()).isEqualTo("199.20");
    }

    @Test
    void noFloatingPointDecidesACount() {
        assertThat(Quoted.of(oneWall("{'rollWidth': 0.7, 'rollLength': 8.1}", "{'width': 2.1, 'height': 2.6}", ""))
                        .strips())
                .extracting(HungStrip::roll)
                .containsExactly(0, 0, 0);
    }

    @ParameterizedTest
    @CsvSource({"unknown, 3", "aligned, 2"})
    void aRollThatMayBeginAnywhereGivesLess(String rollStart, long rolls) {
        String json = oneWall(
                "{'rollWidth': 0.53, 'rollLength': 10.05, 'match': 'straight', 'repeat': 0.5}",
                "{'width': 4.24, 'height': 2.4}",
                ", 'rollStart': '" + rollStart + "'");

        assertThat(Quoted.of(json).provenRolls()).isEqualTo(rolls);
    }

    @Test
    void eachPaperHasItsOwnRollsAndOrderLine() {
        Quoted room = Quoted.of(oneWall(
                "{'rollWidth': 0.5, 'rollLength': 10}, {'rollWidth': 1, 'rollLength': 10}, {'id': 'fern', 'rollWidth': 0.7, 'rollLength': 10}",
                "{'width': 2.5, 'height': 2.4}, {'width': 0.7, 'height': 2.4, 'product': 'fern'}",
                ""));

        assertThat(room.provenRolls()).isEqualTo(3);
        assertThat(room.summary().order())
                .extracting(OrderLine::product, OrderLine::saleSteps)
                .containsExactly(tuple(0, 2L), tuple(2, 1L));
    }

    @Test
    void roomsShareRolls() {
        String cupboard = "{'walls': [{'width': 1, 'height': 2.4}]}";

        assertThat(Quoted.of(
                                "{'kind': 'wallpaper', 'unit': 'm', 'products': [{'rollWidth': 0.5, 'rollLength': 10}], 'rooms': [%s, %s]}"
                                        .formatted(cupboard, cupboard))
                        .provenRolls())
                .isEqualTo(1);
    }

    @Test
    void aWallThatIsAllDoorTakesNoRoll() {
        String wall = "{'width': 1, 'height': 2, 'openings': [{'width': 1, 'height': 2, 'left': 0, 'bottom': 0}]}";

        assertThat(Quoted.of(oneWall("{'rollWidth': 0.5, 'rollLength': 10}", wall, ""))
                        .provenRolls())
                .isZero();
    }
}
