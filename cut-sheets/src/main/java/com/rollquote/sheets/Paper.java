package com.rollquote.sheets;

/** What a sheet is printed on. Its content is the same on both, and fits either. */
public enum Paper {
    A4,
    LETTER
}
