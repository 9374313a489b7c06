package com.rollquote.model.reading;

import com.rollquote.model.json.WireNamed;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Unit;
import com.rollquote.model.request.Listing;
import com.rollquote.model.request.Price;
import com.rollquote.model.request.Wallpaper;
import java.util.List;
import java.util.stream.Stream;

/** Reads the products of a wallpaper request. */
final class PaperReader {
    private static final List<String> FIELDS =
            ListingReader.fieldsWith("rollWidth", "rollLength", "match", "repeat", "offset");
    private static final Wallpaper STAND_IN =
            new Wallpaper(new Listing(null, null, null), Length.ZERO, Length.ZERO, Length.ZERO, Length.ZERO);

    private final LengthReader lengths;
    private final ListingReader listings = new ListingReader(List.of(Price.Basis.values()));

    private enum Match implements WireNamed {
        FREE,
        STRAIGHT,
        OFFSET
    }

    PaperReader(LengthReader lengths) {
        this.lengths = lengths;
    }

    /** Whether the roll's sizes were read, whatever is wrong with its price or name. */
    static boolean hasSoundRoll(Value product) {
        return product.json().isObject()
                && Stream.of("rollWidth", "rollLength", "match", "repeat")
                        .map(product::field)
                        .allMatch(Value::isSound);
    }

    Wallpaper read(Value product) {
        if (!product.isObjectOf(FIELDS)) {
            return STAND_IN;
        }
        Listing listing = listings.read(product);
        Length rollWidth = lengths.positive(product.field("rollWidth"));
        Length rollLength = lengths.positive(product.field("rollLength"));
        Match match = product.field("match").oneOfOr(Match.FREE);
        Length repeat = repeat(product, match);
        if (hasSoundRoll(product) && !rollLength.exceeds(repeat)) {
            Unit unit = lengths.unit();
            product.field("repeat")
                    .refuse("repeat is " + unit.describe(repeat) + ", but must be less than the roll's length of "
                            + unit.describe(rollLength) + ".");
        }
        return new Wallpaper(listing, rollWidth, rollLength, repeat, offset(product, match, repeat));
    }

    private Length repeat(Value product, Match match) {
        Value repeat = product.field("repeat");
        if (match != Match.FREE) {
            return repeat.isGiven()
                    ? lengths.positive(repeat)
                    : repeat.refuseAsNot(
                            "the pattern's repeat, which a " + match.wireName() + " match needs", Length.ZERO);
        }
        // Labels of free-match papers may state a repeat, but one without any match is a slip that would quote short.
        if (lengths.zeroOrMoreOr(repeat, Length.ZERO).isPositive()
                && !product.field("match").isGiven()) {
            product.field("match")
                    .refuse("match is missing, though repeat is given. Give straight or offset, or free if the "
                            + "pattern need not match.");
        }
        return Length.ZERO;
    }

    private Length offset(Value product, Match match, Length repeat) {
        Value value = product.field("offset");
        if (match == Match.OFFSET) {
            Length offset = lengths.zeroOrMoreOr(value, repeat.dividedBy(2));
            return repeat.isPositive() ? offset.mod(repeat) : Length.ZERO;
        }
        if (lengths.zeroOrMoreOr(value, Length.ZERO).isPositive()
                && value.isSound()
                && product.field("match").isSound()) {
            value.report("offset is " + value.shown() + ", but a " + match.wireName()
                    + " match has none. Leave it out, or set match to offset.");
        }
        return Length.ZERO;
    }
}
