package com.rollquote.sheets.job;

import com.rollquote.model.geometry.Outline;
import com.rollquote.model.geometry.Rectangle;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import com.rollquote.model.length.Tape;
import org.jspecify.annotations.Nullable;

/**
 * A piece to cut, or equal strips that follow one another.
 *
 * @param number the same on the roll, in its place and in the cut list
 * @param along all that it takes of the roll's length
 * @param length of each of its {@code count} pieces
 * @param shape its outline on the roll; null for a rectangle
 * @param remark what else its cutter must know, or nothing
 */
public record Cut(
        int number,
        String name,
        Span along,
        Span across,
        int count,
        Length length,
        @Nullable Outline shape,
        String remark) {
    public Outline outline() {
        return shape != null ? shape : new Rectangle(along, across).outline();
    }

    /** What to measure. A strip from a narrow roll has only a length. */
    public String size(Stock stock, Tape tape) {
        if (!stock.isNarrow()) {
            return tape.cut(length, across.length());
        }
        return (count == 1 ? "" : Words.number(count) + " of ") + tape.cut(length);
    }
}
