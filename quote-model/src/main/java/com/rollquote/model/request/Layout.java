package com.rollquote.model.request;

import com.rollquote.model.json.WireNamed;

/** Where the columns of wallpaper stand on a wall that is not a whole number of them wide. */
public enum Layout implements WireNamed {
    FROM_LEFT,
    CENTRED,
    /** Slid to wherever saves rolls. */
    CHEAPEST
}
