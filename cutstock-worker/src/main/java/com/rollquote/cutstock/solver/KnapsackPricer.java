package com.rollquote.cutstock.solver;

import java.util.ArrayList;
import java.util.List;

/** Prices plain stock, a bounded knapsack. A cut lists its kinds from the longest down. */
final class KnapsackPricer extends SearchingPricer {
    private final KnapsackTable table;
    private final long capacity;
    private final int[] rankOfKind;
    private final long[] lengthOfRank;
    private final int[] takenRanks;
    private final long[] takenCounts;

    KnapsackPricer(Geometry geometry, Watch watch) {
        super(geometry, watch);
        table = new KnapsackTable(geometry, watch);
        capacity = geometry.window(0).limit() - geometry.window(0).origin();
        rankOfKind = new int[geometry.kinds()];
        lengthOfRank = new long[geometry.kinds()];
        takenRanks = new int[geometry.kinds()];
        takenCounts = new long[geometry.kinds()];
    }

    @Override
    void fillTable(Market market) {
        table.fill(market);
        for (int rank = 0; rank < table.ranks(); rank++) {
            rankOfKind[table.kind(rank)] = rank;
            lengthOfRank[rank] = geometry.length(table.kind(rank));
        }
    }

    @Override
    boolean sharpenTable() {
        return table.sharpen();
    }

    @Override
    long promise(Market market, int first) {
        int rank = rankOfKind[first];
        long length = lengthOfRank[rank];
        long most = Math.min(market.supply()[first], capacity / length);
        if (most > 64) {
            return table.best(rank, capacity);
        }
        long promise = 0;
        for (long count = 1; count <= most; count++) {
            long rest = table.best(rank + 1, capacity - count * length);
            promise = Math.max(promise, count * market.prices()[first] + rest);
        }
        return promise;
    }

    @Override
    boolean search(Market market, int first) {
        long[] prices = market.prices();
        long room = capacity;
        long worth = 0;
        int depth = 0;
        for (int rank = rankOfKind[first]; maySpend(1); ) {
            if (rank < table.ranks() && worth + table.best(rank, room) > floor) {
                int kind = table.kind(rank);
                long length = lengthOfRank[rank];
                if (length > room) {
                    rank = firstFitting(rank, room);
                    continue;
                }
                long count = supply[kind] <= 1 ? supply[kind] : Math.min(supply[kind], room / length);
                boolean pays =
                        count > 1 || depth == 0 || worth + prices[kind] + table.best(rank + 1, room - length) > floor;
                if (count > 0 && pays) {
                    takenRanks[depth] = rank;
                    takenCounts[depth++] = count;
                    room -= count * length;
                    worth += count * prices[kind];
                }
                rank++;
                continue;
            }
            if (worth > floor) {
                consider(market, takenCut(depth), worth);
            }
            if (depth == 0 || (depth == 1 && takenCounts[0] == 1)) {
                return true;
            }
            rank = takenRanks[depth - 1];
            room += lengthOfRank[rank];
            worth -= prices[table.kind(rank++)];
            if (--takenCounts[depth - 1] == 0) {
                depth--;
            }
        }
        return false;
    }

    private int firstFitting(int tooLong, long room) {
        int low = tooLong + 1;
        int high = table.ranks();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (lengthOfRank[middle] > room) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private Cut takenCut(int depth) {
        List<Cut.Run> runs = new ArrayList<>(depth);
        for (int i = 0; i < depth; i++) {
            runs.add(new Cut.Run(table.kind(takenRanks[i]), takenCounts[i]));
        }
        return new Cut(runs);
    }
}
