package com.rollquote.model.reading;

import com.rollquote.model.length.Length;
import com.rollquote.model.length.Unit;
import com.rollquote.model.request.Corners;
import com.rollquote.model.request.HangingRules;
import com.rollquote.model.request.Layout;
import com.rollquote.model.request.RollStart;
import com.rollquote.model.request.Terms;
import com.rollquote.model.request.Wall;
import com.rollquote.model.request.Wallpaper;
import com.rollquote.model.request.WallpaperRequest;
import com.rollquote.model.request.WallpaperRoom;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads a {@code wallpaper} request. */
final class WallpaperReader implements KindReader {
    private static final Length DEFAULT_TRIM = Length.millimetres(100);

    private final LengthReader lengths;

    WallpaperReader(LengthReader lengths) {
        this.lengths = lengths;
    }

    @Override
    public List<String> fields() {
        return List.of("rooms", "trim", "corners", "rollStart", "layout");
    }

    @Override
    public WallpaperRequest read(Value root, Terms terms) {
        List<Value> productValues = root.field("products").elements(Limits.PRODUCTS);
        List<Wallpaper> products =
                productValues.stream().map(new PaperReader(lengths)::read).toList();
        HangingRules rules = new HangingRules(
                lengths.zeroOrMoreOr(root.field("trim"), DEFAULT_TRIM),
                root.field("corners").oneOfOr(Corners.CUT),
                root.field("rollStart").oneOfOr(RollStart.UNKNOWN),
                root.field("layout").oneOfOr(Layout.FROM_LEFT));
        boolean areRulesSound =
                root.field("trim").isSound() && root.field("rollStart").isSound();

        WallReader wallReader = new WallReader(lengths, products);
        List<WallpaperRoom> rooms = new ArrayList<>();
        for (Value room : root.field("rooms").elements(Limits.ROOMS)) {
            if (!room.isObjectOf(List.of("walls", "name"))) {
                continue;
            }
            List<Wall> walls = new ArrayList<>();
            for (Value value : room.field("walls").elements(Limits.WALLS_PER_ROOM)) {
                Wall wall = wallReader.read(value);
                boolean isPaperKnown = !products.isEmpty()
                        && value.field("product").isSound()
                        && PaperReader.hasSoundRoll(productValues.get(wall.product()));
                if (areRulesSound && isPaperKnown && WallReader.hasSoundHeight(value)) {
                    checkHeight(value, wall, products.get(wall.product()), rules);
                }
                walls.add(wall);
            }
            rooms.add(new WallpaperRoom(room.field("name").optionalText(), walls));
        }
        WallpaperRequest request = new WallpaperRequest(terms, products, rooms, rules);
        if (root.isSound()) {
            checkStripCount(root.field("rooms"), request);
        }
        return request;
    }

    private void checkHeight(Value value, Wall wall, Wallpaper paper, HangingRules rules) {
        Length usable = paper.usableLength(rules.rollStart());
        if (!wall.greatestHeight().plus(rules.trim()).exceeds(usable)) {
            return;
        }
        Unit unit = lengths.unit();
        String leadIn = usable.equals(paper.rollLength()) ? "" : " once a repeat is set aside for its unknown start";
        Value height = value.field(wall.heightRight().exceeds(wall.heightLeft()) ? "heightRight" : "height");
        height.report(height.name() + " is " + unit.describe(wall.greatestHeight()) + ", but with "
                + unit.describe(rules.trim()) + " of trim it must fit in the " + unit.describe(usable)
                + " that a roll gives" + leadIn + ". Strips are never joined, so choose a longer roll.");
    }

    private static void checkStripCount(Value rooms, WallpaperRequest request) {
        long strips = request.mostStrips();
        if (strips > Limits.WALLPAPER_STRIPS) {
            rooms.report(String.format(
                    Locale.ROOT,
                    "These walls take up to %,d strips, but the limit is %,d. Check the unit and the roll's width, "
                            + "or split the job.",
                    strips,
                    Limits.WALLPAPER_STRIPS));
        }
    }
}
