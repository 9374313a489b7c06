package com.rollquote.sheets.drawing;

import com.rollquote.model.geometry.Outline;
import com.rollquote.model.geometry.Point;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import com.rollquote.sheets.scene.Box;
import com.rollquote.sheets.scene.Polygon;
import com.rollquote.sheets.scene.Spot;
import java.util.Comparator;
import java.util.List;

/**
 * Maps a plan, where y runs upwards, onto a drawing.
 *
 * @param origin the point of the plan that is drawn {@code at}
 * @param xScale in pixels a nanometre, as is {@code yScale}
 */
record View(Point origin, Spot at, double xScale, double yScale) {
    /** The scale at which the length takes so many pixels. */
    static double scale(double pixels, Length length) {
        return pixels / Math.max(1, length.nanometres());
    }

    static double pixels(Length length, double scale) {
        return length.nanometres() * scale;
    }

    /** What so many pixels stand for; never nothing. */
    static Length length(double pixels, double scale) {
        return new Length(Math.max(1, Math.min(Long.MAX_VALUE / 4, Math.round(pixels / scale))));
    }

    double x(Length x) {
        return at.x() + pixels(x.minus(origin.x()), xScale);
    }

    double y(Length y) {
        return at.y() - pixels(y.minus(origin.y()), yScale);
    }

    Spot spot(Point point) {
        return new Spot(x(point.x()), y(point.y()));
    }

    Box box(Span x, Span y) {
        return new Box(x(x.from()), y(y.to()), x(x.to()), y(y.from()));
    }

    Polygon polygon(Outline outline) {
        return new Polygon(outline.corners().stream().map(this::spot).toList());
    }

    /** The parts of a rectilinear outline that show in the window, the roomiest first. */
    List<Box> parts(Outline outline, Box window) {
        return outline.rectangles().stream()
                .map(part -> box(part.x(), part.y()).within(window))
                .filter(part -> part.width() >= 0 && part.height() >= 0)
                .sorted(Comparator.comparingDouble(Box::area).reversed())
                .toList();
    }
}
