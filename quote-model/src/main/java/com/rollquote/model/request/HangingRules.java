package com.rollquote.model.request;

import com.rollquote.model.length.Length;

/**
 * How the paper is to be hung.
 *
 * @param trim added to every strip, half at each end
 */
public record HangingRules(Length trim, Corners corners, RollStart rollStart, Layout layout) {}
