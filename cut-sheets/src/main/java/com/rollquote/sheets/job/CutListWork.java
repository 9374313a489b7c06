package com.rollquote.sheets.job;

import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import com.rollquote.model.length.Tape;
import com.rollquote.model.plan.CutListPlan;
import com.rollquote.model.request.CutListRequest;
import com.rollquote.model.request.PlainRoll;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Numbers the strips of a cut list by their lines in it. */
final class CutListWork {
    private static final Span NO_WIDTH = new Span(Length.ZERO, Length.ZERO);

    private CutListWork() {}

    static Work of(CutListRequest request, CutListPlan plan, Names names) {
        Tape tape = new Tape(request.terms().unit());
        List<Place> lines = new ArrayList<>();
        for (CutListRequest.Line line : request.strips()) {
            lines.add(new Place.Use(
                    lines.size() + 1,
                    names.of("strips/" + lines.size()),
                    Words.number(line.quantity()) + " of " + tape.cut(line.length())));
        }
        PlainRoll product = request.products().get(plan.product());
        Stock stock = Stock.narrow(names.ofProduct(plan.product()), Length.ZERO, Length.ZERO);
        List<Roll> rolls = new ArrayList<>();
        long first = 1;
        for (CutListPlan.Rolls alike : plan.rolls()) {
            rolls.add(new Roll(
                    stock,
                    first,
                    alike.count(),
                    product.rollLength(),
                    Length.ZERO,
                    runs(alike.cuts(), product.kerf(), lines)));
            first += alike.count();
        }
        String guidance = Words.sentences(
                "A strip's number is its line in the list. Starts are measured from the roll's beginning.",
                product.kerf().isZero()
                        ? ""
                        : "They allow " + tape.cut(product.kerf()) + " for the blade between two strips.");
        return new Work(rolls, lines, List.of(guidance), List.of());
    }

    /** Joins the strips of one line that follow one another: a roll may hold a million. */
    private static List<Cut> runs(List<CutListPlan.Cut> cuts, Length kerf, List<Place> lines) {
        List<Cut> runs = new ArrayList<>();
        int from = 0;
        for (int next = 1; next <= cuts.size(); next++) {
            CutListPlan.Cut last = cuts.get(next - 1);
            Length end = last.start().plus(last.length());
            if (next == cuts.size()
                    || cuts.get(next).strip() != last.strip()
                    || !cuts.get(next).start().equals(end.plus(kerf))) {
                runs.add(new Cut(
                        last.strip() + 1,
                        lines.get(last.strip()).name(),
                        new Span(cuts.get(from).start(), end),
                        NO_WIDTH,
                        next - from,
                        last.length(),
                        null,
                        ""));
                from = next;
            }
        }
        runs.sort(Comparator.comparing(run -> run.along().from()));
        return runs;
    }
}
