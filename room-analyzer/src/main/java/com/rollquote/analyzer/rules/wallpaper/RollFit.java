package com.rollquote.analyzer.rules.wallpaper;

import com.rollquote.model.demand.Hanging;
import com.rollquote.model.demand.Hanging.PhasedStrip;
import com.rollquote.model.demand.Hanging.Way;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Unit;
import com.rollquote.model.request.Fault;
import com.rollquote.model.request.RollStart;
import com.rollquote.model.request.WallpaperRequest;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** On a roll that begins at a mark, a strip that is short enough may still start too far into the pattern to fit. */
final class RollFit {
    private RollFit() {}

    /** The hanging without the ways that cannot be cut. If that is all of them, there is a fault. */
    static Hanging waysThatFit(WallpaperRequest request, Hanging hanging, Consumer<Fault> faults) {
        if (request.rules().rollStart() == RollStart.UNKNOWN) {
            return hanging;
        }
        Length rollLength = request.products().get(hanging.product()).rollLength();
        List<Way> fitting = hanging.ways().stream()
                .filter(way -> misfit(way, rollLength).isEmpty())
                .toList();
        if (fitting.isEmpty()) {
            PhasedStrip misfit = misfit(hanging.ways().get(0), rollLength).orElseThrow();
            Unit unit = request.terms().unit();
            faults.accept(new Fault(
                    "/rooms/" + misfit.strip().room() + "/walls/"
                            + misfit.strip().wall() + "/height",
                    "To match the pattern, a strip of "
                            + unit.describe(misfit.strip().length()) + " must start "
                            + unit.describe(misfit.phase()) + " into a roll of " + unit.describe(rollLength)
                            + ". Choose a roll of at least "
                            + unit.describe(misfit.fromMark().to()) + "."));
        }
        return new Hanging(hanging.product(), fitting);
    }

    private static Optional<PhasedStrip> misfit(Way way, Length rollLength) {
        return way.strips().stream()
                .filter(strip -> strip.fromMark().to().exceeds(rollLength))
                .max(Comparator.comparing(strip -> strip.fromMark().to()));
    }
}
