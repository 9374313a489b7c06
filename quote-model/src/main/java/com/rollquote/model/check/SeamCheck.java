package com.rollquote.model.check;

import static com.rollquote.model.check.InvalidPlanException.require;

import com.rollquote.model.geometry.Line;
import com.rollquote.model.geometry.Rectangle;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Checks that the seams listed for a room are the joins between its pieces, and that none runs into a doorway. */
final class SeamCheck {

    /** How near a seam's end must come to the wall that it ends at. */
    private static final Length TOLERANCE = new Length(1_000);

    private record Patch(int piece, Rectangle box) {}

    private SeamCheck() {}

    static void verify(LaidRoom laid) {
        List<Patch> patches = IntStream.range(0, laid.covers().size())
                .boxed()
                .flatMap(piece ->
                        CoverCheck.boxesOf(laid.covers().get(piece)).stream().map(box -> new Patch(piece, box)))
                .toList();
        Floor floor = laid.floor();
        checkApart(floor, patches);
        checkOneWay(floor, patches, laid.longSeams(), laid.doors());
        checkOneWay(
                floor.transposed(),
                patches.stream()
                        .map(patch -> new Patch(patch.piece, new Rectangle(patch.box.y(), patch.box.x())))
                        .toList(),
                laid.crossSeams(),
                laid.doors().stream()
                        .map(door -> new Line(Floor.transposed(door.from()), Floor.transposed(door.to())))
                        .toList());
    }

    /** Past a slanted wall, where there is no floor, pieces may overlap. */
    private static void checkApart(Floor floor, List<Patch> patches) {
        for (Patch one : patches) {
            for (Patch other : patches) {
                if (one.piece < other.piece
                        && one.box.y().overlaps(other.box.y())
                        && one.box.x().overlaps(other.box.x())) {
                    Rectangle shared = new Rectangle(
                            one.box.x().within(other.box.x()), one.box.y().within(other.box.y()));
                    require(!floor.overlaps(shared), "Floor that is covered twice", shared);
                }
            }
        }
    }

    private static void checkOneWay(Floor floor, List<Patch> patches, List<Join> seams, List<Line> doors) {
        Map<Length, List<Span>> listed = new HashMap<>();
        seams.forEach(seam ->
                listed.computeIfAbsent(seam.line(), line -> new ArrayList<>()).add(seam.span()));
        Map<Length, List<Span>> touching = touching(patches);
        listed.keySet().forEach(line -> touching.putIfAbsent(line, List.of()));
        touching.forEach(
                (line, spans) -> checkLine(line, floor.chordsAt(line), spans, listed.getOrDefault(line, List.of())));
        for (Join seam : seams) {
            doors.forEach(door -> require(!endsIn(seam, door), "A seam that runs into a doorway", seam));
        }
    }

    /** Where one piece ends and another begins, by line, on the floor or off it. */
    private static Map<Length, List<Span>> touching(List<Patch> patches) {
        Map<Length, List<Patch>> byLowSide = patches.stream()
                .collect(Collectors.groupingBy(patch -> patch.box.y().from()));
        Map<Length, List<Span>> touching = new HashMap<>();
        for (Patch below : patches) {
            Length line = below.box.y().to();
            for (Patch above : byLowSide.getOrDefault(line, List.of())) {
                if (above.piece != below.piece && above.box.x().overlaps(below.box.x())) {
                    touching.computeIfAbsent(line, first -> new ArrayList<>())
                            .add(above.box.x().within(below.box.x()));
                }
            }
        }
        return touching;
    }

    private static void checkLine(Length line, List<Span> chords, List<Span> touching, List<Span> listed) {
        List<Span> joins = chords.stream()
                .flatMap(chord -> touching.stream().filter(chord::overlaps).map(chord::within))
                .toList();
        joins.forEach(
                join -> require(isCovered(join, listed), "A join that is not listed as a seam", new Join(line, join)));
        listed.forEach(seam -> require(isCovered(seam, joins), "A seam where there is no join", new Join(line, seam)));
        List<Span> inOrder =
                listed.stream().sorted(Comparator.comparing(Span::from)).toList();
        for (int next = 1; next < inOrder.size(); next++) {
            Span gap = new Span(inOrder.get(next - 1).to(), inOrder.get(next).from());
            // Two seams meet end to end only where a corner of the room touches their line.
            require(
                    gap.length().isPositive()
                            || (gap.length().isZero()
                                    && chords.stream()
                                            .noneMatch(chord -> chord.contains(CoverCheck.grown(gap, TOLERANCE)))),
                    "One seam that is listed as two",
                    new Join(line, inOrder.get(next)));
        }
    }

    private static boolean isCovered(Span span, List<Span> by) {
        return span.without(by).stream().noneMatch(rest -> rest.length().exceeds(TOLERANCE));
    }

    private static boolean endsIn(Join seam, Line door) {
        Span jambs = Floor.between(door.from().y(), door.to().y());
        if (!jambs.contains(CoverCheck.grown(new Span(seam.line(), seam.line()), TOLERANCE))) {
            return false;
        }
        Length threshold = Floor.crossing(door.from(), door.to(), seam.line());
        return CoverCheck.grown(seam.span(), TOLERANCE).touches(new Span(threshold, threshold));
    }
}
