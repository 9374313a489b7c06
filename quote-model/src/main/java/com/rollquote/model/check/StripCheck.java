package com.rollquote.model.check;

import static com.rollquote.model.check.InvalidPlanException.require;

import com.rollquote.model.geometry.Rectangle;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import com.rollquote.model.request.Carpet;
import com.rollquote.model.request.FloorRoom;
import com.rollquote.model.request.LayingRules;
import java.util.List;

/** Checks that a room with seams is laid in drops and one fill, on the side allowed and in pieces that are large enough. */
final class StripCheck {

    private final LaidRoom laid;
    private final Carpet carpet;
    private final LayingRules rules;
    private final List<Length> lines;
    private final Span across;

    StripCheck(LaidRoom laid, Carpet carpet, LayingRules rules) {
        this.laid = laid;
        this.carpet = carpet;
        this.rules = rules;
        lines = laid.seamLines();
        across = laid.outline().bounds().y();
    }

    void verify(String source) {
        Integer maxSeams = laid.room().maxSeams();
        require(maxSeams == null || laid.seamCount() <= maxSeams, "More seams than maxSeams", source);
        require(laid.crossSeams().size() <= rules.maxCrossSeams(), "More cross seams than maxCrossSeams", source);
        require(lines.size() < mostStrips(), "More strips side by side than the roll makes necessary", source);
        if (laid.seamCount() == 0) {
            require(laid.covers().size() == 1, "A piece that covers no floor", source);
            return;
        }
        require(!lines.isEmpty(), "A cross seam in a room that one drop covers", source);
        laid.covers().forEach(covers -> checkSize(covers.bounds(), source));
        List<Strip> fills = outerStrips().stream().filter(this::mayBeFill).toList();
        require(!fills.isEmpty(), "A cross seam outside the fill", source);
        require(fills.stream().anyMatch(this::hasNoThinArm), "A fill with an arm thinner than minPieceWidth", source);
        require(
                laid.room().fillSide() == FloorRoom.FillSide.EITHER || !isFillOpposite(fills.get(0)),
                "The fill lies on the wrong side",
                source);
    }

    /** An outer strip: the floor between a seam line and the room's far side. */
    private record Strip(Length seam, Length side) {

        Span span() {
            return Floor.between(seam, side);
        }
    }

    /** A strip that is a repeat narrower than the roll allows can always be matched. A door may cost one more. */
    private long mostStrips() {
        long needed = across.length().ceilDiv(carpet.usableWidth());
        if (needed == 1 || carpet.repeatWidth().isZero()) {
            return needed;
        }
        Length alwaysMatched = widestWithAllowance().minus(carpet.repeatWidth());
        return alwaysMatched.isPositive()
                ? Math.max(needed, across.length().ceilDiv(alwaysMatched)) + 1
                : Long.MAX_VALUE;
    }

    private Length widestWithAllowance() {
        return carpet.goods()
                .rollWidth()
                .minus(Length.max(carpet.selvedge(), rules.margin()).times(2));
    }

    private void checkSize(Rectangle covered, String source) {
        require(!rules.minPieceWidth().exceeds(covered.width()), "A piece narrower than minPieceWidth", source);
        require(
                !rules.minPieceLength().exceeds(covered.length())
                        || laid.crossSeams().stream().noneMatch(seam -> seam.borders(covered)),
                "A piece at a cross seam that is shorter than minPieceLength",
                source);
    }

    /** Those that fillSide allows. Two of the four rotations turn the room's own low side to the roll's high one. */
    private List<Strip> outerStrips() {
        boolean isFlipped = laid.rotation().degrees() >= 180;
        return switch (laid.room().fillSide()) {
            case LOW -> List.of(isFlipped ? highStrip() : lowStrip());
            case HIGH -> List.of(isFlipped ? lowStrip() : highStrip());
            case EITHER -> List.of(lowStrip(), highStrip());
        };
    }

    private Strip lowStrip() {
        return new Strip(lines.get(0), across.from());
    }

    private Strip highStrip() {
        return new Strip(lines.get(lines.size() - 1), across.to());
    }

    private boolean mayBeFill(Strip strip) {
        return laid.crossSeams().stream()
                .allMatch(seam -> CoverCheck.grown(strip.span(), Floor.ROUNDING).contains(seam.span()));
    }

    private boolean hasNoThinArm(Strip fill) {
        Floor floor = laid.floor();
        return floor.wallsAlong().stream()
                .filter(wall -> fill.span().contains(wall.y()))
                .noneMatch(wall -> {
                    Span arm = Floor.between(fill.seam(), wall.y().from());
                    return arm.length().isPositive()
                            && rules.minPieceWidth().exceeds(arm.length())
                            && faces(wall, fill.seam(), arm, floor);
                });
    }

    /** Whether there is only floor between the wall and a seam on the line. */
    private boolean faces(Rectangle wall, Length line, Span arm, Floor floor) {
        return laid.longSeams().stream()
                .filter(seam -> seam.line().equals(line) && seam.span().overlaps(wall.x()))
                .map(seam -> seam.span().within(wall.x()))
                .flatMap(x ->
                        floor.transposed().chordsAt(x.from().plus(x.length().dividedBy(2))).stream())
                .anyMatch(chord -> chord.contains(arm));
    }

    /**
     * Whether the strip across the room from the fill is plainly no drop: narrower than the fill and than the roll, with no
     * pattern, roll's end, door or corner that could have moved its seam.
     */
    private boolean isFillOpposite(Strip fill) {
        Strip drop = fill.side().equals(across.from()) ? highStrip() : lowStrip();
        Length narrowest =
                Length.min(fill.span().length(), widestWithAllowance().minus(rules.minPieceWidth()));
        Length longest = laid.outline().bounds().length().plus(rules.margin().times(2));
        if (carpet.repeatWidth().isPositive()
                || !carpet.goods().holds(longest, Length.ZERO)
                || !narrowest.exceeds(drop.span().length())) {
            return false;
        }
        Length reach = carpet.usableWidth().plus(rules.minPieceWidth());
        Span places = Floor.between(
                drop.seam(),
                drop.side().equals(across.from())
                        ? across.from().plus(reach)
                        : across.to().minus(reach));
        Span near = CoverCheck.grown(places, rules.minPieceWidth());
        return laid.doors().stream()
                        .map(door -> Floor.between(door.from().y(), door.to().y()))
                        .noneMatch(jambs -> jambs.length().isPositive() && jambs.touches(near))
                && laid.outline().corners().stream()
                        .map(corner -> new Span(corner.y(), corner.y()))
                        .noneMatch(y -> y.overlaps(across) && y.touches(near));
    }
}
