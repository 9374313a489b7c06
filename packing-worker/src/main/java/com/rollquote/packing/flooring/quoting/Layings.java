package com.rollquote.packing.flooring.quoting;

import com.rollquote.model.demand.FloorDemand.Alternative;
import com.rollquote.model.demand.FloorDemand.Flight;
import com.rollquote.model.demand.RoomLayout;
import com.rollquote.model.demand.RoomLayout.Fill;
import com.rollquote.model.demand.RoomLayout.FloorPiece;
import com.rollquote.model.geometry.Line;
import com.rollquote.model.geometry.Outline;
import com.rollquote.model.geometry.Point;
import com.rollquote.model.geometry.Rectangle;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import com.rollquote.model.plan.FloorPlan.Laying;
import com.rollquote.model.plan.FloorPlan.Seam;
import com.rollquote.model.plan.LaidPiece;
import com.rollquote.model.request.Band;
import com.rollquote.model.request.FlooringRequest;
import com.rollquote.packing.flooring.problem.Cut;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the cuts of one product's house back into pieces on floors and stairs. */
final class Layings {
    private final Alternative alternative;
    private final Length margin;

    /** For each kit after the rooms. */
    private final List<StairKit> stairKits = new ArrayList<>();

    /** A stair's straight steps if {@code winder} is null. */
    private record StairKit(int stair, @Nullable Integer winder) {}

    Layings(FlooringRequest request, Alternative alternative) {
        this.alternative = alternative;
        margin = request.rules().margin();
        for (int stair = 0; stair < alternative.stairs().size(); stair++) {
            Flight flight = alternative.stairs().get(stair);
            if (flight.straight() != null) {
                stairKits.add(new StairKit(stair, null));
            }
            for (int winder = 0; winder < flight.winders().size(); winder++) {
                stairKits.add(new StairKit(stair, winder));
            }
        }
    }

    /** Takes cuts in nanometres, and lists the pieces in the order in which they come off the rolls. */
    Laying of(List<Cut> cuts) {
        List<LaidPiece> pieces = cuts.stream()
                .sorted(Comparator.comparingInt(Cut::roll)
                        .thenComparingLong(Cut::x)
                        .thenComparingLong(Cut::y))
                .map(cut -> isOfRoom(cut) ? onFloor(cut) : onStair(cut))
                .toList();
        List<Seam> seams = cuts.stream()
                .filter(this::isOfRoom)
                .collect(Collectors.groupingBy(Cut::kit, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(this::seamsOf)
                .toList();
        return new Laying(alternative.product(), pieces, seams);
    }

    private LaidPiece onFloor(Cut cut) {
        RoomLayout layout = layoutOf(cut);
        FloorPiece piece = cut.isPart() ? partOf(cut) : layout.pieces().get(cut.patch());
        Point shift = cornerOf(cut).minus(piece.cut().bounds().lowCorner());
        return LaidPiece.onFloor(
                "rooms/" + cut.kit(),
                layout.rotation(),
                piece.cut().movedBy(shift),
                cut.roll(),
                piece.covers().turnedBy(layout.rotation().reversed()),
                shift);
    }

    private FloorPiece partOf(Cut cut) {
        Fill fill = Objects.requireNonNull(layoutOf(cut).fill());
        Span along = new Span(new Length(cut.from()), new Length(cut.to()))
                .shiftedBy(fill.covers().x().from());
        return new FloorPiece(
                new Rectangle(along, fill.covers().y()).outline(),
                new Rectangle(new Span(along.from().minus(margin), along.to().plus(margin)), fill.cutAcross())
                        .outline());
    }

    private LaidPiece onStair(Cut cut) {
        StairKit kit = stairKits.get(cut.kit() - alternative.rooms().size());
        Flight flight = alternative.stairs().get(kit.stair());
        String source = "stairs/" + kit.stair();
        if (kit.winder() != null) {
            return LaidPiece.onWinder(
                    source, flight.winders().get(kit.winder()).movedBy(cornerOf(cut)), cut.roll(), kit.winder());
        }
        Band band = Objects.requireNonNull(flight.straight());
        Outline outline = Outline.rectangle(new Length(cut.to() - cut.from()), band.width())
                .movedBy(cornerOf(cut));
        return LaidPiece.onSteps(source, outline, cut.roll(), (int) new Length(cut.from()).floorDiv(band.step()));
    }

    private Stream<Seam> seamsOf(List<Cut> ofRoom) {
        RoomLayout layout = layoutOf(ofRoom.get(0));
        Stream<Line> crossSeams = ofRoom.stream()
                .filter(cut -> cut.isPart() && cut.from() > 0)
                .sorted(Comparator.comparingLong(Cut::from))
                .map(cut -> partOf(cut).covers().bounds())
                .map(part -> new Line(
                        part.lowCorner(), new Point(part.x().from(), part.y().to())));
        return Stream.concat(layout.seams().stream(), crossSeams)
                .map(line -> line.turnedBy(layout.rotation().reversed()))
                .map(line -> new Seam(ofRoom.get(0).kit(), line.from(), line.to()));
    }

    private boolean isOfRoom(Cut cut) {
        return cut.kit() < alternative.rooms().size();
    }

    private RoomLayout layoutOf(Cut cut) {
        return alternative.rooms().get(cut.kit()).layouts().get(cut.way());
    }

    private Point cornerOf(Cut cut) {
        return new Point(
                new Length(cut.x()), new Length(cut.y()).plus(alternative.lane().from()));
    }
}
