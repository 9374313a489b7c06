package com.rollquote.sheets.job;

import com.rollquote.model.geometry.Outline;
import com.rollquote.model.geometry.Rectangle;
import com.rollquote.model.geometry.Rotation;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Tape;
import com.rollquote.model.request.RollGoods;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/** Numbers the pieces on broad rolls in the order in which they come off. */
final class BroadRolls {
    static final String GUIDANCE =
            "Rolls are drawn face up: if you mark out on the back, mirror the shapes. A piece's start is measured"
                    + " along from the roll's beginning, and across from the edge that is drawn at the bottom.";

    private final RollGoods goods;
    private final Stock stock;
    private final Tape tape;
    private final Map<Integer, List<Cut>> cutsByRoll = new TreeMap<>();
    private int count;

    BroadRolls(RollGoods goods, Stock stock, Tape tape) {
        this.goods = goods;
        this.stock = stock;
        this.tape = tape;
    }

    /** The order in which to {@link #add} pieces. */
    static <T> List<T> inOrder(List<T> pieces, ToIntFunction<T> roll, Function<T, Outline> outline) {
        return pieces.stream()
                .sorted(Comparator.comparingInt(roll)
                        .thenComparing(
                                piece -> outline.apply(piece).bounds().x().from())
                        .thenComparing(
                                piece -> outline.apply(piece).bounds().y().from()))
                .toList();
    }

    Cut add(int roll, Outline outline, String name, String remark) {
        Rectangle bounds = outline.bounds();
        boolean isShaped = outline.area().compareTo(bounds.outline().area()) != 0;
        count++;
        Cut cut = new Cut(
                count,
                name,
                bounds.x(),
                bounds.y(),
                1,
                bounds.length(),
                isShaped ? outline : null,
                Words.sentences(remark, isShaped ? corners(outline.laidAt(Rotation.NONE)) : ""));
        cutsByRoll.computeIfAbsent(roll, first -> new ArrayList<>()).add(cut);
        return cut;
    }

    List<Roll> rolls() {
        return cutsByRoll.entrySet().stream()
                .map(roll ->
                        new Roll(stock, roll.getKey() + 1L, 1, bought(roll.getValue()), Length.ZERO, roll.getValue()))
                .toList();
    }

    private Length bought(List<Cut> cuts) {
        if (goods.isSoldWhole()) {
            return Objects.requireNonNull(goods.maxLength());
        }
        Length used = cuts.stream().map(cut -> cut.along().to()).reduce(Length.ZERO, Length::max);
        return goods.saleStep().times(used.ceilDiv(goods.saleStep()));
    }

    private String corners(Outline outline) {
        return outline.corners().stream()
                .map(corner -> "(" + tape.cut(corner.x()) + ", " + tape.cut(corner.y()) + ")")
                .collect(Collectors.joining(" ", "Shaped. Corners, along and across from its start: ", "."));
    }
}
