package com.rollquote.packing.covering.quoting;

import static com.rollquote.packing.covering.quoting.Coverings.afterPolls;
import static com.rollquote.packing.covering.quoting.Coverings.options;
import static com.rollquote.packing.covering.quoting.Coverings.request;
import static com.rollquote.packing.covering.quoting.Coverings.solve;
import static org.assertj.core.api.Assertions.assertThat;

import com.rollquote.model.plan.CoveringPlan.Option;
import com.rollquote.model.request.QuoteRequest;
import com.rollquote.model.solving.Solution;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class CoveringPropertiesTest {
    /** Every solution on the way passes the plan check. */
    @Property(tries = 40, seed = "5", shrinking = ShrinkingMode.OFF)
    void randomRoomsAreCoveredAndResumingLosesNothing(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        QuoteRequest request = request(String.format(
                Locale.ROOT,
                "'room': {'outline': %s}, 'maxPieces': 40, 'guillotineOnly': %s, 'resolution': %s,"
                        + " 'products': [{'rollWidth': %s, 'directional': %s, 'maxRollLength': %s}]",
                room(random, 1 + random.nextInt(4)),
                random.nextInt(3) == 0,
                List.of("0.001", "0.03", "0.25").get(random.nextInt(3)),
                List.of("2", "2.5", "3.6576").get(random.nextInt(3)),
                random.nextInt(3) == 0,
                random.nextInt(3) == 0 ? "4.5" : "null"));
        Solution first = solve(request, null, afterPolls(random.nextInt(300)));
        Solution later = solve(request, first, afterPolls(600));
        for (Option before : options(first)) {
            assertThat(options(later))
                    .anyMatch(after ->
                            after.placements().size() <= before.placements().size()
                                    && !after.cutting()
                                            .length()
                                            .exceeds(before.cutting().length()));
        }
    }

    @Test
    void coversARoomOfAHundredCorners() {
        String room = room(new SplittableRandom(1), 25);
        QuoteRequest request =
                request("'room': {'outline': " + room + "}, 'maxPieces': 40, 'products': [{'rollWidth': 4}]");
        assertThat(options(solve(request, null, afterPolls(3000)))).isNotEmpty();
    }

    /** Columns side by side, which give L, T, U and Z shapes. Some rooms are their own mirror image. */
    private static String room(SplittableRandom random, int columns) {
        boolean isMirrored = random.nextBoolean() && columns < 10;
        List<int[]> sizes = new ArrayList<>();
        for (int column = 0; column < columns; column++) {
            sizes.add(
                    isMirrored && 2 * column >= columns
                            ? sizes.get(columns - 1 - column)
                            : new int[] {5 + random.nextInt(20), -10 * random.nextInt(3), 5 + random.nextInt(30)});
        }
        Deque<String> corners = new ArrayDeque<>();
        int x = 0;
        for (int[] size : sizes) {
            for (int at : new int[] {x, x + size[0]}) {
                corners.addLast("[" + at / 10.0 + "," + size[1] / 10.0 + "]");
                corners.addFirst("[" + at / 10.0 + "," + size[2] / 10.0 + "]");
            }
            x += size[0];
        }
        return corners.toString();
    }
}
