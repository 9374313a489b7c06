package com.rollquote.analyzer.rules.flooring;

import com.rollquote.analyzer.rules.flooring.Walls.Cell;
import com.rollquote.analyzer.rules.flooring.Walls.Parallel;
import com.rollquote.model.geometry.Outline;
import com.rollquote.model.geometry.Point;
import com.rollquote.model.geometry.Rectangle;
import com.rollquote.model.geometry.Region;
import com.rollquote.model.geometry.Rotation;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A room's floor once it is turned, so that x runs along the roll and strips lie side by side in y. */
final class Floor {
    private static final int MOST_STEPS_A_WALL = 4;
    private static final int EXTRA_STEPS_A_STRIP = 6;

    private final Outline outline;
    private final Rectangle bounds;
    private final List<Rectangle> doors;
    private final Length resolution;
    private final Walls walls;
    private final List<Cell> cells;
    private final List<Side> sides = new ArrayList<>();
    private @Nullable Floor crosswise;

    Floor(Outline outline, List<Rectangle> doors, Length resolution) {
        this.outline = outline;
        this.bounds = outline.bounds();
        this.doors = doors;
        this.resolution = resolution;
        this.walls = Walls.of(outline);
        this.cells = walls.cells();
        sides.addAll(walls.lefts());
        sides.addAll(walls.rights());
    }

    Rectangle bounds() {
        return bounds;
    }

    List<Point> corners() {
        return outline.corners();
    }

    /** The bounds of each. */
    List<Rectangle> doors() {
        return doors;
    }

    Length resolution() {
        return resolution;
    }

    List<Parallel> parallelWalls() {
        return walls.parallel();
    }

    /** What each piece of a strip covers: its floor, with steps outward past slanted walls. */
    List<Region> pieces(Span strip, Length minPieceWidth) {
        List<Side> met = sidesIn(strip);
        int slopes = (int) met.stream().filter(Side::isSlanted).count();
        int mostSteps = Math.min(MOST_STEPS_A_WALL, 1 + EXTRA_STEPS_A_STRIP / Math.max(1, slopes));
        IdentityHashMap<Side, List<Rectangle>> steps = new IdentityHashMap<>();
        met.forEach(side -> steps.put(side, side.steps(strip, mostSteps, resolution, minPieceWidth)));
        List<Rectangle> boxes = new ArrayList<>();
        for (Cell cell : cells) {
            for (Rectangle left : steps.getOrDefault(cell.left(), List.of())) {
                for (Rectangle right : steps.getOrDefault(cell.right(), List.of())) {
                    boxes.add(new Rectangle(
                            new Span(left.x().from(), right.x().to()),
                            cell.y().within(left.y()).within(right.y())));
                }
            }
        }
        Region covers = Region.of(boxes);
        return strip.contains(bounds.y()) ? List.of(covers) : covers.parts();
    }

    /** The stretches of x in which a line of y has floor on both sides, in order. */
    List<Span> seamsAlong(Length y) {
        List<Span> below = new ArrayList<>();
        List<Span> above = new ArrayList<>();
        List<Span> seams = new ArrayList<>();
        for (Cell cell : cells) {
            if (cell.y().contains(new Span(y, y))) {
                (cell.y().to().equals(y) ? below : cell.y().from().equals(y) ? above : seams).add(cell.at(y));
            }
        }
        for (Span lower : below) {
            above.stream()
                    .map(lower::within)
                    .filter(shared -> shared.length().isPositive())
                    .forEach(seams::add);
        }
        seams.sort(Comparator.comparing(Span::from));
        return seams;
    }

    /** The stretches of y, within a strip, in which a line of x has floor on both sides. */
    List<Span> seamsAcross(Length x, Span strip) {
        if (crosswise == null) {
            crosswise = new Floor(outline.turnedBy(Rotation.QUARTER), List.of(), resolution);
        }
        return crosswise.seamsAlong(x).stream()
                .map(seam -> new Span(seam.to().times(-1), seam.from().times(-1)))
                .filter(strip::overlaps)
                .map(strip::within)
                .toList();
    }

    /** The stretches of x in which walls stand inside a rectangle, so that the floor does not span it there. */
    List<Span> wallsInside(Rectangle box) {
        Stream<Span> ofSides = sidesIn(box.y()).stream()
                .map(side ->
                        side.bounds(side.across().within(box.y()), resolution).x());
        Stream<Span> ofParallels = walls.parallel().stream()
                .filter(wall -> box.y().overlaps(new Span(wall.y(), wall.y())))
                .map(Parallel::x);
        return Stream.concat(ofSides, ofParallels).filter(box.x()::overlaps).toList();
    }

    private List<Side> sidesIn(Span strip) {
        return sides.stream().filter(side -> side.across().overlaps(strip)).toList();
    }
}
