package com.rollquote.packing.flooring.quoting;

import com.rollquote.model.length.Length;
import com.rollquote.model.plan.FloorPlan;
import com.rollquote.model.plan.FloorPlan.Laying;
import com.rollquote.model.plan.PiecePlan;
import com.rollquote.model.request.FlooringRequest;
import com.rollquote.model.result.PackingBill;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The layings, of any product, that nothing found beats on both seams and cost. */
final class Offers {
    private static final int MOST_OPTIONS = 8;

    /** Each option lists all its pieces, so a hotel gets fewer options than a house. */
    private static final int MOST_PIECES_IN_OPTIONS = 2_000;

    private record Offer(Laying laying, BigDecimal cost, BigDecimal rank) {}

    private final FlooringRequest request;

    /** By seams. The more, the lower the rank. */
    private final NavigableMap<Integer, Offer> offers = new TreeMap<>();

    Offers(FlooringRequest request) {
        this.request = request;
    }

    boolean isEmpty() {
        return offers.isEmpty();
    }

    void consider(Laying laying) {
        PiecePlan cutting = laying.cutting();
        BigDecimal rank = PackingBill.rank(request, cutting);
        int seams = laying.seams().size();
        Map.Entry<Integer, Offer> rival = offers.floorEntry(seams);
        if (rival == null || rank.compareTo(rival.getValue().rank()) < 0) {
            offers.tailMap(seams).values().removeIf(other -> other.rank().compareTo(rank) >= 0);
            offers.put(seams, new Offer(laying, PackingBill.cost(request, cutting), rank));
        }
    }

    Laying cheapest() {
        return offers.lastEntry().getValue().laying();
    }

    /** Whether a plan of this product, within the cap and at least so long, could be the best within the cap. */
    boolean couldBeBeaten(int cap, int product, Length bound) {
        Map.Entry<Integer, Offer> rival = offers.floorEntry(cap);
        return rival == null
                || rival.getValue().laying().product() == product
                || leastCost(product, bound).compareTo(rival.getValue().cost()) < 0;
    }

    BigDecimal leastCost(int product, Length bound) {
        return PackingBill.leastCost(request, product, bound).orElseThrow();
    }

    /** The caps worth a search for options: each count of seams below the cheapest plan's, or some of them, evenly spread. */
    List<Integer> capsFrom(int fewestSeams) {
        return spread(IntStream.range(fewestSeams, offers.lastKey()).boxed().toList(), mostOptions() + 1);
    }

    FloorPlan plan() {
        List<Laying> others = offers.headMap(offers.lastKey()).values().stream()
                .map(Offer::laying)
                .toList();
        return new FloorPlan(cheapest(), spread(others, mostOptions()));
    }

    private int mostOptions() {
        return Math.max(
                1,
                Math.min(
                        MOST_OPTIONS,
                        MOST_PIECES_IN_OPTIONS / cheapest().placements().size()));
    }

    /** Always keeps the first, and the last too if there is room. */
    private static <T> List<T> spread(List<T> all, int most) {
        return all.size() <= most
                ? all
                : IntStream.range(0, most)
                        .mapToObj(index -> all.get(index * (all.size() - 1) / Math.max(1, most - 1)))
                        .toList();
    }
}
