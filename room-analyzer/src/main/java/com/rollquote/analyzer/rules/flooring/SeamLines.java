package com.rollquote.analyzer.rules.flooring;

import com.rollquote.model.geometry.Region;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Where a floor may have long seams, and what the strips between them cover. */
final class SeamLines {
    private final Floor floor;
    private final Length minPieceWidth;
    private final Effort effort;
    private final NavigableSet<Length> corners = new TreeSet<>();
    private final NavigableSet<Length> landmarks = new TreeSet<>();
    private final Map<Length, List<Span>> seamsByLine = new HashMap<>();
    private final Map<Span, List<Region>> piecesByStrip = new HashMap<>();

    SeamLines(Floor floor, Length minPieceWidth, Effort effort) {
        this.floor = floor;
        this.minPieceWidth = minPieceWidth;
        this.effort = effort;
        floor.corners().forEach(corner -> corners.add(corner.y()));
        corners.forEach(y -> Collections.addAll(landmarks, y.minus(minPieceWidth), y, y.plus(minPieceWidth)));
        landmarks.addAll(jambs());
    }

    Length resolution() {
        return floor.resolution();
    }

    Span across() {
        return floor.bounds().y();
    }

    /** The lines in a range at which a rule begins or ceases to bar a seam. */
    NavigableSet<Length> landmarksIn(Span range) {
        return new TreeSet<>(landmarks.subSet(range.from(), true, range.to(), true));
    }

    /** Those of the doors that a long seam could run into. */
    List<Length> jambs() {
        return floor.doors().stream()
                .filter(door -> door.width().isPositive())
                .flatMap(door -> Stream.of(door.y().from(), door.y().to()))
                .toList();
    }

    /** The lines of the walls that end in inner corners, the longest wall first. */
    List<Length> innerWalls() {
        return floor.parallelWalls().stream()
                .filter(wall -> across().overlaps(new Span(wall.y(), wall.y())))
                .sorted(Comparator.comparing(wall -> wall.x().length(), Comparator.reverseOrder()))
                .map(Walls.Parallel::y)
                .distinct()
                .toList();
    }

    /** The seams that a join on this line makes; none if it runs into a doorway or cuts off a sliver. */
    List<Span> seamsOn(Length line) {
        return seamsByLine.computeIfAbsent(
                line, first -> endsInDoor(line) || cutsOffSliver(line) ? List.of() : floor.seamsAlong(line));
    }

    List<Region> piecesOf(Span strip) {
        return piecesByStrip.computeIfAbsent(strip, first -> {
            effort.spendOn(floor);
            return floor.pieces(strip, minPieceWidth);
        });
    }

    /** Whether the fill beyond this line would run thinly between its seam and a wall, parallel or nearly so. */
    boolean leavesThinArm(Length line) {
        Span tooNear = Span.starting(line, minPieceWidth);
        Predicate<Span> isBesideSeam = x -> seamsOn(line).stream().anyMatch(x::overlaps);
        return floor.parallelWalls().stream()
                        .filter(wall -> wall.hasFloorBelow() && tooNear.overlaps(new Span(wall.y(), wall.y())))
                        .anyMatch(wall -> isBesideSeam.test(wall.x()))
                || piecesOf(new Span(line, across().to())).stream()
                        .flatMap(piece -> piece.rectangles().stream())
                        .filter(box -> box.y().from().equals(line) && minPieceWidth.exceeds(box.width()))
                        .anyMatch(box -> isBesideSeam.test(box.x()));
    }

    private boolean endsInDoor(Length line) {
        return floor.doors().stream().anyMatch(door -> door.y().overlaps(new Span(line, line)));
    }

    private boolean cutsOffSliver(Length line) {
        return hasSliver(line, Span.starting(line, minPieceWidth))
                || hasSliver(line, new Span(line.minus(minPieceWidth), line));
    }

    /** A sliver starts at the line and ends, at a corner, before the far edge of the narrowest strip beside it. */
    private boolean hasSliver(Length line, Span beside) {
        if (corners.subSet(beside.from(), false, beside.to(), false).isEmpty()) {
            return false;
        }
        return piecesOf(beside).stream()
                .map(piece -> piece.bounds().y())
                .anyMatch(y -> y.touches(new Span(line, line)) && !y.equals(beside));
    }
}
