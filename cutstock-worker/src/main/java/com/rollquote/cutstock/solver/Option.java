package com.rollquote.cutstock.solver;

import java.util.List;

/** One way to meet a {@link Choice}. It may need no strips at all. */
public record Option(List<Item> items) {
    public Option {
        items = List.copyOf(items);
    }
}
