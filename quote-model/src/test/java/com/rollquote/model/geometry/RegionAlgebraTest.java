package com.rollquote.model.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RegionAlgebraTest {
    private static final int SIDE = 6;

    @Test
    void intersectionAndDifferenceAgreeWithCells() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 100; trial++) {
            long one = random.nextLong();
            long other = random.nextLong();
            assertThat(cells(one).intersection(cells(other))).isEqualTo(cells(one & other));
            assertThat(cells(one).minus(cells(other))).isEqualTo(cells(one & ~other));
        }
    }

    private static Region cells(long bits) {
        return Region.of(IntStream.range(0, SIDE * SIDE)
                .filter(cell -> (bits >> cell & 1) == 1)
                .mapToObj(cell -> new Rectangle(step(cell / SIDE), step(cell % SIDE)))
                .toList());
    }

    private static Span step(int from) {
        return new Span(new Length(from), new Length(from + 1L));
    }
}
