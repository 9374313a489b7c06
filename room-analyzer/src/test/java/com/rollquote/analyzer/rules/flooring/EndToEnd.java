package com.rollquote.analyzer.rules.flooring;

import com.rollquote.model.check.PlanCheck;
import com.rollquote.model.demand.FloorDemand.Alternative;
import com.rollquote.model.demand.FloorDemand.Flight;
import com.rollquote.model.demand.RoomLayout;
import com.rollquote.model.demand.RoomLayout.Fill;
import com.rollquote.model.demand.RoomLayout.FloorPiece;
import com.rollquote.model.geometry.Line;
import com.rollquote.model.geometry.Outline;
import com.rollquote.model.geometry.Point;
import com.rollquote.model.geometry.Rectangle;
import com.rollquote.model.geometry.Rotation;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import com.rollquote.model.plan.FloorPlan;
import com.rollquote.model.plan.LaidPiece;
import com.rollquote.model.request.Band;
import com.rollquote.model.request.Carpet;
import com.rollquote.model.request.FlooringRequest;
import com.rollquote.model.solving.Solution;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lays chosen layouts end to end on the roll, from nothing but the demand, for the plan check to judge. */
final class EndToEnd {
    /** A cut in its room's or flight's frame, and how to place it once its roll and shift are known. */
    private record Cut(Outline outline, BiFunction<Integer, Point, LaidPiece> placed) {}

    private final FlooringRequest request;
    private final Alternative alternative;
    private final Carpet carpet;
    private final List<LaidPiece> placements = new ArrayList<>();
    private final List<FloorPlan.Seam> seams = new ArrayList<>();
    private int rolls;
    private Length reached = Length.ZERO;

    EndToEnd(FlooringRequest request, Alternative alternative) {
        this.request = request;
        this.alternative = alternative;
        this.carpet = request.products().get(alternative.product());
    }

    /** The fill is cut across at the given places. */
    EndToEnd room(int room, RoomLayout layout, List<Length> crossCuts) {
        List<FloorPiece> pieces = new ArrayList<>(layout.pieces());
        List<Line> lines = new ArrayList<>(layout.seams());
        Fill fill = layout.fill();
        if (fill != null) {
            Span y = fill.covers().y();
            Length margin = request.rules().margin();
            crossCuts.forEach(x -> lines.add(new Line(new Point(x, y.from()), new Point(x, y.to()))));
            Length from = fill.covers().x().from();
            for (Length to : Stream.concat(
                            crossCuts.stream(), Stream.of(fill.covers().x().to()))
                    .toList()) {
                pieces.add(new FloorPiece(
                        new Rectangle(new Span(from, to), y).outline(),
                        new Rectangle(new Span(from.minus(margin), to.plus(margin)), fill.cutAcross()).outline()));
                from = to;
            }
        }
        Rotation back = layout.rotation().reversed();
        lines.forEach(line -> seams.add(
                new FloorPlan.Seam(room, line.from().turnedBy(back), line.to().turnedBy(back))));
        layMatched(pieces.stream()
                .map(piece -> new Cut(
                        piece.cut(),
                        (roll, shift) -> LaidPiece.onFloor(
                                "rooms/" + room,
                                layout.rotation(),
                                piece.cut().movedBy(shift),
                                roll,
                                piece.covers().turnedBy(back),
                                shift)))
                .toList());
        return this;
    }

    /** In as many pieces as it may have. */
    EndToEnd stair(int stair) {
        Flight flight = alternative.stairs().get(stair);
        String source = "stairs/" + stair;
        Band band = flight.straight();
        if (band != null) {
            layMatched(IntStream.range(0, band.maxPieces())
                    .mapToObj(piece -> {
                        int first = (int) (band.steps() * piece / band.maxPieces());
                        Span x = new Span(
                                band.step().times(first),
                                band.step().times(band.steps() * (piece + 1) / band.maxPieces()));
                        Outline outline = new Rectangle(x, new Span(Length.ZERO, band.width())).outline();
                        return new Cut(
                                outline,
                                (roll, shift) -> LaidPiece.onSteps(source, outline.movedBy(shift), roll, first));
                    })
                    .toList());
        }
        IntStream.range(0, flight.winders().size()).forEach(winder -> {
            Outline outline = flight.winders().get(winder);
            layMatched(List.of(new Cut(
                    outline, (roll, shift) -> LaidPiece.onWinder(source, outline.movedBy(shift), roll, winder))));
        });
        return this;
    }

    void verify() {
        FloorPlan plan = new FloorPlan(new FloorPlan.Laying(alternative.product(), placements, seams), List.of());
        PlanCheck.verify(request, new Solution(plan, Map.of(alternative.product(), 0L), List.of(), true, null));
    }

    /** With rolls of limited length, on a new one if all fit there, and else on a roll each. */
    private void layMatched(List<Cut> cuts) {
        Length phase = phaseAcross(cuts);
        Length repeat = carpet.repeatLength();
        Length total = cuts.stream()
                .map(cut -> cut.outline().bounds().length().plus(repeat))
                .reduce(Length.ZERO, Length::plus);
        boolean shareARoll = carpet.goods().holds(total.minus(repeat), Length.ZERO);
        Length firstShift = null;
        for (Cut cut : cuts) {
            if (rolls == 0 || (carpet.goods().maxLength() != null && (firstShift == null || !shareARoll))) {
                rolls++;
                reached = firstShift == null ? Length.ZERO : repeat;
            }
            Rectangle bounds = cut.outline().bounds();
            Length least = reached.minus(bounds.x().from());
            firstShift = firstShift == null ? least : firstShift;
            Length shift = matched(least, firstShift, repeat);
            placements.add(cut.placed().apply(rolls - 1, new Point(shift, shiftAcross(cut, phase))));
            reached = bounds.x().to().plus(shift);
        }
    }

    private Length phaseAcross(List<Cut> cuts) {
        return cuts.stream()
                .map(cut -> alternative
                        .lane()
                        .from()
                        .minus(cut.outline().bounds().y().from()))
                .filter(phase -> cuts.stream()
                        .allMatch(cut -> alternative
                                .lane()
                                .contains(cut.outline().bounds().y().shiftedBy(shiftAcross(cut, phase)))))
                .findFirst()
                .orElseThrow(() -> new AssertionError("The cuts cannot all lie in the lane"));
    }

    private Length shiftAcross(Cut cut, Length phase) {
        return matched(
                alternative.lane().from().minus(cut.outline().bounds().y().from()), phase, carpet.repeatWidth());
    }

    private static Length matched(Length least, Length phase, Length repeat) {
        return repeat.isZero() ? least : least.plus(phase.minus(least).mod(repeat));
    }
}
