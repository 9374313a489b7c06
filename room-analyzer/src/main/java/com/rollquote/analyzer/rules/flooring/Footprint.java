package com.rollquote.analyzer.rules.flooring;

import com.rollquote.model.geometry.Point;
import com.rollquote.model.geometry.Rectangle;
import com.rollquote.model.geometry.Region;
import com.rollquote.model.geometry.Rotation;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a layout asks of the roll, by which layouts are compared. */
final class Footprint {
    /** A cut, moved so that its bounds start at the origin. */
    private record Cut(Region shape, Rectangle bounds, BigDecimal area) {
        static Cut of(Piece piece) {
            Rectangle bounds = piece.cut().bounds();
            BigDecimal area = BigDecimal.ZERO;
            for (Rectangle box : piece.cut().rectangles()) {
                area = area.add(box.length().toDecimal().multiply(box.width().toDecimal()));
            }
            return new Cut(piece.cut().movedBy(bounds.lowCorner().turnedBy(Rotation.HALF)), bounds, area);
        }

        /** Tries it in each corner of the other. */
        boolean fitsIn(Cut other) {
            Length spareX = other.bounds.length().minus(bounds.length());
            Length spareY = other.bounds.width().minus(bounds.width());
            if (Length.ZERO.exceeds(Length.min(spareX, spareY)) || area.compareTo(other.area) > 0) {
                return false;
            }
            return Stream.of(Length.ZERO, spareX)
                    .flatMap(x -> Stream.of(new Point(x, Length.ZERO), new Point(x, spareY)))
                    .distinct()
                    .anyMatch(shift -> other.shape.contains(shape.movedBy(shift)));
        }
    }

    private final Offer offer;
    private final Roll roll;
    /** The largest first, but a fill that may be pieced last. */
    private final List<Cut> cuts;

    private final BigDecimal area;

    Footprint(Offer offer, Roll roll) {
        this.offer = offer;
        this.roll = roll;
        cuts = new ArrayList<>(offer.allPieces().stream().map(Cut::of).toList());
        cuts.subList(0, offer.pieces().size())
                .sort(Comparator.comparing(Cut::area)
                        .reversed()
                        .thenComparing(cut -> cut.bounds().y().from())
                        .thenComparing(cut -> cut.bounds().x().from()));
        area = cuts.stream().map(Cut::area).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    Offer offer() {
        return offer;
    }

    BigDecimal area() {
        return area;
    }

    /** Whether this layout can take the other's place in any plan, with no more seams. */
    boolean standsInFor(Footprint other) {
        if (cuts.size() != other.cuts.size()
                || offer.seams().size() > other.offer.seams().size()
                || !isPiecedAsFreelyAs(other)) {
            return false;
        }
        return IntStream.range(0, cuts.size())
                .allMatch(index -> roll.isPatterned()
                        ? cuts.get(index).shape().equals(other.cuts.get(index).shape())
                                && placeInPattern(index).equals(other.placeInPattern(index))
                        : cuts.get(index).fitsIn(other.cuts.get(index)));
    }

    private boolean isPiecedAsFreelyAs(Footprint other) {
        Offer.Pieced own = offer.fill();
        Offer.Pieced others = other.offer.fill();
        if (own == null || others == null) {
            return others == null;
        }
        Span x = own.piece().covers().bounds().x();
        Span othersX = others.piece().covers().bounds().x();
        Length shift = othersX.from().minus(x.from());
        return own.maxParts() >= others.maxParts()
                && x.shiftedBy(shift).equals(othersX)
                && own.barred().stream()
                        .allMatch(bar ->
                                others.barred().stream().anyMatch(wider -> wider.contains(bar.shiftedBy(shift))));
    }

    private Point placeInPattern(int cut) {
        Point place =
                cuts.get(cut).bounds().lowCorner().minus(cuts.get(0).bounds().lowCorner());
        return new Point(
                within(place.x(), roll.carpet().repeatLength()),
                within(place.y(), roll.carpet().repeatWidth()));
    }

    private static Length within(Length distance, Length repeat) {
        return repeat.isZero() ? Length.ZERO : distance.mod(repeat);
    }
}
