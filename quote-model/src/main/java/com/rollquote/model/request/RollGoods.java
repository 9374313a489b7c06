package com.rollquote.model.request;

import com.rollquote.model.geometry.Rectangle;
import com.rollquote.model.length.Length;
import org.jspecify.annotations.Nullable;

/**
 * Goods that pieces are cut from: carpet, sheet vinyl, wrapping paper.
 *
 * @param saleStep what each roll's length is rounded up to
 * @param maxLength that of the longest roll, or of the sheet; null if a roll may be of any length
 * @param isSheet whether there is one sheet of that length, and no more
 */
public record RollGoods(
        Listing listing,
        Length rollWidth,
        Length saleStep,
        @Nullable Length maxLength,
        boolean isSheet) implements Product {

    public boolean holds(Length length, Length width) {
        return !width.exceeds(rollWidth) && (maxLength == null || !length.exceeds(maxLength));
    }

    public boolean holds(Turn turn) {
        Rectangle bounds = turn.outline().bounds();
        return holds(bounds.length(), bounds.width());
    }

    /** Whether whole rolls are bought, however little of them is used. */
    public boolean isSoldWhole() {
        return isSheet || (listing.price() != null && listing.price().per() == Price.Basis.ROLL);
    }
}
