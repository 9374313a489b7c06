package com.rollquote.packing.flooring.problem;

import com.rollquote.packing.problem.Box;
import com.rollquote.packing.problem.Roll;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;

/** The coarsest grid on which a house is exact. Some best plan lies on it, so one step less is the next better plan. */
public record Grid(long along, long across) {
    public static Grid of(House house) {
        List<Way> ways =
                house.kits().stream().flatMap(kit -> kit.ways().stream()).toList();
        return new Grid(
                gcd(house.repeatLength(), ways.stream().flatMapToLong(Grid::measuresAlong)),
                gcd(house.repeatWidth(), ways.stream().flatMapToLong(Grid::measuresAcross)));
    }

    public House down(House house) {
        Roll roll = house.roll();
        long maxLength = roll.maxLength() == Roll.ENDLESS ? Roll.ENDLESS : roll.maxLength() / along;
        return new House(
                new Roll(roll.width() / across, maxLength, false),
                house.repeatLength() / along,
                house.repeatWidth() / across,
                house.kits().stream()
                        .map(kit -> new Kit(
                                kit.pile(), kit.ways().stream().map(this::down).toList()))
                        .toList());
    }

    public Cut up(Cut cut) {
        return new Cut(
                cut.kit(),
                cut.way(),
                cut.patch(),
                cut.from() * along,
                cut.to() * along,
                cut.roll(),
                cut.x() * along,
                cut.y() * across);
    }

    private Way down(Way way) {
        Splice splice = way.splice();
        return new Way(
                way.turn(),
                way.seams(),
                way.patches().stream()
                        .map(patch -> new Patch(
                                patch.shape().inStepsOf(along, across), patch.x() / along, patch.y() / across))
                        .toList(),
                splice == null ? null : down(splice));
    }

    /** Doorways widen to the grid, which bars no cut that they did not bar before. */
    private Splice down(Splice splice) {
        return new Splice(
                splice.x() / along,
                splice.y() / across,
                splice.length() / along,
                splice.width() / across,
                splice.step() / along,
                splice.extra() / along,
                -Math.floorDiv(-splice.shortest(), along),
                splice.maxParts(),
                splice.doorways().stream()
                        .map(door -> new Splice.Doorway(
                                Math.floorDiv(door.from(), along), -Math.floorDiv(-door.to(), along)))
                        .toList(),
                splice.isSeamed());
    }

    private static LongStream measuresAlong(Way way) {
        Splice splice = way.splice();
        return LongStream.concat(
                measures(way, Patch::x, box -> LongStream.of(box.x0(), box.x1())),
                splice == null ? LongStream.empty() : LongStream.of(splice.step(), splice.extra()));
    }

    private static LongStream measuresAcross(Way way) {
        return measures(way, Patch::y, box -> LongStream.of(box.y0(), box.y1()));
    }

    private static LongStream measures(Way way, ToLongFunction<Patch> start, Function<Box, LongStream> edges) {
        return way.wholePieces().stream()
                .flatMapToLong(piece -> LongStream.concat(
                        LongStream.of(start.applyAsLong(piece)),
                        piece.shape().boxes().stream().flatMapToLong(edges)));
    }

    private static long gcd(long first, LongStream others) {
        return others.distinct()
                .mapToObj(BigInteger::valueOf)
                .reduce(BigInteger.valueOf(first), BigInteger::gcd)
                .longValueExact();
    }
}
