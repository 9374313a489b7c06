package com.rollquote.cutstock.solver;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The reference: tries every order of the strips on a roll and every way to share them out, on real lengths. */
final class Exhaustive {
    private Exhaustive() {}

    static long leastRolls(Stock stock, List<Item> items) {
        List<Item> strips = items.stream()
                .flatMap(item -> Collections.nCopies((int) item.quantity(), item).stream())
                .toList();
        int sets = 1 << strips.size();
        boolean[] fits = new boolean[sets];
        for (int first = 0; first < strips.size(); first++) {
            long start = stock.nextStart(0, strips.get(first).phase());
            long[] end = new long[sets];
            Arrays.fill(end, Long.MAX_VALUE);
            end[1 << first] = start + strips.get(first).length();
            long limit = stock.usableLength() + (stock.startsAtMark() ? 0 : start);
            for (int set = 1; set < sets; set++) {
                if (end[set] > limit) {
                    continue;
                }
                fits[set] = true;
                for (int next = 0; next < strips.size(); next++) {
                    Item strip = strips.get(next);
                    int more = set | 1 << next;
                    end[more] = Math.min(end[more], stock.nextStart(end[set], strip.phase()) + strip.length());
                }
            }
        }
        int[] rolls = new int[sets];
        for (int set = 1; set < sets; set++) {
            rolls[set] = strips.size();
            for (int roll = set; roll > 0; roll = (roll - 1) & set) {
                if (fits[roll]) {
                    rolls[set] = Math.min(rolls[set], 1 + rolls[set ^ roll]);
                }
            }
        }
        return rolls[sets - 1];
    }
}
