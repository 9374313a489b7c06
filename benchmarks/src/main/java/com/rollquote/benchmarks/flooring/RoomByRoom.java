package com.rollquote.benchmarks.flooring;

import com.rollquote.model.demand.FloorDemand;
import com.rollquote.model.demand.FloorDemand.Alternative;
import com.rollquote.model.demand.FloorDemand.Flight;
import com.rollquote.model.demand.FloorDemand.RoomChoice;
import com.rollquote.model.demand.RoomLayout;
import com.rollquote.model.geometry.Outline;
import com.rollquote.model.geometry.Rectangle;
import com.rollquote.model.length.Length;
import com.rollquote.model.request.Carpet;
import com.rollquote.model.request.FlooringRequest;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The baseline, as a shop works it out: each room's drops and whole fills come off the roll end to end, in the direction
 * that takes least, and each stair takes a length of its own with its pieces abreast.
 */
final class RoomByRoom {
    private final Carpet carpet;
    private final Length allowance;

    private RoomByRoom(Carpet carpet, Length allowance) {
        this.carpet = carpet;
        this.allowance = allowance;
    }

    /** In square metres, of the product that takes least. */
    static double area(FlooringRequest request, FloorDemand demand) {
        return demand.alternatives().stream()
                .mapToDouble(alternative -> new RoomByRoom(
                                request.products().get(alternative.product()),
                                request.rules().allowance())
                        .area(alternative))
                .min()
                .orElseThrow();
    }

    static double squareMetres(Length length, Length width) {
        return (double) length.nanometres() / 1e9 * ((double) width.nanometres() / 1e9);
    }

    private double area(Alternative alternative) {
        List<RoomChoice> rooms = alternative.rooms();
        Collection<List<RoomChoice>> piles = IntStream.range(0, rooms.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        room -> Objects.requireNonNullElse(rooms.get(room).pile(), -1 - room),
                        Collectors.mapping(rooms::get, Collectors.toList())))
                .values();
        Length length = sum(Stream.concat(
                piles.stream().map(this::lengthOfPile),
                alternative.stairs().stream().map(this::lengthOf)));
        return squareMetres(length, carpet.goods().rollWidth());
    }

    private Length lengthOfPile(List<RoomChoice> pile) {
        return pile.get(0).layouts().stream()
                .map(RoomLayout::rotation)
                .distinct()
                .map(rotation -> sum(pile.stream()
                        .map(room -> room.layouts().stream()
                                .filter(layout -> layout.rotation() == rotation)
                                .map(this::lengthOf)
                                .reduce(Length::min)
                                .orElseThrow())))
                .reduce(Length::min)
                .orElseThrow();
    }

    private Length lengthOf(RoomLayout layout) {
        return endToEnd(Stream.concat(
                        layout.pieces().stream()
                                .map(piece -> piece.cut().bounds().length()),
                        Stream.ofNullable(layout.fill())
                                .map(fill -> fill.covers().length().plus(allowance)))
                .toList());
    }

    private Length lengthOf(Flight flight) {
        Length width = carpet.goods().rollWidth();
        Stream<Length> straight = Stream.ofNullable(flight.straight()).map(band -> {
            long abreast = Math.min(band.maxPieces(), width.floorDiv(band.width()));
            return band.step().times((band.steps() + abreast - 1) / abreast).plus(carpet.repeatLength());
        });
        List<Rectangle> winders = flight.winders().stream().map(Outline::bounds).toList();
        Stream<Length> turns = winders.stream().map(Rectangle::width).reduce(Length::max).stream()
                .map(widest -> {
                    long abreast = width.floorDiv(widest);
                    return winders.stream()
                            .map(Rectangle::length)
                            .reduce(Length.ZERO, Length::max)
                            .times((winders.size() + abreast - 1) / abreast);
                });
        return sum(Stream.concat(straight, turns));
    }

    /** Each piece but the last is rounded up to whole repeats. */
    private Length endToEnd(List<Length> pieces) {
        Length repeat = carpet.repeatLength();
        return sum(pieces.subList(0, pieces.size() - 1).stream()
                        .map(piece -> repeat.isZero() ? piece : repeat.times(piece.ceilDiv(repeat))))
                .plus(pieces.get(pieces.size() - 1));
    }

    private static Length sum(Stream<Length> lengths) {
        return lengths.reduce(Length.ZERO, Length::plus);
    }
}
