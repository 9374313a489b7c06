package com.rollquote.model.check;

import static org.assertj.core.api.Assertions.assertThat;

import com.rollquote.model.Layings;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Holds the check's own geometry against the JDK's, on a coarse grid where corners and walls often coincide. */
class FloorTest {

    private static final int REACH = 8;

    @Property(tries = 300, seed = "5")
    void aBoxOverlapsTheFloorExactlyIfTheirAreasMeet(@ForAll long seed) {
        Random random = new Random(seed);
        int[] corners = star(random);
        Floor floor = new Floor(Layings.outline(corners));
        for (int tried = 0; tried < 20; tried++) {
            int x = random.nextInt(-REACH, REACH);
            int y = random.nextInt(-REACH, REACH);
            int length = random.nextInt(1, 5);
            int width = random.nextInt(1, 5);
            Area shared = new Area(path(corners));
            shared.intersect(new Area(new Rectangle2D.Double(x + 1e-4, y + 1e-4, length - 2e-4, width - 2e-4)));

            assertThat(floor.overlaps(Layings.box(x, y, x + length, y + width).bounds()))
                    .isEqualTo(!shared.isEmpty());
        }
    }

    @Property(tries = 300, seed = "5")
    void aChordHasFloorOnBothSides(@ForAll long seed) {
        int[] corners = star(new Random(seed));
        Path2D path = path(corners);
        for (int y = -REACH; y <= REACH; y++) {
            List<Span> chords = new Floor(Layings.outline(corners))
                    .chordsAt(Layings.at(0, y).y());
            for (int cell = -REACH; cell < REACH; cell++) {
                // No wall between grid points crosses a grid line at this fraction of a cell.
                double x = cell + 0.41;
                Length at = Layings.at(cell, 0).x().plus(new Length(4_100_000));

                assertThat(chords.stream().anyMatch(chord -> chord.contains(new Span(at, at))))
                        .isEqualTo(path.contains(x, y - 1e-6) && path.contains(x, y + 1e-6));
            }
        }
    }

    /** A corner on each of eight rays from the origin, which makes a simple outline. */
    private static int[] star(Random random) {
        int[] rays = {1, 0, 1, 1, 0, 1, -1, 1, -1, 0, -1, -1, 0, -1, 1, -1};
        int[] reaches = random.ints(rays.length / 2, 1, REACH).toArray();
        return IntStream.range(0, rays.length)
                .map(index -> rays[index] * reaches[index / 2])
                .toArray();
    }

    private static Path2D path(int[] corners) {
        Path2D path = new Path2D.Double();
        path.moveTo(corners[0], corners[1]);
        for (int index = 2; index < corners.length; index += 2) {
            path.lineTo(corners[index], corners[index + 1]);
        }
        path.closePath();
        return path;
    }
}
