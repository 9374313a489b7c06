package com.rollquote.analyzer.rules.wallpaper;

import com.rollquote.model.demand.Hanging;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Tape;
import com.rollquote.model.length.Unit;
import com.rollquote.model.request.Corners;
import com.rollquote.model.request.HangingRules;
import com.rollquote.model.request.RollStart;
import com.rollquote.model.request.Wall;
import com.rollquote.model.request.Wallpaper;
import com.rollquote.model.request.WallpaperRequest;
import java.util.ArrayList;
import java.util.List;

/** Tells the customer what a wallpaper quote takes for granted. */
final class Assumptions {
    private Assumptions() {}

    static List<String> of(WallpaperRequest request, List<Hanging> hangings) {
        List<Wall> walls =
                request.rooms().stream().flatMap(room -> room.walls().stream()).toList();
        List<Wallpaper> papers = walls.stream()
                .map(Wall::product)
                .distinct()
                .map(request.products()::get)
                .toList();
        HangingRules rules = request.rules();
        List<String> notes = new ArrayList<>();
        notes.add(trim(rules.trim(), request.terms().unit()));
        if (papers.stream().anyMatch(Wallpaper::isPatterned)) {
            notes.add(rollStart(rules.rollStart()));
        }
        if (request.rooms().stream().anyMatch(room -> room.walls().size() > 1)) {
            notes.add(corners(rules.corners()));
        }
        if (walls.stream().anyMatch(Wall::isSloped)) {
            notes.add("Under a slope, each strip reaches the highest point of its column.");
        }
        if (walls.stream().anyMatch(wall -> !wall.unplacedOpenings().isEmpty())) {
            notes.add(unplacedOpenings(hangings));
        }
        if (papers.stream()
                        .map(paper -> paper.listing().price() == null)
                        .distinct()
                        .count()
                > 1) {
            notes.add("Not every paper has a price, so the quote gives no total.");
        }
        return notes;
    }

    private static String trim(Length trim, Unit unit) {
        return trim.isZero()
                ? "Strips are cut with nothing to spare for trimming."
                : "Every strip includes " + new Tape(unit).nearest(trim) + " for trimming, half at each end.";
    }

    private static String rollStart(RollStart start) {
        return switch (start) {
            case UNKNOWN ->
                "A roll may begin anywhere in its pattern, so one repeat of each roll is set aside. "
                        + "Make its first cut at the first place where the pattern matches.";
            case ALIGNED -> "Every roll is taken to begin at a pattern mark. Check that before you cut.";
        };
    }

    private static String corners(Corners corners) {
        return switch (corners) {
            case CUT -> "Each wall starts with a new strip.";
            case WRAP -> "Strips fold round the corners between walls of one paper.";
        };
    }

    private static String unplacedOpenings(List<Hanging> hangings) {
        boolean shortensStrips = hangings.stream()
                .flatMap(hanging -> hanging.ways().stream())
                .flatMap(way -> way.strips().stream())
                .anyMatch(phased -> phased.strip().saved().isPositive());
        return "Windows and doors with no measured position are taken at their worst"
                + (shortensStrips
                        ? ". A strip that one of them shortens is cut in one length and parted on site."
                        : ", where they save no paper.");
    }
}
