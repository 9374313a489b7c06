package com.rollquote.analyzer.rules.flooring;

import com.rollquote.model.demand.FloorDemand;
import com.rollquote.model.demand.FloorDemand.Flight;
import com.rollquote.model.request.Fault;
import com.rollquote.model.request.FlooringRequest;
import com.rollquote.model.request.RefusalException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Turns measured rooms and stairs into the layouts among which the solver chooses. */
public final class FlooringRules {
    private final FlooringRequest request;
    private final List<Survey> surveys;
    private final Effort effort;

    /** What became of one product: the part of the job that it serves, and the piles and stairs that it does not. */
    private record Attempt(Job job, List<List<Integer>> failedPiles, List<Integer> failedStairs) {
        int failures() {
            return failedPiles.size() + failedStairs.size();
        }
    }

    private FlooringRules(FlooringRequest request) {
        this.request = request;
        this.surveys = request.rooms().stream()
                .map(room -> new Survey(room, request.terms().resolution()))
                .toList();
        this.effort = Effort.on(request);
    }

    /**
     * The layouts on each product that can serve.
     *
     * @throws RefusalException if none can, with the rule that is in the way
     */
    public static FloorDemand demandOf(FlooringRequest request) {
        return new FlooringRules(request).demand();
    }

    private FloorDemand demand() {
        List<Attempt> attempts = IntStream.range(0, request.products().size())
                .mapToObj(this::attempt)
                .toList();
        List<Job> jobs = attempts.stream()
                .filter(attempt -> attempt.failures() == 0)
                .flatMap(attempt -> PieceLimit.keep(attempt.job()).stream())
                .toList();
        if (jobs.isEmpty()) {
            throw new RefusalException(faultsOf(Collections.min(
                    attempts,
                    Comparator.comparingInt(Attempt::failures)
                            .thenComparing(
                                    attempt -> attempt.job().roll().carpet().usableWidth(),
                                    Comparator.reverseOrder()))));
        }
        return new FloorDemand(
                jobs.stream()
                        .map(job -> job.toAlternative(request.terms().resolution()))
                        .toList(),
                Assumptions.of(request, jobs, effort));
    }

    private Attempt attempt(int product) {
        Roll roll = new Roll(request.products().get(product), request.rules());
        List<Pile> piles = new ArrayList<>();
        List<List<Integer>> failedPiles = new ArrayList<>();
        for (List<Integer> rooms : Pile.group(request.rooms())) {
            List<Pile.Direction> directions = directionsOf(rooms, roll).choose();
            if (directions.isEmpty()) {
                failedPiles.add(rooms);
            } else {
                piles.add(new Pile(rooms, directions));
            }
        }
        List<Flight> stairs = new ArrayList<>();
        List<Integer> failedStairs = new ArrayList<>();
        for (int index = 0; index < request.stairs().size(); index++) {
            int stair = index;
            new Flights(roll)
                    .of(request.stairs().get(stair), stair)
                    .ifPresentOrElse(stairs::add, () -> failedStairs.add(stair));
        }
        return new Attempt(new Job(product, roll, piles, stairs, false), failedPiles, failedStairs);
    }

    private Directions directionsOf(List<Integer> rooms, Roll roll) {
        return new Directions(
                rooms.stream()
                        .map(room -> new RoomLayouts(surveys.get(room), roll, effort))
                        .toList(),
                roll,
                effort);
    }

    private List<Fault> faultsOf(Attempt nearest) {
        Job job = nearest.job();
        Refusals refusals = new Refusals(request, job.product());
        nearest.failedPiles().forEach(rooms -> refusals.addPile(rooms, directionsOf(rooms, job.roll())));
        nearest.failedStairs().forEach(refusals::addStair);
        if (nearest.failures() == 0) {
            refusals.addTooManyPieces(PieceLimit.fewestPieces(job));
        }
        return refusals.faults();
    }
}
