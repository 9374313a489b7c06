package com.rollquote.packing.flooring.quoting;

import com.rollquote.model.demand.FloorDemand;
import com.rollquote.model.json.StoredJson;
import com.rollquote.model.plan.FloorPlan;
import com.rollquote.model.request.FlooringRequest;
import com.rollquote.model.solving.Solution;
import com.rollquote.model.solving.StopSignal;
import com.rollquote.packing.flooring.problem.Front;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the cheapest laying over a quote's products, and with a share of the time the options with fewer seams. */
public final class FloorQuoting {
    private static final Duration FIRST_TURN = Duration.ofMillis(30);
    private static final double GROWTH = 1.6;

    /** The options get one part of the time for so many that the cheapest plan gets. */
    private static final int PARTS_FOR_CHEAPEST = 8;

    /** Once the cheapest plan is proven, a checkout is kept waiting no longer than this for better options. */
    private static final Duration PATIENCE_FOR_OPTIONS = Duration.ofMillis(500);

    private final FlooringRequest request;
    private final FloorDemand demand;
    private final Consumer<Solution> listener;
    private final Offers offers;
    private final List<ProductSearch> searches;

    /** One product within one cap on seams. */
    private record Question(ProductSearch search, int cap) {}

    /** What is known of each product, by its index. */
    record Checkpoint(int version, Map<Integer, Front.Known> known) {
        static final int VERSION = 1;
    }

    public FloorQuoting(
            FlooringRequest request,
            FloorDemand demand,
            @Nullable Solution start,
            int threads,
            long seed,
            Consumer<Solution> listener) {
        this.request = request;
        this.demand = demand;
        this.listener = listener;
        offers = new Offers(request);
        String stored = start == null ? null : start.checkpoint();
        Map<Integer, Front.Known> known = stored == null
                ? Map.of()
                : StoredJson.read(stored, Checkpoint.class).known();
        searches = demand.alternatives().stream()
                .map(alternative -> new ProductSearch(
                        request,
                        alternative,
                        known.getOrDefault(alternative.product(), Front.Known.NOTHING),
                        threads,
                        seed,
                        this::hear))
                .toList();
        if (start != null && start.plan() instanceof FloorPlan plan) {
            offers.consider(plan.chosen());
            plan.options().forEach(offers::consider);
        }
    }

    public Solution solve(StopSignal stop) {
        if (offers.isEmpty()) {
            openQuestions(List.of(Front.ANY_SEAMS))
                    .get(0)
                    .search()
                    .takeTurn(Front.ANY_SEAMS, Duration.ZERO, () -> true);
        }
        Duration turn = FIRST_TURN;
        for (; !stop.isRaised() && !onCheapest().isEmpty(); turn = grown(turn)) {
            takeTurns(onCheapest(), turn, stop);
            takeTurns(onOptions(), turn.dividedBy(PARTS_FOR_CHEAPEST), stop);
        }
        StopSignal enough = stop.or(StopSignal.after(PATIENCE_FOR_OPTIONS));
        for (turn = FIRST_TURN; !enough.isRaised() && !onOptions().isEmpty(); turn = grown(turn)) {
            takeTurns(onOptions(), turn, enough);
        }
        return solution(onCheapest().isEmpty() && (onOptions().isEmpty() || !stop.isRaised()));
    }

    private static Duration grown(Duration turn) {
        return Duration.ofNanos((long) ((double) turn.toNanos() * GROWTH));
    }

    private void takeTurns(List<Question> questions, Duration together, StopSignal stop) {
        for (Question question : questions) {
            if (!stop.isRaised() && isOpen(question)) {
                question.search().takeTurn(question.cap(), together.dividedBy(questions.size()), stop);
            }
        }
    }

    private List<Question> onCheapest() {
        return openQuestions(List.of(Front.ANY_SEAMS));
    }

    private synchronized List<Question> onOptions() {
        return openQuestions(offers.capsFrom(
                searches.stream().mapToInt(ProductSearch::fewestSeams).min().orElseThrow()));
    }

    /** The most promising first. */
    private synchronized List<Question> openQuestions(List<Integer> caps) {
        return caps.stream()
                .flatMap(cap -> searches.stream().map(search -> new Question(search, cap)))
                .filter(this::isOpen)
                .sorted(Comparator.comparing(question -> offers.leastCost(
                        question.search().product(), question.search().lowerBound(question.cap()))))
                .toList();
    }

    private synchronized boolean isOpen(Question question) {
        ProductSearch search = question.search();
        return search.fewestSeams() <= question.cap()
                && !search.isSettled(question.cap())
                && offers.couldBeBeaten(question.cap(), search.product(), search.lowerBound(question.cap()));
    }

    private synchronized void hear(ProductSearch search) {
        search.news().forEach(offers::consider);
        if (!offers.isEmpty()) {
            listener.accept(solution(false));
        }
    }

    private synchronized Solution solution(boolean finished) {
        Map<Integer, Long> lowerBounds = new TreeMap<>();
        Map<Integer, Front.Known> known = new TreeMap<>();
        for (ProductSearch search : searches) {
            lowerBounds.put(search.product(), search.lowerBound(Front.ANY_SEAMS).nanometres());
            known.put(search.product(), search.known());
        }
        FloorPlan plan = offers.plan();
        return new Solution(
                plan,
                lowerBounds,
                Stream.concat(demand.assumptions().stream(), FloorNotes.on(request, plan))
                        .toList(),
                finished,
                finished ? null : StoredJson.write(new Checkpoint(Checkpoint.VERSION, known)));
    }
}
