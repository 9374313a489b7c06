package com.rollquote.sheets.scene;

/** The colours. None carries a meaning alone, so a sheet reads in black and white. */
public enum Ink {
    BLACK(0x1f2a2e),
    GREY(0x55636a),
    SILVER(0xa3aeb2),
    WHITE(0xffffff),
    TEAL(0x0f6b66),
    PALE_TEAL(0xdcefec),
    AMBER(0xb45309),
    SAND(0xf6ead7);

    private final int rgb;

    Ink(int rgb) {
        this.rgb = rgb;
    }

    public int rgb() {
        return rgb;
    }
}
