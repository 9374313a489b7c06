package com.rollquote.model.request;

import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/**
 * A wall whose top runs straight from its left height to its right height.
 *
 * @param product an index into the request's products
 */
public record Wall(Length width, Length heightLeft, Length heightRight, int product, List<Opening> openings) {
    public Wall {
        openings = List.copyOf(openings);
    }

    public boolean isSloped() {
        return !heightLeft.equals(heightRight);
    }

    public Length greatestHeight() {
        return Length.max(heightLeft, heightRight);
    }

    /** The height at a distance from the left edge, rounded up so that a strip is never short. */
    public Length heightAt(Length distance) {
        if (!isSloped()) {
            return heightLeft;
        }
        BigDecimal rise = heightRight
                .minus(heightLeft)
                .toDecimal()
                .multiply(distance.toDecimal())
                .divide(width.toDecimal(), 0, RoundingMode.CEILING);
        return heightLeft.plus(new Length(rise.longValueExact()));
    }

    public Length highestOver(Span across) {
        return Length.max(heightAt(across.from()), heightAt(across.to()));
    }

    public List<Opening.Measured> measuredOpenings() {
        return openingsOf(Opening.Measured.class);
    }

    public List<Opening.Unplaced> unplacedOpenings() {
        return openingsOf(Opening.Unplaced.class);
    }

    private <T extends Opening> List<T> openingsOf(Class<T> sort) {
        return openings.stream().filter(sort::isInstance).map(sort::cast).toList();
    }
}
