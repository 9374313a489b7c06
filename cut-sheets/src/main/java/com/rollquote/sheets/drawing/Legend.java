package com.rollquote.sheets.drawing;

import com.rollquote.sheets.job.Place;
import com.rollquote.sheets.job.Work;
import com.rollquote.sheets.scene.Box;
import com.rollquote.sheets.scene.Column;
import com.rollquote.sheets.scene.Figure;
import com.rollquote.sheets.scene.Ink;
import com.rollquote.sheets.scene.Mark;
import com.rollquote.sheets.scene.Pen;
import com.rollquote.sheets.scene.Spot;
import com.rollquote.sheets.scene.Text;
import com.rollquote.sheets.scene.Tiles;
import com.rollquote.sheets.scene.Trace;
import com.rollquote.sheets.scene.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Explains the signs that a job's drawings use. */
public final class Legend {
    private static final Box SWATCH = new Box(1, 2, 21, 12);
    private static final Spot LEFT = new Spot(SWATCH.left(), SWATCH.middle().y());
    private static final Spot RIGHT = new Spot(SWATCH.right(), SWATCH.middle().y());

    private Legend() {}

    public static Figure of(Work work, double width) {
        List<Figure> rows = new ArrayList<>();
        Tiles tiles = new Tiles(new Column(width, rows::add));
        tiles.add(entry("Cut", Trace.shape(SWATCH.corners(), Ink.PALE_TEAL, Pen.CUT)));
        tiles.add(entry("Waste", Trace.hatch(SWATCH), Trace.outline(SWATCH.corners(), Pen.THIN)));
        if (work.rolls().stream().anyMatch(roll -> roll.stock().repeat().isPositive())) {
            tiles.add(entry("Pattern mark", Trace.diamonds(List.of(RIGHT.movedBy(-4, 0)))));
        }
        if (work.rolls().stream().anyMatch(roll -> roll.stock().hasPile())) {
            tiles.add(entry("Pile", Trace.arrow(LEFT, RIGHT)));
        }
        if (work.places().stream().anyMatch(Legend::hasJoin)) {
            tiles.add(entry("Seam", Trace.line(Pen.SEAM, LEFT, RIGHT)));
        }
        if (work.places().stream().anyMatch(Legend::hasPartedStrip)) {
            tiles.add(entry("Part on site", Trace.line(Pen.SEAM, LEFT, RIGHT)));
        }
        if (work.places().stream()
                .anyMatch(place ->
                        place instanceof Place.Floor floor && !floor.doors().isEmpty())) {
            tiles.add(entry("Door", FloorDrawing.door(LEFT, RIGHT)));
        }
        tiles.endRow();
        return Figure.stack(rows);
    }

    private static boolean hasJoin(Place place) {
        return (place instanceof Place.Floor floor && !floor.seams().isEmpty())
                || (place instanceof Place.Flight flight && flight.runs().size() > 1);
    }

    private static boolean hasPartedStrip(Place place) {
        return place instanceof Place.Walls room
                && room.walls().stream()
                        .flatMap(wall -> wall.strips().stream())
                        .anyMatch(strip -> strip.hung().place().saved().isPositive());
    }

    private static Figure entry(String meaning, Mark... sign) {
        Text text = Text.at(SWATCH.right() + 5, 0.5, meaning, Type.NOTE);
        return new Figure(
                text.bounds().right(),
                18,
                Stream.concat(Stream.of(sign), Stream.of(text)).toList());
    }
}
