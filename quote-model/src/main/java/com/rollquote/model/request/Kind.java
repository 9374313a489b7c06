package com.rollquote.model.request;

import com.rollquote.model.json.WireNamed;

/** The kinds of quote. */
public enum Kind implements WireNamed {
    WALLPAPER,
    STRIPS,
    PIECES,
    WRAPPING,
    FLOORING,
    COVERING
}
