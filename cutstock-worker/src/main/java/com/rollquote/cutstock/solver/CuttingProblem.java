package com.rollquote.cutstock.solver;

import java.util.List;

/** Strips to cut from the fewest rolls. Each item fits on a roll by itself; two items may be alike. */
public record CuttingProblem(Stock stock, List<Item> items) {
    public CuttingProblem {
        items = List.copyOf(items);
    }
}
