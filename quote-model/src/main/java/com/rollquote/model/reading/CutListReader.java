package com.rollquote.model.reading;

import com.rollquote.model.length.Length;
import com.rollquote.model.length.Unit;
import com.rollquote.model.request.CutListRequest;
import com.rollquote.model.request.PlainRoll;
import com.rollquote.model.request.Price;
import com.rollquote.model.request.Terms;
import java.util.List;
import java.util.Locale;

/** Reads a {@code strips} request. */
final class CutListReader implements KindReader {
    private static final List<String> ROLL_FIELDS = ListingReader.fieldsWith("rollLength", "kerf");
    private static final List<String> LINE_FIELDS = List.of("length", "quantity", "name");

    private final LengthReader lengths;
    /** These rolls have no width, and so no price by area. */
    private final ListingReader listings =
            new ListingReader(List.of(Price.Basis.ROLL, Price.Basis.M, Price.Basis.YD, Price.Basis.FT));

    CutListReader(LengthReader lengths) {
        this.lengths = lengths;
    }

    @Override
    public List<String> fields() {
        return List.of("strips");
    }

    @Override
    public CutListRequest read(Value root, Terms terms) {
        List<Value> productValues = root.field("products").elements(Limits.PRODUCTS);
        List<PlainRoll> products = productValues.stream()
                .filter(value -> value.isObjectOf(ROLL_FIELDS))
                .map(this::roll)
                .toList();
        boolean areRollsKnown = products.size() == productValues.size()
                && productValues.stream()
                        .allMatch(value -> value.field("rollLength").isSound());
        Length longestRoll = products.stream()
                .map(PlainRoll::rollLength)
                .reduce(Length::max)
                .filter(longest -> areRollsKnown)
                .orElse(Limits.LONGEST);

        Value list = root.field("strips");
        List<CutListRequest.Line> lines = list.elements(Limits.CUT_LIST_LINES).stream()
                .filter(value -> value.isObjectOf(LINE_FIELDS))
                .map(value -> line(value, longestRoll))
                .toList();
        long strips = lines.stream().mapToLong(CutListRequest.Line::quantity).sum();
        if (strips > Limits.CUT_LIST_STRIPS) {
            list.report(String.format(
                    Locale.ROOT, "The list has %,d strips, but the limit is %,d.", strips, Limits.CUT_LIST_STRIPS));
        }
        return new CutListRequest(terms, products, lines);
    }

    private PlainRoll roll(Value value) {
        return new PlainRoll(
                listings.read(value),
                lengths.positive(value.field("rollLength")),
                lengths.zeroOrMoreOr(value.field("kerf"), Length.ZERO));
    }

    private CutListRequest.Line line(Value value, Length longestRoll) {
        Value lengthValue = value.field("length");
        Length length = lengths.positive(lengthValue);
        if (lengthValue.isSound() && length.exceeds(longestRoll)) {
            Unit unit = lengths.unit();
            lengthValue.report("length is " + unit.describe(length) + ", but may be at most that of the longest roll, "
                    + unit.describe(longestRoll) + ".");
        }
        return new CutListRequest.Line(length, value.field("quantity").wholeNumberOr(1, 1, Limits.CUT_LIST_STRIPS));
    }
}
