package com.rollquote.model.request;

import org.jspecify.annotations.Nullable;

/** How the shop names and prices a product. */
public record Listing(
        @Nullable String id,
        @Nullable String name,
        @Nullable Price price) {
    /** What to call the product at this index in a sentence. */
    public String label(int index) {
        String given = name != null ? name : id;
        return given != null ? '"' + given + '"' : "product " + (index + 1);
    }
}
