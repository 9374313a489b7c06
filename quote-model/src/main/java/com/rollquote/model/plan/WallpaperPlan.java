package com.rollquote.model.plan;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Every strip, in the order of hanging. */
public record WallpaperPlan(List<HungStrip> strips) implements Plan {
    public WallpaperPlan {
        strips = List.copyOf(strips);
    }

    /** How many rolls are cut of each product that is used, by the product's index. */
    public NavigableMap<Integer, Long> rollsByProduct() {
        NavigableMap<Integer, Long> rolls = new TreeMap<>();
        strips.forEach(strip -> rolls.merge(strip.product(), strip.roll() + 1L, Math::max));
        return rolls;
    }
}
