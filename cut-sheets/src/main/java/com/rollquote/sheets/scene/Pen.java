package com.rollquote.sheets.scene;

/** The kinds of line. */
public enum Pen {
    HAIR(Ink.SILVER, 0.6, 0, 0),
    THIN(Ink.GREY, 0.8, 0, 0),

    CUT(Ink.TEAL, 1.1, 0, 0),
    ARROW(Ink.BLACK, 1.1, 0, 0),
    WALL(Ink.BLACK, 1.8, 0, 0),
    OPENING(Ink.AMBER, 1.1, 0, 0),
    SEAM(Ink.AMBER, 1.8, 4.5, 4.5),
    AXIS(Ink.GREY, 1.1, 0.5, 4),
    CARPET(Ink.TEAL, 3, 0, 0);

    private final Ink ink;
    private final double width;
    private final double dash;
    private final double gap;

    Pen(Ink ink, double width, double dash, double gap) {
        this.ink = ink;
        this.width = width;
        this.dash = dash;
        this.gap = gap;
    }

    public Ink ink() {
        return ink;
    }

    public double width() {
        return width;
    }

    public boolean isDashed() {
        return gap > 0;
    }

    public double dash() {
        return dash;
    }

    public double gap() {
        return gap;
    }
}
