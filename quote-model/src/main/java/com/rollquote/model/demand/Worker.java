package com.rollquote.model.demand;

import com.rollquote.model.request.Kind;

/** The services that solve. */
public enum Worker {
    CUTSTOCK,
    PACKING;

    public static Worker of(Kind kind) {
        return switch (kind) {
            case WALLPAPER, STRIPS -> CUTSTOCK;
            case PIECES, WRAPPING, FLOORING, COVERING -> PACKING;
        };
    }
}
