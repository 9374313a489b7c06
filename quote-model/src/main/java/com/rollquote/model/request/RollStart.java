package com.rollquote.model.request;

import com.rollquote.model.json.WireNamed;

/** Where in its pattern a roll of wallpaper begins. */
public enum RollStart implements WireNamed {
    /** Anywhere, and the plan must hold all the same. */
    UNKNOWN,
    /** At a pattern mark. */
    ALIGNED
}
