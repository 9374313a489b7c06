package com.rollquote.model.request;

/** Something that the shop sells off a roll. */
public sealed interface Product permits Wallpaper, PlainRoll, RollGoods, Carpet, CoveringProduct {
    Listing listing();
}
