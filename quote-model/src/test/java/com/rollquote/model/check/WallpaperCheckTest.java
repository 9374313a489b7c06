package com.rollquote.model.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.rollquote.model.Requests;
import com.rollquote.model.demand.WallStrip;
import com.rollquote.model.json.StoredJson;
import com.rollquote.model.length.Length;
import com.rollquote.model.plan.HungStrip;
import com.rollquote.model.plan.WallpaperPlan;
import com.rollquote.model.solving.Solution;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WallpaperCheckTest {
    /** Three columns of half-drop paper, 2100 long with trim; the last is narrow and has a door at its foot. */
    private static final String ROOM = """
            {'kind': 'wallpaper', 'unit': 'mm',
             'products': [{'rollWidth': 500, 'rollLength': 6000, 'match': 'offset', 'repeat': 400}],
             'rooms': [{'walls': [
               {'width': 1000, 'height': 2000, 'openings': [{'width': 1000, 'height': 900}]},
               {'width': 300, 'height': 2000, 'openings': [{'width': 300, 'height': 1500, 'left': 0, 'bottom': 0}]}]}]}""";

    /** Each is wall, column, left, right, bottom, top, saved, length, roll and start. */
    private static final List<String> STRIPS = List.of(
            "0 0 0 500 0 2000 0 2100 0 0", "0 1 500 1000 0 2000 0 2100 0 2200", "1 2 1000 1300 1500 2000 0 600 0 4400");

    private static HungStrip strip(String numbers) {
        int[] n = Pattern.compile(" ")
                .splitAsStream(numbers)
                .mapToInt(Integer::parseInt)
                .toArray();
        IntFunction<Length> mm = index -> Length.millimetres(n[index]);
        return new HungStrip(
                new WallStrip(
                        0, n[0], n[1], mm.apply(2), mm.apply(3), mm.apply(4), mm.apply(5), mm.apply(6), mm.apply(7)),
                0,
                n[8],
                mm.apply(9));
    }

    private static Solution solution(List<String> strips, long bound) {
        WallpaperPlan plan =
                new WallpaperPlan(strips.stream().map(WallpaperCheckTest::strip).toList());
        return new Solution(plan, Map.of(0, bound), List.of(), true, null);
    }

    private static void assertInvalid(String room, List<String> strips, long bound, String fault) {
        assertThatThrownBy(() -> PlanCheck.verify(Requests.read(room), solution(strips, bound)))
                .isInstanceOf(InvalidPlanException.class)
                .hasMessageStartingWith(fault);
    }

    @Test
    void passesASoundPlanAlsoAfterItWasStored() {
        Solution sound = solution(STRIPS, 1);
        Solution stored = StoredJson.read(StoredJson.write(sound), Solution.class);

        PlanCheck.verify(Requests.read(ROOM), stored);
        assertThat(stored).isEqualTo(sound);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 | 1 2 1000 1300 1500 2000 0 600 0 4000    | Cuts collide
            2 | 1 2 1000 1300 1500 2000 0 600 0 5200    | A cut lies off its roll
            2 | 1 2 1000 1300 1500 2000 0 600 0 4600    | The pattern does not match
            2 | 1 2 1000 1300 1500 2000 0 600 2 0       | Rolls are not numbered
            2 | 1 2 1000 1300 1500 2000 0 599 0 4400    | A strip of the wrong length
            2 | 1 2 1000 1300 1501 2000 0 599 0 4400    | Bare wall
            2 | 1 2 1000 1299 1500 2000 0 600 0 4400    | Bare wall
            2 | 1 2 1000 1301 1500 2000 0 600 0 4400    | A strip round a corner
            2 | 1 2 1000 1501 1500 2000 0 600 0 4400    | A strip wider than the roll
            2 | 1 2 999 1300 1500 2000 0 600 0 4400     | Strips overlap
            2 | 1 4 1000 1300 1500 2000 0 600 0 4400    | Columns are misnumbered
            2 | 0 2 1000 1300 1500 2000 0 600 0 4400    | A strip names the wrong wall
            2 | 1 2 1000 1300 1500 2000 400 200 0 4400  | More strips are shortened
            0 | 0 0 0 500 0 2000 800 1300 0 0           | More is saved
            0 | 0 0 0 500 0 2000 100 2000 0 0           | A saving that is not whole repeats
            """)
    void catchesABrokenStrip(int index, String broken, String fault) {
        List<String> strips = new ArrayList<>(STRIPS);
        strips.set(index, broken);
        assertInvalid(ROOM, strips, 1, fault);
    }

    @Test
    void catchesAMissingStrip() {
        assertInvalid(ROOM, STRIPS.subList(0, 2), 1, "Bare wall");
    }

    @Test
    void catchesAHorizontalJoin() {
        assertInvalid(
                ROOM,
                List.of("0 0 0 500 800 2000 0 1300 0 0", "0 0 0 500 0 800 0 900 1 0", STRIPS.get(1), STRIPS.get(2)),
                1,
                "A horizontal join");
    }

    @Test
    void catchesAStripThatASlopeOutgrows() {
        assertInvalid(
                ROOM.replace("'width': 300, 'height': 2000", "'width': 300, 'height': 2000, 'heightRight': 2001"),
                STRIPS,
                1,
                "Bare wall");
    }

    @Test
    void catchesABoundAboveThePlan() {
        assertInvalid(ROOM, STRIPS, 2, "A lower bound");
    }
}
