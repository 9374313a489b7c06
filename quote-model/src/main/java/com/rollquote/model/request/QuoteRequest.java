package com.rollquote.model.request;

import java.util.List;

/** A request that can be quoted, with its defaults filled in. */
public sealed interface QuoteRequest permits WallpaperRequest, CutListRequest, RollRequest {
    Kind kind();

    Terms terms();

    List<? extends Product> products();

    /** Whether alternatives can be ranked by price; if not, they are ranked by material. */
    default boolean isFullyPriced() {
        return products().stream().allMatch(product -> product.listing().price() != null);
    }
}
