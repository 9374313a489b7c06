package com.rollquote.gateway.cutlists;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A list as it was read.
 *
 * @param notes what was assumed, and which rows were left out and why
 */
record CutList(
        List<Item> items,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> notes) {
    /** The name is empty where the list gives none. */
    record Item(
            @JsonIgnore long row,
            String name,
            BigDecimal length,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            BigDecimal width,

            int quantity) {}
}
