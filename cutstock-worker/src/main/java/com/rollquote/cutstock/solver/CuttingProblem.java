package com.rollquote.cutstock.solver;

import java.util.ArrayList;
import java.util.List;

/**
 * Strips to cut from the fewest rolls: the items, and one option of each choice. Each item fits on a roll by itself;
 * two items may be alike.
 */
public record CuttingProblem(Stock stock, List<Item> items, List<Choice> choices) {
    public CuttingProblem {
        items = List.copyOf(items);
        choices = List.copyOf(choices);
    }

    public CuttingProblem(Stock stock, List<Item> items) {
        this(stock, items, List.of());
    }

    /** The list that a plan's runs index: the items, then those of each chosen option. */
    public List<Item> itemsWith(List<Integer> chosen) {
        List<Item> all = new ArrayList<>(items);
        for (int choice = 0; choice < choices.size(); choice++) {
            all.addAll(choices.get(choice).options().get(chosen.get(choice)).items());
        }
        return all;
    }
}
