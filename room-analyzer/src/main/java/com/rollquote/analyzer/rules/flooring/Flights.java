package com.rollquote.analyzer.rules.flooring;

import com.rollquote.model.demand.FloorDemand.Flight;
import com.rollquote.model.geometry.Outline;
import com.rollquote.model.length.Length;
import com.rollquote.model.request.Band;
import com.rollquote.model.request.Stair;
import java.util.List;
import java.util.Optional;

/** How stairs are cut from one product. */
record Flights(Roll roll) {
    /** Empty if the stair is too wide for the roll, or some piece of it too long. */
    Optional<Flight> of(Stair stair, int index) {
        if (stair.widest().exceeds(roll.carpet().usableWidth()) || !roll.holdsLength(rollLengthFor(stair))) {
            return Optional.empty();
        }
        List<Outline> winders = stair.winders().stream()
                .map(winder -> Outline.rectangle(stair.lengthOf(winder), cutWidth(winder.width())))
                .toList();
        if (stair.steps() == 0) {
            return Optional.of(new Flight(null, winders));
        }
        int pieces = stair.maxPieces();
        while (!roll.holdsLength(rollLengthFor(stair, pieces))) {
            pieces--;
        }
        Band straight = new Band(
                "stairs/" + index,
                cutWidth(stair.width()),
                stair.stepLength(),
                stair.steps(),
                stair.minStepsPerPiece(),
                pieces);
        return Optional.of(new Flight(straight, winders));
    }

    /** The shortest roll that serves. */
    Length rollLengthFor(Stair stair) {
        Length straight = stair.steps() == 0
                ? Length.ZERO
                : Length.min(rollLengthFor(stair, 1), rollLengthFor(stair, stair.maxPieces()));
        return stair.winders().stream().map(stair::lengthOf).reduce(straight, Length::max);
    }

    /** With its straight steps in at most this many pieces more than the roll's length calls for. */
    Flight withExtraPieces(Flight flight, int extra) {
        Band band = flight.straight();
        if (band == null) {
            return flight;
        }
        int fewest = 1;
        while (!serves(band, fewest)) {
            fewest++;
        }
        int pieces = Math.min(band.maxPieces(), fewest + extra);
        while (!serves(band, pieces)) {
            pieces--;
        }
        return new Flight(
                new Band(band.source(), band.width(), band.step(), band.steps(), band.minSteps(), pieces),
                flight.winders());
    }

    private boolean serves(Band band, int pieces) {
        return roll.holdsLength(rollLengthFor(band.step(), band.steps(), pieces));
    }

    private Length rollLengthFor(Stair stair, int pieces) {
        return rollLengthFor(stair.stepLength(), stair.steps(), pieces);
    }

    private Length rollLengthFor(Length step, long steps, int pieces) {
        return roll.lengthToMatch(step.times((steps + pieces - 1) / pieces), step.times(steps), pieces);
    }

    private Length cutWidth(Length width) {
        return Length.min(width.plus(roll.rules().allowance()), roll.width());
    }
}
