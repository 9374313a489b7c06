package com.rollquote.model.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import com.rollquote.model.length.Length;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RegionTest {
    private static final int GRID = 8;

    @Test
    void isTheSameHoweverItIsPutTogether() {
        Region ell = Region.of(List.of(box(0, 0, 4, 2), box(0, 0, 2, 4)));

        assertThat(ell)
                .isEqualTo(Region.of(List.of(box(0, 2, 2, 4), box(0, 0, 1, 2), box(1, 0, 4, 2), box(7, 7, 7, 9))));
        assertThat(ell.outline().corners())
                .containsExactly(point(0, 0), point(4, 0), point(4, 2), point(2, 2), point(2, 4), point(0, 4));
        assertThat(Region.inside(ell.outline())).isEqualTo(ell);
        assertThat(ell.bounds()).isEqualTo(box(0, 0, 4, 4));
    }

    @Test
    void growingClosesANarrowGap() {
        Region fork = Region.of(List.of(box(0, 0, 6, 1), box(0, 0, 2, 5), box(4, 0, 6, 5)));

        assertThat(fork.grownBy(new Length(1)).rectangles()).containsExactly(box(-1, -1, 7, 6));
    }

    @Test
    void aWindowMayPartIt() {
        Region fork = Region.of(List.of(box(0, 0, 6, 1), box(0, 0, 2, 5), box(4, 0, 6, 5)));

        assertThat(fork.within(box(1, 1, 9, 3)).parts().stream().map(Region::bounds))
                .containsExactly(box(1, 1, 2, 3), box(4, 1, 6, 3));
        assertThat(Region.of(List.of(box(0, 0, 1, 1), box(1, 1, 2, 2))).parts()).hasSize(2);
    }

    @Test
    void theOutlineFillsAHoleThatOpensAtAPoint() {
        Region ring = Region.of(List.of(box(0, 0, 3, 1), box(0, 0, 1, 3), box(2, 0, 3, 2), box(0, 2, 2, 3)));

        assertThat(ring.outline().corners())
                .containsExactly(point(0, 0), point(3, 0), point(3, 2), point(2, 2), point(2, 3), point(0, 3));
    }

    @Property(tries = 300, seed = "5")
    void holdsExactlyTheCellsOfItsRectangles(@ForAll long seed) {
        Random random = new Random(seed);
        List<Rectangle> boxes = Stream.generate(() -> {
                    int x = random.nextInt(GRID - 2);
                    int y = random.nextInt(GRID - 2);
                    return box(x, y, x + 1 + random.nextInt(3), y + 1 + random.nextInt(2));
                })
                .limit(1 + random.nextInt(16))
                .toList();
        Region region = Region.of(boxes);
        List<Region> parts = region.parts();

        for (int index = 0; index < GRID * GRID; index++) {
            Rectangle cell = box(index / GRID, index % GRID, index / GRID + 1, index % GRID + 1);
            boolean isHeld = boxes.stream().anyMatch(box -> box.contains(cell));
            assertThat(region.contains(cell)).isEqualTo(isHeld);
            assertThat(parts.stream().filter(part -> part.contains(cell))).hasSize(isHeld ? 1 : 0);
        }
        for (Region part : parts) {
            assertThat(part.outline().corners()).doesNotHaveDuplicates();
            assertThat(Region.inside(part.outline()).contains(part)).isTrue();
            assertThat(part.outline().bounds()).isEqualTo(part.bounds());
        }
    }

    private static Rectangle box(long left, long low, long right, long high) {
        return Rectangle.around(List.of(point(left, low), point(right, high)));
    }

    private static Point point(long x, long y) {
        return new Point(new Length(x), new Length(y));
    }
}
