package com.rollquote.sheets.scene;

/**
 * One line of text.
 *
 * @param corner the top left of its bounds
 * @param isTurned whether it reads upwards
 */
public record Text(String words, Type type, Spot corner, boolean isTurned) implements Mark {
    public static Text at(double left, double top, String words, Type type) {
        return new Text(words, type, new Spot(left, top), false);
    }

    public static Text endingAt(double right, double top, String words, Type type) {
        return at(right - type.widthOf(words), top, words, type);
    }

    public static Text around(Spot middle, String words, Type type) {
        return at(middle.x() - type.widthOf(words) / 2, middle.y() - type.height() / 2, words, type);
    }

    public static Text turnedAround(Spot middle, String words, Type type) {
        return new Text(words, type, middle.movedBy(-type.height() / 2, -type.widthOf(words) / 2), true);
    }

    public double length() {
        return type.widthOf(words);
    }

    /** Where its baseline begins. */
    public Spot origin() {
        return isTurned ? corner.movedBy(type.ascent(), length()) : corner.movedBy(0, type.ascent());
    }

    @Override
    public Text movedBy(double right, double down) {
        return new Text(words, type, corner.movedBy(right, down), isTurned);
    }

    @Override
    public Box bounds() {
        Spot far = isTurned ? corner.movedBy(type.height(), length()) : corner.movedBy(length(), type.height());
        return new Box(corner.x(), corner.y(), far.x(), far.y());
    }
}
