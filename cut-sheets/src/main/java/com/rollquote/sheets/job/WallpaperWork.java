package com.rollquote.sheets.job;

import com.rollquote.model.demand.WallStrip;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import com.rollquote.model.length.Tape;
import com.rollquote.model.plan.WallpaperPlan;
import com.rollquote.model.request.PlacedWall;
import com.rollquote.model.request.RollStart;
import com.rollquote.model.request.Wallpaper;
import com.rollquote.model.request.WallpaperRequest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Numbers strips of wallpaper in the order of hanging. */
final class WallpaperWork {
    private final WallpaperRequest request;
    private final Names names;
    private final Tape tape;
    private final List<Place.Strip> strips;
    private final List<Place.Walls> rooms = new ArrayList<>();

    WallpaperWork(WallpaperRequest request, WallpaperPlan plan, Names names) {
        this.request = request;
        this.names = names;
        tape = new Tape(request.terms().unit());
        strips = IntStream.range(0, plan.strips().size())
                .mapToObj(index -> new Place.Strip(index + 1, plan.strips().get(index)))
                .toList();
        Map<Integer, List<Place.Strip>> byRoom =
                grouped(strips, strip -> strip.hung().place().room());
        for (int room = 0; room < request.rooms().size(); room++) {
            rooms.add(room(room, byRoom.getOrDefault(room, List.of())));
        }
    }

    Work work() {
        List<Roll> rolls = new ArrayList<>();
        grouped(strips, strip -> strip.hung().product()).forEach((product, ofProduct) -> {
            Wallpaper paper = request.products().get(product);
            Stock stock = Stock.narrow(names.ofProduct(product), paper.rollWidth(), paper.repeat());
            grouped(ofProduct, strip -> strip.hung().roll())
                    .forEach((roll, onRoll) -> rolls.add(roll(stock, paper, roll, onRoll)));
        });
        return new Work(rolls, List.copyOf(rooms), guidance(rolls), List.of());
    }

    private Place.Walls room(int room, List<Place.Strip> hung) {
        List<Place.PaperedWall> walls = new ArrayList<>();
        for (PlacedWall placed : request.rooms().get(room).placedWalls()) {
            String source = "rooms/" + room + "/walls/" + placed.index();
            int product = placed.wall().product();
            walls.add(new Place.PaperedWall(
                    names.of(source),
                    placed,
                    request.products().get(product),
                    request.products().size() == 1 ? "" : names.ofProduct(product),
                    IntStream.range(0, placed.wall().openings().size())
                            .mapToObj(opening -> names.of(source + "/openings/" + opening, "opening"))
                            .toList(),
                    hung.stream()
                            .filter(strip -> strip.hung().place().across().overlaps(placed.along()))
                            .toList()));
        }
        return new Place.Walls(names.of("rooms/" + room), walls, request.rules().trim());
    }

    private Roll roll(Stock stock, Wallpaper paper, int index, List<Place.Strip> onRoll) {
        List<Cut> cuts = onRoll.stream()
                .sorted(Comparator.comparing(strip -> strip.hung().start()))
                .map(strip -> cut(strip, paper))
                .toList();
        // A roll that begins anywhere is shown at its worst, with a whole repeat lost before the first cut.
        boolean beginsAnywhere = paper.isPatterned() && request.rules().rollStart() == RollStart.UNKNOWN;
        Length begin = beginsAnywhere ? cuts.get(0).along().from().minus(paper.repeat()) : Length.ZERO;
        return new Roll(stock, index + 1L, 1, paper.rollLength(), begin, cuts);
    }

    private Cut cut(Place.Strip strip, Wallpaper paper) {
        WallStrip place = strip.hung().place();
        Place.Walls room = rooms.get(place.room());
        Place.PaperedWall wall = room.walls().get(place.wall());
        Length wallHeight = wall.placed().wall().highestOver(wall.placed().partUnder(place.across()));
        String remark = Words.sentences(
                place.saved().isPositive() ? "Part on site, above and below the opening." : "",
                place.bottom().isPositive() ? "Above an opening." : "",
                wallHeight.exceeds(place.top()) ? "Below an opening." : "",
                wall.placed().along().contains(place.across()) ? "" : "Folds round the corner.",
                paper.rollWidth().exceeds(place.across().length())
                        ? "Covers " + tape.cut(place.across().length()) + " of wall."
                        : "");
        return new Cut(
                strip.number(),
                room.name() + ", " + wall.name(),
                strip.hung().onRoll(),
                new Span(Length.ZERO, paper.rollWidth()),
                1,
                place.length(),
                null,
                remark);
    }

    private List<String> guidance(List<Roll> rolls) {
        List<String> guidance = new ArrayList<>();
        Length trim = request.rules().trim();
        guidance.add(Words.sentences(
                "Strips are numbered in the order of hanging, from left to right.",
                trim.isZero() ? "" : "Each length includes " + tape.cut(trim) + " of trim, half at each end."));
        if (rolls.stream().anyMatch(roll -> roll.stock().repeat().isPositive())) {
            guidance.add(
                    request.rules().rollStart() == RollStart.ALIGNED
                            ? "Every patterned roll must begin at a pattern mark. Starts are measured from there, to the top of each strip."
                            : "On patterned paper, starts are measured from a pattern mark to the top of each strip. Unroll to the first place"
                                    + " where the pattern stands as at the roll's first start. The drawing allows a whole repeat for that.");
        }
        return guidance;
    }

    private static Map<Integer, List<Place.Strip>> grouped(
            List<Place.Strip> strips, Function<Place.Strip, Integer> key) {
        return strips.stream().collect(Collectors.groupingBy(key, TreeMap::new, Collectors.toList()));
    }
}
