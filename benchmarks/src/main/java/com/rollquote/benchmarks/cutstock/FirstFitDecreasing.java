package com.rollquote.benchmarks.cutstock;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The usual heuristic. Filling one roll at a time with the longest strips that fit gives the same plan. */
final class FirstFitDecreasing {
    private FirstFitDecreasing() {}

    static long rolls(CutList list) {
        long[] missing = list.quantities();
        List<CutList.Pattern> patterns = new ArrayList<>();
        while (Arrays.stream(missing).anyMatch(count -> count > 0)) {
            List<Integer> lines = new ArrayList<>();
            long room = list.capacity();
            long rolls = Long.MAX_VALUE;
            for (int line = 0; line < list.lines(); line++) {
                long count = Math.min(missing[line], room / list.size(line));
                if (count > 0) {
                    lines.addAll(Collections.nCopies((int) count, line));
                    room -= count * list.size(line);
                    rolls = Math.min(rolls, missing[line] / count);
                }
            }
            for (int line : lines) {
                missing[line] -= rolls;
            }
            patterns.add(new CutList.Pattern(lines, rolls));
        }
        return list.checkedRolls(patterns);
    }
}
