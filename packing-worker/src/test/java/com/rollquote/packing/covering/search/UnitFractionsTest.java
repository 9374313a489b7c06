package com.rollquote.packing.covering.search;

import static org.assertj.core.api.Assertions.assertThat;

import com.rollquote.model.request.CoveringRequest;
import com.rollquote.packing.covering.search.UnitFractions.Sum;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class UnitFractionsTest {
    private static final UnitFractions TABLE = UnitFractions.TABLE;

    /** The search repeats terms freely, and whole strips of one piece each make up what the table leaves out. */
    @Test
    void agreesWithExhaustiveSearch() {
        Map<Long, Integer> exhaustive = new HashMap<>();
        enumerate(0, 0, 1, exhaustive);
        Map<Long, Integer> tabled = new HashMap<>();
        for (int index = 0; index < TABLE.size(); index++) {
            Sum sum = TABLE.get(index);
            assertThat(sum.denominators().stream().mapToInt(p -> p).sum()).isEqualTo(sum.pieces());
            assertThat(sum.denominators().stream()
                            .mapToLong(p -> UnitFractions.DENOMINATOR / p)
                            .sum())
                    .isEqualTo(sum.numerator());
            for (int strips = 0; strips + sum.pieces() <= CoveringRequest.MOST_PIECES; strips++) {
                tabled.merge(sum.numerator() + strips * UnitFractions.DENOMINATOR, strips + sum.pieces(), Math::min);
            }
        }
        assertThat(tabled.equals(exhaustive)).isTrue();
    }

    @Test
    void everyDenominatorDividesTheCommonOne() {
        assertThat(IntStream.rangeClosed(1, CoveringRequest.MOST_PIECES))
                .allMatch(p -> UnitFractions.DENOMINATOR % p == 0);
    }

    @Test
    void skipsOnlySumsThatAreNoCheaper() {
        for (int index = 0; index < TABLE.size(); index += 97) {
            int pieces = TABLE.get(index).pieces();
            assertThat(TABLE.nextCheaper(index))
                    .isEqualTo(IntStream.range(index, TABLE.size())
                            .filter(later -> TABLE.get(later).pieces() < pieces)
                            .findFirst()
                            .orElse(TABLE.size()));
        }
    }

    @Test
    void hasThePapersSums() {
        assertThat(TABLE.get(TABLE.atLeast(5.0 / 6 - 1e-12)).denominators()).containsExactly(2, 3);
        assertThat(TABLE.get(TABLE.atLeast(0.7 - 1e-12)).denominators()).containsExactly(2, 5);
    }

    private static void enumerate(long numerator, int pieces, int least, Map<Long, Integer> cheapest) {
        cheapest.merge(numerator, pieces, Math::min);
        for (int p = least; pieces + p <= CoveringRequest.MOST_PIECES; p++) {
            enumerate(numerator + UnitFractions.DENOMINATOR / p, pieces + p, p, cheapest);
        }
    }
}
