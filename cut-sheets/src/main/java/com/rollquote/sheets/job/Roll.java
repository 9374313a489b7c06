package com.rollquote.sheets.job;

import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import com.rollquote.model.length.Tape;
import java.util.List;

/**
 * A roll, or several that are cut alike.
 *
 * @param first its number among the rolls of its stock, from 1
 * @param length what is bought of each
 * @param begin where it begins, in the measure of its cuts: not zero if they are measured from a pattern mark
 * @param cuts in order along it
 */
public record Roll(Stock stock, long first, long count, Length length, Length begin, List<Cut> cuts) {
    public long last() {
        return first + count - 1;
    }

    public Span along() {
        return Span.starting(begin, length);
    }

    /** As in {@code Roll 3} and {@code Rolls 3–7 (5 alike)}. */
    public String label() {
        String noun = stock.form() == Stock.Form.SHEET ? "Sheet" : "Roll";
        return count == 1
                ? noun + " " + first
                : "Rolls " + first + "–" + last() + " (" + Words.number(count) + " alike)";
    }

    /** Its label, size and product. */
    public String title(Tape tape) {
        return Words.joined(
                label(), stock.width().isZero() ? tape.cut(length) : tape.cut(length, stock.width()), stock.name());
    }

    /** Whether the other is cut at the same places, be it for other walls. */
    public boolean isCutLike(Roll other) {
        return stock.equals(other.stock)
                && cuts.stream()
                        .map(Cut::along)
                        .toList()
                        .equals(other.cuts.stream().map(Cut::along).toList());
    }
}
