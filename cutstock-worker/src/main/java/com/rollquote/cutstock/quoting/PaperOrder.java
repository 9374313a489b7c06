package com.rollquote.cutstock.quoting;

import com.rollquote.cutstock.solver.CuttingPlan;
import com.rollquote.cutstock.solver.CuttingPlan.Batch;
import com.rollquote.cutstock.solver.CuttingPlan.Run;
import com.rollquote.cutstock.solver.CuttingProblem;
import com.rollquote.cutstock.solver.Item;
import com.rollquote.cutstock.solver.Stock;
import com.rollquote.model.demand.Hanging;
import com.rollquote.model.demand.Hanging.PhasedStrip;
import com.rollquote.model.demand.Hanging.Way;
import com.rollquote.model.length.Length;
import com.rollquote.model.plan.HungStrip;
import com.rollquote.model.request.RollStart;
import com.rollquote.model.request.Wallpaper;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All the strips of one wallpaper, as a cutting problem and back. */
final class PaperOrder {
    private final int product;
    private final Stock stock;
    private final List<List<PhasedStrip>> fixed;

    PaperOrder(int product, Wallpaper paper, RollStart rollStart, List<Hanging> hangings) {
        this.product = product;
        this.stock = paper.isPatterned()
                ? new Stock(
                        paper.usableLength(rollStart).nanometres(),
                        paper.repeat().nanometres(),
                        rollStart == RollStart.ALIGNED)
                : Stock.plain(paper.rollLength().nanometres());
        this.fixed = alike(hangings.stream().map(hanging -> hanging.ways().get(0)));
    }

    CuttingProblem problem() {
        return new CuttingProblem(stock, items(fixed));
    }

    List<HungStrip> strips(CuttingPlan plan) {
        List<Iterator<PhasedStrip>> uncut = fixed.stream().map(List::iterator).toList();
        List<HungStrip> strips = new ArrayList<>();
        int roll = 0;
        for (Batch batch : plan.batches()) {
            for (long copy = 0; copy < batch.rolls(); copy++) {
                cutRoll(roll++, batch.runs(), uncut, strips);
            }
        }
        return strips;
    }

    private void cutRoll(int roll, List<Run> runs, List<Iterator<PhasedStrip>> uncut, List<HungStrip> strips) {
        long free = 0;
        for (Run run : runs) {
            for (long time = 0; time < run.times(); time++) {
                PhasedStrip next = uncut.get(run.item()).next();
                Length start = new Length(stock.nextStart(free, next.phase().nanometres()));
                strips.add(new HungStrip(next.strip(), product, roll, start));
                free = start.plus(next.strip().length()).nanometres();
            }
        }
    }

    /** The strips in groups of one length and phase. */
    private static List<List<PhasedStrip>> alike(Stream<Way> ways) {
        return List.copyOf(ways.flatMap(way -> way.strips().stream())
                .collect(Collectors.groupingBy(PhasedStrip::fromMark, LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    private static List<Item> items(List<List<PhasedStrip>> groups) {
        return groups.stream()
                .map(group -> new Item(
                        group.get(0).strip().length().nanometres(),
                        group.get(0).phase().nanometres(),
                        group.size()))
                .toList();
    }
}
