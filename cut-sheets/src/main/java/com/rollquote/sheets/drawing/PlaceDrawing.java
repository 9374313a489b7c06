package com.rollquote.sheets.drawing;

import com.rollquote.model.geometry.Rectangle;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Tape;
import com.rollquote.sheets.job.Place;
import com.rollquote.sheets.scene.Column;
import com.rollquote.sheets.scene.Figure;
import com.rollquote.sheets.scene.Pen;
import com.rollquote.sheets.scene.Text;
import com.rollquote.sheets.scene.Tiles;
import com.rollquote.sheets.scene.Type;
import java.util.List;

/** Draws the places of a job, each in the way of its kind. */
final class PlaceDrawing {
    private static final double ONLY_FLOOR_HEIGHT = 320;
    private static final double CROWDED_FLOOR_HEIGHT = 580;
    private static final int MANY_PIECES = 12;
    private static final double FLOOR_HEIGHT = 175;
    private static final double FLOOR_WIDTH = 330;
    private static final double LEAST_FLOOR = 78;

    private final List<Place> places;
    private final Tape tape;
    private final Column column;
    private final double floorWidth;
    private final double floorHeight;

    PlaceDrawing(List<Place> places, Tape tape, Column column) {
        this.places = places;
        this.tape = tape;
        this.column = column;
        boolean isAlone = places.size() == 1;
        floorWidth = (isAlone ? column.width() : Math.min(FLOOR_WIDTH, column.width())) - 2 * FloorDrawing.MARGIN;
        boolean isCrowded = places.stream()
                .anyMatch(place ->
                        place instanceof Place.Floor floor && floor.pieces().size() > MANY_PIECES);
        floorHeight = isAlone ? (isCrowded ? CROWDED_FLOOR_HEIGHT : ONLY_FLOOR_HEIGHT) : FLOOR_HEIGHT;
    }

    /** Returns how many places were drawn whole. */
    long draw() {
        double common = places.stream()
                .filter(Place.Floor.class::isInstance)
                .map(Place.Floor.class::cast)
                .mapToDouble(this::largestScale)
                .min()
                .orElse(0);
        Tiles tiles = new Tiles(column);
        long drawn = 0;
        for (int index = 0; index < places.size() && !column.isFull(); index++) {
            Place place = places.get(index);
            if (place instanceof Place.Walls room) {
                RoomWalls.draw(room, tape, column);
            } else if (place instanceof Place.Floor floor) {
                tiles.add(new FloorDrawing(floor, scale(floor, common), tape).figure());
            } else if (place instanceof Place.Flight flight) {
                tiles.add(StairDrawing.of(flight, tape));
            } else if (place instanceof Place.Use use) {
                column.add(line(use));
            }
            drawn = column.isFull() ? drawn : index + 1 - tiles.waiting();
        }
        tiles.endRow();
        return column.isFull() ? drawn : places.size();
    }

    private double largestScale(Place.Floor floor) {
        Rectangle bounds = floor.outline().bounds();
        return Math.min(View.scale(floorWidth, bounds.length()), View.scale(floorHeight, bounds.width()));
    }

    /** Floors share a scale, but for those that would be too small at it. */
    private double scale(Place.Floor floor, double common) {
        Rectangle bounds = floor.outline().bounds();
        return Math.max(common, View.scale(LEAST_FLOOR, Length.max(bounds.length(), bounds.width())));
    }

    private Figure line(Place.Use use) {
        double width = column.width();
        double indent = Type.NUMBER.widthOf(Integer.toString(places.size())) + 10;
        Text size = Text.endingAt(width, 0, use.size(), Type.BODY);
        Text number = Text.endingAt(indent - 10, 0, Integer.toString(use.number()), Type.NUMBER);
        double beside = size.corner().x() - indent - 10;
        Figure figures = new Figure(width, size.bounds().height(), List.of(number, size));
        Figure entry = beside >= 70
                ? figures.with(Figure.paragraph(use.name(), Type.BODY, beside, 2), indent, 0)
                : figures.with(
                        Figure.paragraph(use.name(), Type.BODY, width - indent, 2), indent, figures.height() + 2);
        return Figure.stack(entry, Figure.rule(Pen.HAIR, width, 3));
    }
}
