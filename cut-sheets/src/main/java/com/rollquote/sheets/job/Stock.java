package com.rollquote.sheets.job;

import com.rollquote.model.length.Length;

/**
 * The goods on a roll.
 *
 * @param name empty if it is the only product and has none
 * @param width zero for a cut list, which knows of none
 * @param repeat the distance between pattern marks; zero if there are none
 * @param selvedge what cannot be laid at each edge
 */
public record Stock(Form form, String name, Length width, Length repeat, Length selvedge, boolean hasPile) {
    /** How it is sold and cut. */
    public enum Form {
        /** A roll that is only ever cut straight across. */
        NARROW,
        /** A roll on which pieces lie side by side. */
        BROAD,
        SHEET
    }

    static Stock narrow(String name, Length width, Length repeat) {
        return new Stock(Form.NARROW, name, width, repeat, Length.ZERO, false);
    }

    public boolean isNarrow() {
        return form == Form.NARROW;
    }
}
