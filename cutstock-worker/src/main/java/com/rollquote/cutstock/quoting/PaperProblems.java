package com.rollquote.cutstock.quoting;

import com.rollquote.cutstock.solver.Choice;
import com.rollquote.cutstock.solver.CuttingProblem;
import com.rollquote.cutstock.solver.Item;
import com.rollquote.cutstock.solver.Option;
import com.rollquote.cutstock.solver.Stock;
import com.rollquote.model.demand.Tally;
import com.rollquote.model.request.RollStart;
import com.rollquote.model.request.Wallpaper;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Wallpaper demand as cutting problems. Papers share no rolls, so each is a problem of its own. */
final class PaperProblems {
    private PaperProblems() {}

    /** By product index. A tally with one way adds to the items, and one with more is a choice, both in order. */
    static Map<Integer, CuttingProblem> of(List<Wallpaper> papers, RollStart rollStart, List<Tally> tallies) {
        Map<Integer, CuttingProblem> problems = new TreeMap<>();
        tallies.stream()
                .collect(Collectors.groupingBy(Tally::product))
                .forEach((product, own) -> problems.put(product, problem(stock(papers.get(product), rollStart), own)));
        return problems;
    }

    static Stock stock(Wallpaper paper, RollStart rollStart) {
        return paper.isPatterned()
                ? new Stock(
                        paper.usableLength(rollStart).nanometres(),
                        paper.repeat().nanometres(),
                        rollStart == RollStart.ALIGNED)
                : Stock.plain(paper.rollLength().nanometres());
    }

    private static CuttingProblem problem(Stock stock, List<Tally> tallies) {
        List<Item> items = new ArrayList<>();
        List<Choice> choices = new ArrayList<>();
        for (Tally tally : tallies) {
            if (tally.ways().size() == 1) {
                items.addAll(items(tally.ways().get(0)));
            } else {
                choices.add(new Choice(
                        tally.ways().stream().map(way -> new Option(items(way))).toList()));
            }
        }
        return new CuttingProblem(stock, items, choices);
    }

    private static List<Item> items(List<Tally.Count> counts) {
        return counts.stream()
                .map(count ->
                        new Item(count.length().nanometres(), count.phase().nanometres(), count.strips()))
                .toList();
    }
}
