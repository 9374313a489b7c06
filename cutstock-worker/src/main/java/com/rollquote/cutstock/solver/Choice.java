package com.rollquote.cutstock.solver;

import java.util.List;

/** Alternatives of which exactly one is cut, such as the column layouts of a wall. */
public record Choice(List<Option> options) {
    public Choice {
        options = List.copyOf(options);
        if (options.isEmpty()) {
            throw new IllegalArgumentException("A choice needs at least one option");
        }
    }
}
