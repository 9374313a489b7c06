package com.rollquote.model.request;

import com.rollquote.model.json.WireNamed;

/** What a strip of wallpaper does at a corner. */
public enum Corners implements WireNamed {
    /** Each wall starts a new strip. */
    CUT,
    /** Strips fold round corners between walls of one product. */
    WRAP
}
