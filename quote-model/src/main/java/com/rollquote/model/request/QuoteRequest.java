package com.rollquote.model.request;

import java.util.List;

/** A request that can be quoted, with its defaults filled in. */
public sealed interface QuoteRequest permits WallpaperRequest {
    Kind kind();

    Terms terms();

    List<? extends Product> products();
}
