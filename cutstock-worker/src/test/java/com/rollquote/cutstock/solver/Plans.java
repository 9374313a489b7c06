package com.rollquote.cutstock.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;

/** Checks a plan on the real lengths, without any of the solver's code. */
final class Plans {
    private Plans() {}

    static void assertValid(Stock stock, List<Item> items, List<CuttingPlan.Batch> batches) {
        long[] cut = new long[items.size()];
        for (CuttingPlan.Batch batch : batches) {
            assertThat(batch.rolls()).isPositive();
            long position = 0;
            long origin = stock.startsAtMark()
                    ? 0
                    : stock.nextStart(0, items.get(batch.runs().get(0).item()).phase());
            for (CuttingPlan.Run run : batch.runs()) {
                Item item = items.get(run.item());
                assertThat(run.times()).isPositive();
                for (long strip = 0; strip < run.times(); strip++) {
                    position = stock.nextStart(position, item.phase()) + item.length();
                }
                cut[run.item()] += batch.rolls() * run.times();
            }
            assertThat(position - origin).isLessThanOrEqualTo(stock.usableLength());
        }
        assertThat(cut).isEqualTo(items.stream().mapToLong(Item::quantity).toArray());
    }
}
