package com.rollquote.model.check;

import static com.rollquote.model.check.InvalidPlanException.require;

import com.rollquote.model.demand.WallStrip;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import com.rollquote.model.plan.HungStrip;
import com.rollquote.model.plan.WallpaperPlan;
import com.rollquote.model.request.RollStart;
import com.rollquote.model.request.Wallpaper;
import com.rollquote.model.request.WallpaperRequest;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Checks a wallpaper plan: each strip by itself, then each roll, then each room. */
final class WallpaperCheck {
    private WallpaperCheck() {}

    static void verify(WallpaperRequest request, WallpaperPlan plan) {
        plan.strips().forEach(strip -> checkStrip(request, strip));
        groupBy(plan.strips(), HungStrip::product)
                .forEach((product, strips) -> checkRolls(
                        request.products().get(product), request.rules().rollStart(), strips));
        Map<Integer, List<HungStrip>> byRoom =
                groupBy(plan.strips(), strip -> strip.place().room());
        for (int room = 0; room < request.rooms().size(); room++) {
            List<HungStrip> strips = byRoom.getOrDefault(room, List.of());
            checkPattern(request, strips);
            RoomColumns columns = new RoomColumns(strips);
            request.rooms().get(room).placedWalls().forEach(wall -> WallCheck.verify(request, wall, columns));
        }
    }

    private static void checkStrip(WallpaperRequest request, HungStrip strip) {
        WallStrip place = strip.place();
        require(isIndex(place.room(), request.rooms()), "A strip for no room", strip);
        require(isIndex(place.wall(), request.rooms().get(place.room()).walls()), "A strip for no wall", strip);
        require(isIndex(strip.product(), request.products()), "A strip of no product", strip);
        Length width = place.across().length();
        Length height = place.up().length();
        require(width.isPositive() && height.isPositive() && place.length().isPositive(), "An empty strip", strip);
        require(
                !width.exceeds(request.products().get(strip.product()).rollWidth()),
                "A strip wider than the roll",
                strip);
        require(
                place.length().equals(height.plus(request.rules().trim()).minus(place.saved())),
                "A strip of the wrong length",
                strip);
    }

    private static void checkRolls(Wallpaper paper, RollStart rollStart, List<HungStrip> strips) {
        Map<Integer, List<HungStrip>> rolls = groupBy(strips, HungStrip::roll);
        rolls.forEach((roll, onRoll) -> {
            require(roll >= 0 && roll < rolls.size(), "Rolls are not numbered from 0 without a gap", roll);
            List<Span> cuts = onRoll.stream().map(HungStrip::onRoll).toList();
            Length first =
                    Collections.min(cuts, Comparator.comparing(Span::from)).from();
            Span usable = paper.isPatterned() && rollStart == RollStart.UNKNOWN
                    ? Span.starting(
                            Length.max(first, Length.ZERO), paper.rollLength().minus(paper.repeat()))
                    : new Span(Length.ZERO, paper.rollLength());
            RollCheck.verify(cuts, usable, Length.ZERO);
        });
    }

    private static void checkPattern(WallpaperRequest request, List<HungStrip> roomStrips) {
        Map<Integer, Length> levels = new HashMap<>();
        for (HungStrip strip : roomStrips) {
            Wallpaper paper = request.products().get(strip.product());
            if (paper.isPatterned()) {
                WallStrip place = strip.place();
                Length level = strip.start()
                        .plus(place.top())
                        .plus(paper.offset().times(place.column()))
                        .mod(paper.repeat());
                require(
                        level.equals(levels.computeIfAbsent(strip.product(), product -> level)),
                        "The pattern does not match",
                        strip);
                require(place.saved().mod(paper.repeat()).isZero(), "A saving that is not whole repeats", strip);
            }
        }
    }

    private static Map<Integer, List<HungStrip>> groupBy(List<HungStrip> strips, Function<HungStrip, Integer> key) {
        return strips.stream().collect(Collectors.groupingBy(key));
    }

    private static boolean isIndex(int index, List<?> list) {
        return index >= 0 && index < list.size();
    }
}
