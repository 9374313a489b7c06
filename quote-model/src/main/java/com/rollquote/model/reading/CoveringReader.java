package com.rollquote.model.reading;

import com.rollquote.model.geometry.Outline;
import com.rollquote.model.request.CoveringProduct;
import com.rollquote.model.request.CoveringRequest;
import com.rollquote.model.request.Terms;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a {@code covering} request. */
final class CoveringReader implements KindReader {
    private static final List<String> ROOM_FIELDS = List.of("outline", "length", "width", "name");
    private static final int DEFAULT_MAX_PIECES = 12;

    private final LengthReader lengths;

    CoveringReader(LengthReader lengths) {
        this.lengths = lengths;
    }

    @Override
    public List<String> fields() {
        return List.of("room", "maxPieces", "guillotineOnly");
    }

    @Override
    public CoveringRequest read(Value root, Terms terms) {
        List<CoveringProduct> products = new GoodsReader(lengths, terms.resolution(), List.of("directional"))
                .read(
                        root.field("products"),
                        (value, goods) -> new CoveringProduct(
                                goods, value.field("directional").flag()));
        Value room = root.field("room");
        Value maxPieces = root.field("maxPieces");
        CoveringRequest request = new CoveringRequest(
                terms,
                products,
                room.isObjectOf(ROOM_FIELDS)
                        ? new OutlineReader(lengths).read(room)
                        : Outline.rectangle(Limits.SHORTEST, Limits.SHORTEST),
                maxPieces.wholeNumberOr(DEFAULT_MAX_PIECES, 1, CoveringRequest.MOST_PIECES),
                root.field("guillotineOnly").flag());
        if (Stream.of(root.field("products"), room, maxPieces).allMatch(Value::isSound)
                && request.servingProducts().isEmpty()) {
            refuseCount(request, maxPieces);
        }
        return request;
    }

    private static void refuseCount(CoveringRequest request, Value maxPieces) {
        IntStream.range(0, request.products().size())
                .mapToObj(request::leastPieces)
                .min(Comparator.naturalOrder())
                .ifPresent(least -> maxPieces.refuse("maxPieces is " + request.maxPieces()
                        + ", but the room takes at least " + least.toPlainString() + " pieces. "
                        + (least.compareTo(BigDecimal.valueOf(CoveringRequest.MOST_PIECES)) > 0
                                ? "The limit is " + CoveringRequest.MOST_PIECES + ", so quote the room in parts"
                                : "Allow more")
                        + ", or offer a larger roll."));
    }
}
