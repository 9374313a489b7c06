package com.rollquote.sheets.drawing;

import com.rollquote.model.geometry.Point;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import com.rollquote.model.length.Tape;
import com.rollquote.model.request.Wall;
import com.rollquote.sheets.job.Place;
import com.rollquote.sheets.scene.Column;
import com.rollquote.sheets.scene.Figure;
import com.rollquote.sheets.scene.Spot;
import com.rollquote.sheets.scene.Tiles;
import com.rollquote.sheets.scene.Type;
import java.util.Comparator;
import java.util.function.Function;

/** Draws the walls of a room at one scale, as many to a row as stay legible. */
final class RoomWalls {
    private static final double GOOD_HEIGHT = 115;
    private static final double MOST_HEIGHT = 170;
    private static final double LEAST_HEIGHT = 60;
    /** Enough for two digits across, and for more that read upwards. */
    private static final double STRIP_WIDTH = 22;

    private static final int MOST_IN_A_ROW = 4;

    private RoomWalls() {}

    static void draw(Place.Walls room, Tape tape, Column column) {
        column.head(Figure.stack(Figure.paragraph(room.name(), Type.LEAD, column.width(), 2), Figure.gap(3)));
        double width = column.width() - 2 * Elevation.MARGIN;
        Length tallest = most(room, Wall::greatestHeight);
        double scale = scale(room, tallest, column.width());
        double upScale =
                Math.max(View.scale(LEAST_HEIGHT, tallest), Math.min(scale, View.scale(MOST_HEIGHT * 1.5, tallest)));
        Tiles tiles = new Tiles(column);
        for (Place.PaperedWall wall : room.walls()) {
            Length wallWidth = wall.placed().wall().width();
            // However narrow another wall's paper is, this wall is never drawn in more parts than it has columns.
            double across = Math.min(
                    scale, View.scale(width, Length.min(wallWidth, wall.paper().rollWidth())));
            long parts = wallWidth.ceilDiv(View.length(width + 0.001, across));
            Length reach = parts == 1
                    ? wallWidth
                    : wall.paper()
                            .rollWidth()
                            .times(Math.max(
                                    1,
                                    View.length(width, across)
                                            .floorDiv(wall.paper().rollWidth())));
            for (Length from = Length.ZERO; wallWidth.exceeds(from) && !column.isFull(); from = from.plus(reach)) {
                Span part = new Span(from, Length.min(wallWidth, from.plus(reach)));
                View view = new View(
                        new Point(from, Length.ZERO),
                        new Spot(Elevation.MARGIN, Elevation.MARGIN + View.pixels(tallest, upScale)),
                        across,
                        upScale);
                tiles.add(new Elevation(wall, part, view, room.trim(), tape).figure());
            }
        }
        tiles.endRow();
    }

    private static double scale(Place.Walls room, Length tallest, double width) {
        int highestNumber = room.walls().stream()
                .flatMap(wall -> wall.strips().stream())
                .mapToInt(Place.Strip::number)
                .max()
                .orElse(0);
        Length narrowest = room.walls().stream()
                .map(wall -> wall.paper().rollWidth())
                .min(Comparator.naturalOrder())
                .orElseThrow();
        double legible =
                View.scale(Math.min(STRIP_WIDTH, Type.NUMBER.widthOf(Integer.toString(highestNumber)) + 7), narrowest);
        Length widest = most(room, Wall::width);
        double good = View.scale(Math.min(GOOD_HEIGHT, width / 4), tallest);
        double scale = 0;
        for (int inRow = Math.min(MOST_IN_A_ROW, room.walls().size());
                inRow > 0 && (scale < legible || scale < good);
                inRow--) {
            double rows = Math.ceil(room.walls().size() / (double) inRow);
            double evenly = Math.ceil(room.walls().size() / rows);
            scale = View.scale((width + Tiles.GAP) / evenly - Tiles.GAP - 2 * Elevation.MARGIN, widest);
        }
        return Math.max(legible, Math.min(scale, View.scale(MOST_HEIGHT, tallest)));
    }

    private static Length most(Place.Walls room, Function<Wall, Length> measure) {
        return room.walls().stream()
                .map(wall -> measure.apply(wall.placed().wall()))
                .reduce(Length.ZERO, Length::max);
    }
}
