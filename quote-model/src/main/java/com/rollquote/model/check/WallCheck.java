package com.rollquote.model.check;

import static com.rollquote.model.check.InvalidPlanException.require;

import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import com.rollquote.model.plan.HungStrip;
import com.rollquote.model.request.Corners;
import com.rollquote.model.request.Opening;
import com.rollquote.model.request.PlacedWall;
import com.rollquote.model.request.Wall;
import com.rollquote.model.request.Wallpaper;
import com.rollquote.model.request.WallpaperRequest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/** Checks that one wall is covered, in its own paper, with no more saved at openings than their worst case allows. */
final class WallCheck {
    private WallCheck() {}

    static void verify(WallpaperRequest request, PlacedWall placed, RoomColumns columns) {
        List<HungStrip> strips = columns.over(placed.along());
        for (HungStrip strip : strips) {
            boolean isWithin = placed.along().contains(strip.place().across());
            boolean startsHere = !placed.along().from().exceeds(strip.place().left());
            require(strip.product() == placed.wall().product(), "A strip of the wrong product", strip);
            require(startsHere == (strip.place().wall() == placed.index()), "A strip names the wrong wall", strip);
            require(isWithin || request.rules().corners() == Corners.WRAP, "A strip round a corner", strip);
            require(isWithin || strip.place().saved().isZero(), "A saving round a corner", strip);
        }
        checkCover(placed, strips, columns);
        checkSavings(
                placed.wall(),
                request.products().get(placed.wall().product()),
                request.rules().trim(),
                strips);
    }

    /** Between two neighbouring edges of strips or openings, what covers the wall does not change. */
    private static void checkCover(PlacedWall placed, List<HungStrip> strips, RoomColumns columns) {
        Wall wall = placed.wall();
        List<Opening.Measured> openings = wall.measuredOpenings();
        List<Length> edges = Stream.of(
                        Stream.of(new Span(Length.ZERO, wall.width())),
                        openings.stream().map(Opening.Measured::across),
                        strips.stream()
                                .map(strip -> placed.partUnder(strip.place().across())))
                .flatMap(spans -> spans.flatMap(span -> Stream.of(span.from(), span.to())))
                .distinct()
                .sorted()
                .toList();
        for (int index = 1; index < edges.size(); index++) {
            Span slab = new Span(edges.get(index - 1), edges.get(index));
            List<Span> covered = new ArrayList<>();
            columns.over(slab.shiftedBy(placed.along().from()))
                    .forEach(strip -> covered.add(strip.place().up()));
            openings.stream()
                    .filter(opening -> opening.across().contains(slab))
                    .forEach(opening -> covered.add(opening.up()));
            require(
                    new Span(Length.ZERO, wall.highestOver(slab))
                            .without(covered)
                            .isEmpty(),
                    "Bare wall",
                    placed);
        }
    }

    private static void checkSavings(Wall wall, Wallpaper paper, Length trim, List<HungStrip> strips) {
        Iterator<Length> taken = strips.stream()
                .map(strip -> strip.place().saved())
                .filter(saved -> !saved.isZero())
                .sorted(Comparator.reverseOrder())
                .iterator();
        List<Opening.Unplaced> tallestFirst = wall.isSloped()
                ? List.of()
                : wall.unplacedOpenings().stream()
                        .sorted(Comparator.comparing(Opening::height).reversed())
                        .toList();
        for (Opening opening : tallestFirst) {
            Length most = opening.height().minus(trim);
            if (paper.isPatterned()) {
                most = Length.min(most, paper.repeat().times(opening.height().floorDiv(paper.repeat()) - 1));
            }
            long blocked = opening.width().floorDiv(paper.rollWidth()) - 1;
            for (long strip = 0; strip < blocked && taken.hasNext(); strip++) {
                Length saved = taken.next();
                require(saved.isPositive() && !saved.exceeds(most), "More is saved than an opening spares", opening);
            }
        }
        require(!taken.hasNext(), "More strips are shortened than the openings block", wall);
    }
}
