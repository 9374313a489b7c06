package com.rollquote.model.reading;

import com.rollquote.model.length.Length;
import com.rollquote.model.request.Price;
import com.rollquote.model.request.RollGoods;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Reads the products that pieces are cut from. */
final class GoodsReader {
    private final LengthReader lengths;
    private final Length resolution;
    private final List<String> fields;
    private final ListingReader listings = new ListingReader(List.of(Price.Basis.values()));

    GoodsReader(LengthReader lengths, Length resolution, boolean maySellSheets) {
        this(lengths, resolution, maySellSheets ? List.of("sheetLength") : List.of());
    }

    /** Takes the fields that a product has in this kind of request, besides those of every roll. */
    GoodsReader(LengthReader lengths, Length resolution, List<String> ownFields) {
        this.lengths = lengths;
        this.resolution = resolution;
        fields = ListingReader.fieldsWith(
                Stream.of(List.of("rollWidth"), ownFields, List.of("saleStep", "maxRollLength"))
                        .flatMap(List::stream)
                        .toArray(String[]::new));
    }

    List<RollGoods> read(Value products) {
        return read(products, (value, goods) -> goods);
    }

    <P> List<P> read(Value products, BiFunction<Value, RollGoods, P> withOwnFields) {
        return products.elements(Limits.PACKED_PRODUCTS).stream()
                .filter(value -> value.isObjectOf(fields))
                .map(value -> withOwnFields.apply(value, goods(value)))
                .toList();
    }

    private RollGoods goods(Value value) {
        boolean isSheet =
                fields.contains("sheetLength") && value.field("sheetLength").isGiven();
        Value longest = value.field(isSheet ? "sheetLength" : "maxRollLength");
        RollGoods goods = new RollGoods(
                listings.read(value),
                lengths.positive(value.field("rollWidth")),
                lengths.positiveOr(value.field("saleStep"), resolution),
                longest.isGiven() ? lengths.positive(longest) : null,
                isSheet);
        Stream.of("saleStep", "maxRollLength")
                .map(value::field)
                .filter(field -> isSheet && field.isGiven())
                .forEach(field -> field.report(field.name()
                        + " is for goods sold by length, but this is a sheet. Leave out one or the other."));
        Value per = value.field("price").field("per");
        if (goods.isSoldWhole() && goods.maxLength() == null && per.isSound()) {
            per.report("per is \"roll\", but this roll has no end. Give maxRollLength, or a price by length or area.");
        }
        return goods;
    }
}
