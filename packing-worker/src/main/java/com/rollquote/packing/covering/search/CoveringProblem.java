package com.rollquote.packing.covering.search;

import com.rollquote.model.geometry.Outline;
import com.rollquote.model.geometry.Rotation;
import com.rollquote.model.length.Length;
import com.rollquote.model.request.CoveringRequest;
import com.rollquote.model.request.RollGoods;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A floor and the roll to cover it from.
 *
 * @param resolution the step of the cuts that the search chooses
 */
public record CoveringProblem(
        Outline room, RollGoods goods, boolean directional, boolean guillotineOnly, Length resolution) {
    public static CoveringProblem of(CoveringRequest request, int product) {
        return new CoveringProblem(
                request.room(),
                request.goods(product),
                request.products().get(product).directional(),
                request.guillotineOnly(),
                request.terms().resolution());
    }

    /**
     * The floor's area over the roll's width. Every cut lies at a sum or difference of the measures given, so the bound
     * rounds up to their common divisor: the resolution if they are all on its grid, and otherwise something finer.
     */
    public Length lowerBound() {
        Stream<Length> walls = room.edges().stream().map(edge -> edge.length().plus(edge.width()));
        BigInteger step = Stream.concat(walls, Stream.of(resolution, goods.rollWidth(), goods.maxLength()))
                .filter(Objects::nonNull)
                .map(length -> BigInteger.valueOf(length.nanometres()))
                .reduce(BigInteger.ZERO, BigInteger::gcd);
        BigDecimal areaOfStep = goods.rollWidth().toDecimal().multiply(new BigDecimal(step));
        return new Length(step.longValueExact())
                .times(room.area().divide(areaOfStep, 0, RoundingMode.CEILING).longValueExact());
    }

    /** The sets of rotations that one covering may mix. */
    List<List<Rotation>> ways() {
        return directional
                ? List.of(List.of(Rotation.NONE), List.of(Rotation.QUARTER))
                : List.of(List.of(Rotation.values()));
    }

    /** Whether pieces can be cut where they lie. If they cannot, no further piece mends it. */
    boolean allows(List<Lay> lays) {
        Length longest = goods.maxLength();
        return (longest == null
                        || Batch.of(lays).stream()
                                .noneMatch(batch -> batch.length().exceeds(longest)))
                && (!guillotineOnly
                        || Guillotine.parts(
                                lays.stream().map(lay -> lay.cut().bounds()).toList()));
    }

    Length roundedUp(Length length) {
        return resolution.times(length.ceilDiv(resolution));
    }
}
