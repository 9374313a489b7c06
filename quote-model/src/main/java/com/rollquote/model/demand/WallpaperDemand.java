package com.rollquote.model.demand;

import com.rollquote.model.request.Kind;
import java.util.List;

/**
 * The strips of a wallpaper request.
 *
 * @param assumptions sentences for the customer
 */
public record WallpaperDemand(List<Hanging> hangings, List<String> assumptions, List<WhatIf> whatIfs)
        implements Demand {
    public WallpaperDemand {
        hangings = List.copyOf(hangings);
        assumptions = List.copyOf(assumptions);
        whatIfs = List.copyOf(whatIfs);
    }

    @Override
    public Worker worker() {
        return Worker.of(Kind.WALLPAPER);
    }
}
