package com.rollquote.sheets.scene;

/** The kinds of text. */
public enum Type {
    TITLE(24, true, Ink.BLACK),
    HEADING(15, true, Ink.TEAL),
    LEAD(14, true, Ink.BLACK),
    CAPTION(12.5, true, Ink.BLACK),
    WARNING(12, true, Ink.AMBER),
    BODY(12, false, Ink.BLACK),
    NUMBER(12, true, Ink.BLACK),
    SIZE(11, false, Ink.BLACK),
    NOTE(11, false, Ink.GREY);

    private static final double ASCENT = 0.93;
    private static final double DESCENT = 0.24;

    private final double size;
    private final boolean bold;
    private final Ink ink;

    Type(double size, boolean bold, Ink ink) {
        this.size = size;
        this.bold = bold;
        this.ink = ink;
    }

    public double size() {
        return size;
    }

    public boolean isBold() {
        return bold;
    }

    public Ink ink() {
        return ink;
    }

    public Typeface face() {
        return bold ? Typeface.BOLD : Typeface.REGULAR;
    }

    public double ascent() {
        return size * ASCENT;
    }

    public double height() {
        return size * (ASCENT + DESCENT);
    }

    public double widthOf(String text) {
        double ems = 0;
        for (int index = 0; index < text.length(); index = text.offsetByCodePoints(index, 1)) {
            ems += face().widthOf(text.codePointAt(index));
        }
        return ems * size;
    }
}
