package com.rollquote.cutstock.solver;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;

/**
 * Numbers the only positions that matter, the marks: where a strip may start and where a roll may end. Moving a
 * strip's end up to the next mark changes no plan, so strips that end between the same two marks are alike.
 */
final class Scale {
    private final long period;
    private final long[] residues;

    private Scale(long period, long[] residues) {
        this.period = period;
        this.residues = residues;
    }

    static Scale of(Stock stock, List<Item> items) {
        long repeat = stock.repeat();
        if (repeat == 0) {
            return new Scale(
                    items.stream().mapToLong(Item::length).reduce(Scale::gcd).orElse(1), new long[] {0});
        }
        LongStream starts = items.stream().mapToLong(Item::phase);
        LongStream rollEnds = stock.startsAtMark()
                ? LongStream.of(stock.usableLength())
                : items.stream().mapToLong(item -> item.phase() + stock.usableLength());
        return new Scale(
                repeat,
                LongStream.concat(starts, rollEnds)
                        .map(position -> Math.floorMod(position, repeat))
                        .sorted()
                        .distinct()
                        .toArray());
    }

    int marksPerRepeat() {
        return residues.length;
    }

    Geometry.Kind kindOf(Item item) {
        long phase = residues.length == 1 ? residues[0] : Math.floorMod(item.phase(), period);
        long start = markAtOrAfter(phase);
        return new Geometry.Kind(markAtOrAfter(phase + item.length()) - start, start);
    }

    long markAtOrAfter(long position) {
        int found = Arrays.binarySearch(residues, position % period);
        return position / period * residues.length + (found >= 0 ? found : -found - 1);
    }

    long markAtOrBefore(long position) {
        return markAtOrAfter(position + 1) - 1;
    }

    /** Where a mark lies on the real roll. */
    long position(long mark) {
        return mark / residues.length * period + residues[(int) (mark % residues.length)];
    }

    private static long gcd(long a, long b) {
        return b == 0 ? a : gcd(b, a % b);
    }
}
