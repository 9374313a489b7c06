package com.rollquote.analyzer.rules.flooring;

import static org.assertj.core.api.Assertions.assertThat;

import com.rollquote.model.check.InvalidPlanException;
import com.rollquote.model.demand.FloorDemand;
import com.rollquote.model.demand.RoomLayout;
import com.rollquote.model.geometry.Line;
import com.rollquote.model.geometry.Point;
import com.rollquote.model.geometry.Rectangle;
import com.rollquote.model.geometry.Region;
import com.rollquote.model.geometry.Rotation;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import com.rollquote.model.request.FloorRoom;
import com.rollquote.model.request.FlooringRequest;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Holds the seam of a room of two strips against every line that it could lie on, centimetre by centimetre. */
class NarrowestFillTest {
    private static final String HIGH = ", 'rotations': [0], 'fillSide': 'high'}], 'maxCrossSeams': 0";
    private static final Length CM = Length.millimetres(10);

    @Property(tries = 100, seed = "5", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void noFartherSeamPassesThePlanCheck(@ForAll long seed) {
        String room = "'allowance': 0, 'minPieceWidth': 30, 'rooms': [{" + new RandomHouses(seed).squareRoom() + HIGH;
        Span across = Demands.request("{'rollWidth': 2000}", room)
                .rooms()
                .get(0)
                .outline()
                .bounds()
                .y();
        long width = across.length().floorDiv(CM) / 2 + 31 + new Random(seed).nextInt(30);
        if (!across.length().exceeds(CM.times(width))) {
            return;
        }
        FlooringRequest request = Demands.request("{'rollWidth': " + width + "}", room);

        Optional<Length> farthest = LongStream.iterate(width, line -> line >= 30, line -> line - 1)
                .mapToObj(line -> across.from().plus(CM.times(line)))
                .filter(line -> !across.to().minus(line).exceeds(CM.times(width)) && passes(request, line))
                .findFirst();

        // A jamb between two centimetres may let the seam go a little farther.
        Optional<Length> offered = farthestOffered(request);
        offered.ifPresent(line -> assertThat(passes(request, line)).as(room).isTrue());
        farthest.ifPresent(line -> assertThat(offered)
                .as(room)
                .hasValueSatisfying(own -> assertThat(own).isGreaterThanOrEqualTo(line)));
    }

    @Property(tries = 300, seed = "5", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void noFartherSeamCanBeMatchedAcross(@ForAll long seed) {
        Random random = new Random(seed);
        int across = 401 + random.nextInt(400);
        int repeat = 5 + random.nextInt(130);
        int selvedge = random.nextInt(2) * random.nextInt(8);
        int jamb = 250 + random.nextInt(70);
        int otherJamb = Math.min(across, jamb + 1 + random.nextInt(140));
        FlooringRequest request = Demands.request(
                "{'rollWidth': 400, 'repeatWidth': %d, 'edgeTrim': %d}".formatted(repeat, 2 * selvedge),
                "'resolution': 1, 'rooms': [{'length': 500, 'width': %d, 'doors': [{'from': [0, %d], 'to': [0, %d]}]"
                                .formatted(across, jamb, otherJamb)
                        + HIGH);
        IntUnaryOperator edge = width -> width > 390 ? selvedge : Math.max(selvedge, 5);

        Optional<Length> farthest = IntStream.iterate(across - 15, line -> line >= 15, line -> line - 1)
                .filter(line -> line <= jamb || line >= otherJamb)
                .filter(line -> IntStream.rangeClosed(edge.applyAsInt(line) + line, 400 - edge.applyAsInt(line))
                        .anyMatch(dropEnd -> {
                            int fillEdge = edge.applyAsInt(across - line);
                            return fillEdge + Math.floorMod(dropEnd - fillEdge, repeat) + across - line
                                    <= 400 - fillEdge;
                        }))
                .mapToObj(CM::times)
                .findFirst();

        // All fills that are cut the roll's full width take the same material.
        UnaryOperator<Length> fillCut =
                line -> Length.min(CM.times(across + 10L).minus(line), CM.times(400));
        assertThat(farthestOffered(request).map(fillCut))
                .as("across %d, repeat %d, selvedge %d, door %d to %d", across, repeat, selvedge, jamb, otherJamb)
                .isEqualTo(farthest.map(fillCut));
    }

    /** Of the layouts in two strips. */
    private static Optional<Length> farthestOffered(FlooringRequest request) {
        FloorRoom room = request.rooms().get(0);
        Roll roll = new Roll(request.products().get(0), request.rules());
        return new RoomLayouts(new Survey(room, request.terms().resolution()), roll, Effort.on(request))
                .in(Rotation.NONE).stream()
                        .filter(offer -> offer.strips() == 2)
                        .map(offer -> offer.seams().get(0).from().y())
                        .max(Comparator.naturalOrder());
    }

    private static boolean passes(FlooringRequest request, Length line) {
        Region floor = Region.inside(request.rooms().get(0).outline());
        Rectangle bounds = floor.bounds();
        Region drop = floor.within(new Rectangle(bounds.x(), new Span(bounds.y().from(), line)));
        Region fill =
                floor.within(new Rectangle(bounds.x(), new Span(line, bounds.y().to())));
        if (fill.isEmpty()) {
            return false;
        }
        Span astride = new Span(line.minus(new Length(1)), line.plus(new Length(1)));
        List<Line> seams = floor.within(new Rectangle(bounds.x(), astride)).rectangles().stream()
                .filter(box -> box.y().equals(astride))
                .map(box -> new Line(
                        new Point(box.x().from(), line), new Point(box.x().to(), line)))
                .toList();
        List<RoomLayout.FloorPiece> pieces = Stream.concat(drop.parts().stream(), fill.parts().stream())
                .map(part -> new RoomLayout.FloorPiece(part.outline(), part.outline()))
                .toList();
        Span lane = new Span(Length.ZERO, request.goods(0).rollWidth());
        try {
            new EndToEnd(request, new FloorDemand.Alternative(0, lane, List.of(), List.of()))
                    .room(0, new RoomLayout(Rotation.NONE, pieces, null, seams), List.of())
                    .verify();
            return true;
        } catch (InvalidPlanException broken) {
            return false;
        }
    }
}
