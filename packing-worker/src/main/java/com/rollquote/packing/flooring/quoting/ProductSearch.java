package com.rollquote.packing.flooring.quoting;

import com.rollquote.model.demand.FloorDemand.Alternative;
import com.rollquote.model.length.Length;
import com.rollquote.model.plan.FloorPlan.Laying;
import com.rollquote.model.request.FlooringRequest;
import com.rollquote.model.solving.StopSignal;
import com.rollquote.packing.flooring.exact.HouseBound;
import com.rollquote.packing.flooring.problem.Fitting;
import com.rollquote.packing.flooring.problem.Front;
import com.rollquote.packing.flooring.problem.Grid;
import com.rollquote.packing.flooring.problem.House;
import com.rollquote.packing.flooring.solver.HouseSearch;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The search of one product, seen in the request's terms. */
final class ProductSearch {
    private final int product;
    private final Grid grid;
    private final Layings layings;
    private final Front front;
    private final int fewestSeams;
    private final int threads;
    private final long seed;
    private List<Fitting> reported;
    private @Nullable HouseSearch search;

    ProductSearch(
            FlooringRequest request,
            Alternative alternative,
            Front.Known start,
            int threads,
            long seed,
            Consumer<ProductSearch> listener) {
        this.threads = threads;
        this.seed = seed;
        product = alternative.product();
        House exact = ProductHouse.of(request, alternative);
        grid = Grid.of(exact);
        layings = new Layings(request, alternative);
        House house = grid.down(exact);
        fewestSeams = house.fewestSeams();
        reported = start.plans();
        Front.Known bounded = start.bounds().isEmpty()
                ? new Front.Known(start.plans(), Map.of(Front.ANY_SEAMS, HouseBound.plain(house)))
                : start;
        front = new Front(house, bounded, () -> listener.accept(this));
    }

    int product() {
        return product;
    }

    int fewestSeams() {
        return fewestSeams;
    }

    Front.Known known() {
        return front.known();
    }

    Length lowerBound(int cap) {
        return new Length(front.lowerBound(cap) * grid.along());
    }

    boolean isSettled(int cap) {
        return front.isSettled(cap);
    }

    /** There is a plan afterwards, even if {@code stop} is raised from the start. */
    void takeTurn(int cap, Duration turn, StopSignal stop) {
        if (search == null) {
            search = new HouseSearch(front, threads, seed);
        }
        search.takeTurn(cap, turn, stop);
    }

    /** The plans found since the last call. */
    List<Laying> news() {
        List<Fitting> before = reported;
        reported = front.known().plans();
        return reported.stream()
                .filter(plan -> !before.contains(plan))
                .map(plan -> layings.of(plan.cuts().stream().map(grid::up).toList()))
                .toList();
    }
}
