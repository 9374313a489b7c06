package com.rollquote.packing.flooring.quoting;

import com.rollquote.model.demand.FloorDemand.Alternative;
import com.rollquote.model.demand.FloorDemand.Flight;
import com.rollquote.model.demand.FloorDemand.RoomChoice;
import com.rollquote.model.demand.RoomLayout;
import com.rollquote.model.demand.RoomLayout.Fill;
import com.rollquote.model.geometry.Outline;
import com.rollquote.model.geometry.Point;
import com.rollquote.model.geometry.Rotation;
import com.rollquote.model.length.Length;
import com.rollquote.model.request.Carpet;
import com.rollquote.model.request.FlooringRequest;
import com.rollquote.packing.flooring.problem.House;
import com.rollquote.packing.flooring.problem.Kit;
import com.rollquote.packing.flooring.problem.Patch;
import com.rollquote.packing.flooring.problem.Splice;
import com.rollquote.packing.flooring.problem.Way;
import com.rollquote.packing.problem.Piece;
import com.rollquote.packing.problem.Roll;
import com.rollquote.packing.quoting.Shapes;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** A request's rooms and stairs on one product, as a house. Its kits are the rooms, then each stair and its winders. */
final class ProductHouse {
    private final Carpet carpet;
    private final Length margin;

    private ProductHouse(Carpet carpet, Length margin) {
        this.carpet = carpet;
        this.margin = margin;
    }

    /** In nanometres, with y measured from the lane's low edge. */
    static House of(FlooringRequest request, Alternative alternative) {
        Carpet carpet = request.products().get(alternative.product());
        ProductHouse maker = new ProductHouse(carpet, request.rules().margin());
        Length longest = carpet.goods().maxLength();
        return new House(
                new Roll(
                        alternative.lane().length().nanometres(),
                        longest == null ? Roll.ENDLESS : longest.nanometres(),
                        false),
                carpet.repeatLength().nanometres(),
                carpet.repeatWidth().nanometres(),
                Stream.concat(
                                alternative.rooms().stream().map(maker::kitOf),
                                alternative.stairs().stream().flatMap(ProductHouse::kitsOf))
                        .toList());
    }

    private Kit kitOf(RoomChoice room) {
        return new Kit(
                Objects.requireNonNullElse(room.pile(), Piece.FREE),
                room.layouts().stream().map(this::wayOf).toList());
    }

    private Way wayOf(RoomLayout layout) {
        Fill fill = layout.fill();
        return new Way(
                layout.rotation().degrees(),
                layout.seams().size(),
                layout.pieces().stream().map(piece -> patchOf(piece.cut())).toList(),
                fill == null ? null : spliceOf(fill));
    }

    private Patch patchOf(Outline cut) {
        Point corner = cut.bounds().lowCorner();
        return new Patch(
                Shapes.of(cut.laidAt(Rotation.NONE)),
                inPattern(corner.x(), carpet.repeatLength()),
                inPattern(corner.y(), carpet.repeatWidth()));
    }

    private Splice spliceOf(Fill fill) {
        Length start = fill.covers().x().from();
        return new Splice(
                inPattern(start.minus(margin), carpet.repeatLength()),
                inPattern(fill.cutAcross().from(), carpet.repeatWidth()),
                fill.covers().length().nanometres(),
                fill.cutAcross().length().nanometres(),
                fill.step().nanometres(),
                margin.times(2).nanometres(),
                Math.max(fill.shortest().nanometres(), 1),
                fill.maxParts(),
                fill.barred().stream()
                        .map(door -> new Splice.Doorway(
                                door.from().minus(start).nanometres(),
                                door.to().minus(start).nanometres()))
                        .toList(),
                true);
    }

    private static Stream<Kit> kitsOf(Flight flight) {
        Stream<Way> straight = Stream.ofNullable(flight.straight()).map(band -> {
            long step = band.step().nanometres();
            return new Way(
                    0,
                    0,
                    List.of(),
                    new Splice(
                            0,
                            0,
                            step * band.steps(),
                            band.width().nanometres(),
                            step,
                            0,
                            step * band.minSteps(),
                            band.maxPieces(),
                            List.of(),
                            false));
        });
        Stream<Way> winders = flight.winders().stream()
                .map(outline -> new Way(0, 0, List.of(new Patch(Shapes.of(outline), 0, 0)), null));
        return Stream.concat(straight, winders).map(way -> new Kit(Piece.FREE, List.of(way)));
    }

    /** With no pattern it is 0, so that pieces of one shape are equal wherever they lie. */
    private static long inPattern(Length position, Length repeat) {
        return repeat.isZero() ? 0 : position.mod(repeat).nanometres();
    }
}
