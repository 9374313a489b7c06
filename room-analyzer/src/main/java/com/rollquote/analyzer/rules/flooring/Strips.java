package com.rollquote.analyzer.rules.flooring;

import com.rollquote.analyzer.rules.flooring.StripSearch.Caps;
import com.rollquote.model.geometry.Line;
import com.rollquote.model.geometry.Point;
import com.rollquote.model.geometry.Region;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The ways worth weighing to part one floor into strips, with the fill on its high side. */
final class Strips {
    private static final int MOST_INNER_WALLS = 4;
    private static final int MOST_PHASES = 40;

    /**
     * A floor in strips, before any cross seam.
     *
     * @param strips from low to high; the last of several is the fill
     * @param phase where the floor lies in the pattern across the roll
     */
    record Draft(List<Span> strips, List<Region> drops, List<Region> fills, List<Line> seams, Length phase) {
        Span fillStrip() {
            return strips.get(strips.size() - 1);
        }

        private int rectangles() {
            return Stream.concat(drops.stream(), fills.stream())
                    .mapToInt(piece -> piece.rectangles().size())
                    .sum();
        }

        private boolean fillIsWidest() {
            return strips.subList(0, strips.size() - 1).stream()
                    .allMatch(drop -> fillStrip().length().exceeds(drop.length()));
        }
    }

    private final SeamLines lines;
    private final Roll roll;
    private final int maxSeams;
    private final Effort effort;

    Strips(Floor floor, Roll roll, int maxSeams, Effort effort) {
        this.lines = new SeamLines(floor, roll.rules().minPieceWidth(), effort);
        this.roll = roll;
        this.maxSeams = maxSeams;
        this.effort = effort;
    }

    /** The one with the narrowest fill first; none if the floor cannot be laid so. */
    List<Draft> drafts() {
        Draft narrowest = withFewestStrips().orElse(null);
        if (narrowest == null) {
            return List.of();
        }
        List<Draft> drafts = new ArrayList<>(List.of(narrowest));
        int strips = narrowest.strips().size();
        if (strips == 1 || !effort.allowsVariants()) {
            return drafts;
        }
        Optional<Draft> plainer = withFewerSeams(narrowest);
        while (plainer.isPresent() && drafts.size() < effort.layoutsPerRotation()) {
            drafts.add(plainer.get());
            plainer = withFewerSeams(plainer.get());
        }
        lines.innerWalls().stream()
                .flatMap(wall -> widest(new Caps(strips, maxSeams, wall)).stream())
                .filter(draft -> draft.rectangles() < narrowest.rectangles()
                        || draft.seams().size() < narrowest.seams().size())
                .filter(draft -> !draft.fillIsWidest() && !drafts.contains(draft))
                .limit(MOST_INNER_WALLS)
                .forEach(drafts::add);
        return drafts;
    }

    private Optional<Draft> withFewerSeams(Draft draft) {
        int strips = draft.strips().size();
        return draft.seams().size() < strips
                ? Optional.empty()
                : widest(new Caps(strips, draft.seams().size() - 1, null));
    }

    private Optional<Draft> withFewestStrips() {
        Length across = lines.across().length();
        Length usable = roll.carpet().usableWidth();
        long fewest = across.ceilDiv(usable);
        if (fewest == 1 || !roll.matchesAcross()) {
            return widestIn(fewest);
        }
        // Neighbouring strips lie whole repeats apart on the roll, so each after the first adds whole repeats at most.
        Length stride = usable.minus(usable.mod(roll.carpet().repeatWidth()));
        if (stride.isZero()) {
            return Optional.empty();
        }
        long matched = 1 + across.minus(usable).ceilDiv(stride);
        Optional<Draft> draft = widestIn(matched);
        if (draft.isPresent() || matched >= PieceLimit.MOST) {
            return draft;
        }
        boolean isPatternAtFault = matched > fewest
                || StripSearch.run(lines, roll, new Caps((int) fewest, maxSeams, null), null)
                        .isPresent();
        long most = Math.min(PieceLimit.MOST, stripsThatAlwaysMatch() + 1);
        return isPatternAtFault && most > matched ? widestIn(matched + 1).or(() -> widestIn(most)) : draft;
    }

    /** A strip that is a repeat narrower than its allowance lets it be can lie on the roll at any phase. */
    private long stripsThatAlwaysMatch() {
        Length width = roll.width()
                .minus(Collections.max(roll.edges()).times(2))
                .minus(roll.carpet().repeatWidth());
        return width.isPositive() ? lines.across().length().ceilDiv(width) : PieceLimit.MOST;
    }

    private Optional<Draft> widestIn(long strips) {
        return strips > PieceLimit.MOST ? Optional.empty() : widest(new Caps((int) strips, maxSeams, null));
    }

    private Optional<Draft> widest(Caps caps) {
        Optional<List<Span>> unmatched = StripSearch.run(lines, roll, caps, null);
        if (unmatched.isEmpty()) {
            return Optional.empty();
        }
        return draftOf(unmatched.get())
                .or(() -> phases().flatMap(phase -> StripSearch.run(lines, roll, caps, phase).stream())
                        .limit(effort.allowsVariants() ? MOST_PHASES : 1)
                        .min(Comparator.<List<Span>>comparingInt(List::size)
                                .thenComparing(
                                        strips -> strips.get(strips.size() - 1).length()))
                        .flatMap(this::draftOf));
    }

    /** Those that bring a line at which some rule changes to an edge of the roll. */
    private Stream<Length> phases() {
        Span across = lines.across();
        Length fullWidth = roll.leastFullWidth(lines.resolution());
        List<Length> outer = List.of(
                across.from(),
                across.to(),
                across.from().plus(fullWidth),
                across.to().minus(fullWidth));
        return Stream.of(outer, lines.jambs(), lines.innerWalls())
                .flatMap(List::stream)
                .flatMap(line -> roll.edges().stream()
                        .flatMap(edge -> Stream.of(
                                edge.minus(line), roll.width().minus(edge).minus(line))))
                .map(phase -> phase.mod(roll.carpet().repeatWidth()))
                .distinct()
                .limit(MOST_PHASES);
    }

    /** Empty if the pattern cannot be matched across these strips. */
    private Optional<Draft> draftOf(List<Span> strips) {
        List<Region> drops = new ArrayList<>(lines.piecesOf(strips.get(0)));
        List<Region> fills = new ArrayList<>();
        List<Line> seams = new ArrayList<>();
        for (int index = 1; index < strips.size(); index++) {
            Length y = strips.get(index).from();
            lines.seamsOn(y).forEach(x -> seams.add(new Line(new Point(x.from(), y), new Point(x.to(), y))));
            (index == strips.size() - 1 ? fills : drops).addAll(lines.piecesOf(strips.get(index)));
        }
        Optional<Length> phase = roll.matchesAcross()
                ? roll.phaseFor(Stream.concat(drops.stream(), fills.stream())
                        .map(piece -> piece.bounds().y())
                        .toList())
                : Optional.of(Length.ZERO);
        return phase.map(matching -> new Draft(strips, drops, fills, seams, matching));
    }
}
