package com.rollquote.model.result;

import com.rollquote.model.length.Length;
import com.rollquote.model.length.Unit;
import com.rollquote.model.request.Listing;
import com.rollquote.model.request.Price;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What to put in the basket of one product.
 *
 * @param unit {@code roll}, or the request's unit of length
 * @param saleSteps the quantity as a whole number, for a basket that takes no decimals
 */
public record OrderLine(
        int product,
        @Nullable String productId,
        BigDecimal quantity,
        String unit,
        long saleSteps,
        @Nullable Money price) {

    static OrderLine ofRolls(int product, Listing listing, Goods goods) {
        return new OrderLine(
                product,
                listing.id(),
                BigDecimal.valueOf(goods.rolls()),
                "roll",
                goods.rolls(),
                priceOf(goods, listing));
    }

    static OrderLine ofLength(int product, Listing listing, Goods goods, Length saleStep, Unit unit) {
        Length length = new Length(goods.nanometres().longValueExact());
        return new OrderLine(
                product,
                listing.id(),
                unit.measure(length),
                unit.wireName(),
                length.floorDiv(saleStep),
                priceOf(goods, listing));
    }

    private static @Nullable Money priceOf(Goods goods, Listing listing) {
        Price price = listing.price();
        return price == null ? null : goods.costAt(price);
    }
}
