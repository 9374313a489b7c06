package com.rollquote.model.request;

import com.rollquote.model.geometry.Outline;
import com.rollquote.model.length.Length;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * One room, to be covered with few pieces and little waste from one of the products.
 *
 * @param guillotineOnly whether every piece must be a rectangle, parted by cuts from edge to edge
 */
public record CoveringRequest(
        Terms terms, List<CoveringProduct> products, Outline room, int maxPieces, boolean guillotineOnly)
        implements RollRequest {
    /** The limit of {@code maxPieces}. */
    public static final int MOST_PIECES = 40;

    /** What every placement gives as its source. */
    public static final String SOURCE = "room";

    public CoveringRequest {
        products = List.copyOf(products);
    }

    @Override
    public Kind kind() {
        return Kind.COVERING;
    }

    @Override
    public RollGoods goods(int product) {
        return products.get(product).goods();
    }

    /** The products that are not plainly too small for {@code maxPieces}. */
    public List<Integer> servingProducts() {
        return IntStream.range(0, products.size())
                .filter(product -> leastPieces(product).compareTo(BigDecimal.valueOf(maxPieces)) <= 0)
                .boxed()
                .toList();
    }

    /** A count of pieces that no covering stays below: none is wider than the roll, or longer than it or the room. */
    public BigDecimal leastPieces(int product) {
        RollGoods goods = goods(product);
        Length side = Length.max(room.bounds().length(), room.bounds().width());
        Length longest = Length.min(side, Objects.requireNonNullElse(goods.maxLength(), side));
        return room.area().divide(goods.rollWidth().toDecimal().multiply(longest.toDecimal()), 0, RoundingMode.CEILING);
    }
}
