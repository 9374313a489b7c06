package com.rollquote.analyzer.rules.flooring;

import com.rollquote.model.demand.FloorDemand.Flight;
import java.util.List;
import java.util.Optional;

/** Keeps whatever the solver chooses within the limit of placed pieces. */
final class PieceLimit {
    static final int MOST = 1_000;

    private PieceLimit() {}

    /** The job as it is, or with fewer joins in fills and stairs, or at last in the rotations that take the fewest pieces. */
    static Optional<Job> keep(Job job) {
        return job.mostPieces() <= MOST
                ? Optional.of(job)
                : withFewerJoins(job).or(() -> withFewerJoins(turnedForFewest(job)));
    }

    static int fewestPieces(Job job) {
        return withExtraPieces(turnedForFewest(job), 0).mostPieces();
    }

    private static Optional<Job> withFewerJoins(Job job) {
        Optional<Job> freest = Optional.empty();
        int low = 0;
        int high = MOST;
        while (low <= high) {
            int extra = (low + high) / 2;
            Job limited = withExtraPieces(job, extra);
            if (limited.mostPieces() <= MOST) {
                freest = Optional.of(limited);
                low = extra + 1;
            } else {
                high = extra - 1;
            }
        }
        return freest;
    }

    private static Job withExtraPieces(Job job, int extra) {
        Flights flights = new Flights(job.roll());
        List<Flight> stairs = job.stairs().stream()
                .map(flight -> flights.withExtraPieces(flight, extra))
                .toList();
        return new Job(
                job.product(),
                job.roll(),
                job.piles().stream().map(pile -> pile.withExtraPieces(extra)).toList(),
                stairs,
                true);
    }

    private static Job turnedForFewest(Job job) {
        return new Job(
                job.product(),
                job.roll(),
                job.piles().stream().map(Pile::inDirectionOfFewestPieces).toList(),
                job.stairs(),
                true);
    }
}
