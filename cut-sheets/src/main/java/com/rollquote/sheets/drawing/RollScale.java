package com.rollquote.sheets.drawing;

import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import com.rollquote.model.length.Unit;
import com.rollquote.sheets.job.Roll;
import com.rollquote.sheets.job.Stock;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;

/**
 * The scale of a stock's rolls: as large as a typical cut needs for its label, and then a roll may take several rows.
 *
 * @param along in pixels a nanometre
 * @param height of the roll's width, in pixels
 * @param reach how much of a roll one row shows
 */
record RollScale(double along, double height, Length reach, Unit unit) {
    private static final double NARROW_HEIGHT = 36;
    private static final double GOOD_HEIGHT = 240;
    private static final double LEAST_HEIGHT = 46;
    private static final double MOST_HEIGHT = 300;
    private static final double LEAST_LENGTH = 40;
    private static final double STRIP_LABEL = 44;
    private static final double PIECE_LABEL = 72;
    private static final int MOST_SAMPLES = 5_000;

    static RollScale of(List<Roll> rolls, double width, Unit unit) {
        Stock stock = rolls.get(0).stock();
        Length longest = rolls.stream().map(Roll::length).reduce(Length.ZERO, Length::max);
        List<Length> lengths = rolls.stream()
                .flatMap(roll -> roll.cuts().stream())
                .limit(MOST_SAMPLES)
                .map(cut -> cut.along().length())
                .sorted()
                .toList();
        Length typical = lengths.get(lengths.size() / 2);
        double whole = View.scale(width, longest);
        if (stock.isNarrow()) {
            double along = whole * Math.max(1, Math.ceil(View.scale(STRIP_LABEL, typical) / whole - 0.25));
            return new RollScale(along, NARROW_HEIGHT, View.length(width, along), unit);
        }
        double roomy = Math.min(
                View.scale(Math.min(GOOD_HEIGHT, width * 0.36), stock.width()), View.scale(width * 0.8, typical));
        double wanted =
                Math.max(roomy, Math.max(View.scale(LEAST_HEIGHT, stock.width()), View.scale(PIECE_LABEL, typical)));
        // A little is held back from several rows, so that each can end between two pieces.
        double rows = Math.max(1, Math.rint(wanted / whole));
        double across = Math.min(View.scale(MOST_HEIGHT, stock.width()), whole * (rows == 1 ? 1 : rows * 0.92));
        double along = Math.max(across, View.scale(LEAST_LENGTH, longest));
        return new RollScale(along, View.pixels(stock.width(), across), View.length(width, along), unit);
    }

    /** The stretches of the roll that its rows show. Where nothing begins or ends for a whole row, it is left out. */
    List<Span> rows(Roll roll) {
        Length end = roll.along().to();
        NavigableSet<Length> edges = new TreeSet<>(List.of(end));
        roll.cuts().forEach(cut -> cut.outline().corners().forEach(corner -> edges.add(corner.x())));
        List<Span> rows = new ArrayList<>();
        Length from = roll.begin();
        while (end.exceeds(from)) {
            Length edge = Objects.requireNonNull(edges.higher(from));
            if (!rows.isEmpty() && edge.minus(from).exceeds(reach.times(2))) {
                from = roundFigure(
                        edge.minus(reach.dividedBy(2)), edge.minus(Length.max(reach.dividedBy(5), new Length(1))));
            }
            Length limit = from.plus(reach);
            Length to = end.exceeds(limit) ? breakBefore(limit, end, roll) : end;
            rows.add(new Span(from, to));
            from = to;
        }
        return rows;
    }

    /** The last place that parts no piece, unless that would cost another row or leave this one half empty. */
    private Length breakBefore(Length limit, Length end, Roll roll) {
        Length rowsLeft = reach.times(end.minus(limit).ceilDiv(reach));
        Length earliest = Length.max(limit.minus(reach.dividedBy(2)), end.minus(rowsLeft));
        Length clear = limit;
        for (int index = roll.cuts().size() - 1; index >= 0; index--) {
            Span cut = roll.cuts().get(index).along();
            if (clear.exceeds(cut.from()) && cut.to().exceeds(clear)) {
                clear = cut.from();
            }
        }
        return earliest.exceeds(clear) ? roundFigure(earliest, limit) : clear;
    }

    /** The place in a range that is quickest to say. */
    private Length roundFigure(Length least, Length most) {
        List<Unit> steps = unit.isImperial() ? List.of(Unit.FT, Unit.IN) : List.of(Unit.M, Unit.CM, Unit.MM);
        return steps.stream()
                .map(step -> most.minus(most.mod(step.one())))
                .filter(place -> !least.exceeds(place))
                .findFirst()
                .orElse(most);
    }
}
