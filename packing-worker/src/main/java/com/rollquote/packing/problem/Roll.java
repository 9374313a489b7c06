package com.rollquote.packing.problem;

/**
 * What is cut from.
 *
 * @param maxLength no piece reaches past it; a longer plan goes on on another roll, unless this is a sheet
 * @param isSheet whether there is only one, so that any plan that fits will do
 */
public record Roll(long width, long maxLength, boolean isSheet) {
    /** Longer than any plan, yet safe to add to. */
    public static final long ENDLESS = Long.MAX_VALUE / 4;

    /** Where a plan must go on to another roll. Plans for a sheet never do: they are just too long until one fits. */
    public long breakLength() {
        return isSheet ? ENDLESS : maxLength;
    }

    public static Roll endless(long width) {
        return new Roll(width, ENDLESS, false);
    }
}
