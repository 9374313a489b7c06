package com.rollquote.model.request;

import com.rollquote.model.length.Length;

/**
 * A roll that a cut list is cut from, sold whole.
 *
 * @param kerf what is lost between two cuts
 */
public record PlainRoll(Listing listing, Length rollLength, Length kerf) implements Product {}
