package com.rollquote.jobs;

import com.rollquote.model.demand.Demand;
import com.rollquote.model.demand.WallStrip;
import com.rollquote.model.demand.WallpaperDemand;
import com.rollquote.model.length.Length;
import com.rollquote.model.plan.HungStrip;
import com.rollquote.model.plan.WallpaperPlan;
import com.rollquote.model.solving.Solution;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A wall of four strips that fit one roll, with valid plans that waste more. */
public final class Alcove {
    public static final String REQUEST = withTimeLimit(180);
    public static final Demand DEMAND = new WallpaperDemand(List.of(), List.of(), List.of());

    private static final Length WIDTH = Length.millimetres(500);
    private static final Length HEIGHT = Length.millimetres(2500);

    private Alcove() {}

    public static String withTimeLimit(double seconds) {
        return """
                {"kind": "wallpaper", "unit": "m", "trim": 0, "timeLimitSeconds": %s,
                 "products": [{"rollWidth": 0.5, "rollLength": 10}],
                 "rooms": [{"walls": [{"width": 2, "height": 2.5}]}]}""".formatted(seconds);
    }

    /** The plan of one roll is finished. */
    public static Solution onRolls(int rolls) {
        return solution(
                IntStream.range(0, 4)
                        .mapToObj(column -> strip(column, column % rolls))
                        .toList(),
                rolls == 1);
    }

    public static Solution withAStripMissing() {
        return solution(List.of(strip(0, 0), strip(1, 0), strip(2, 0)), true);
    }

    private static Solution solution(List<HungStrip> strips, boolean finished) {
        return new Solution(new WallpaperPlan(strips), Map.of(0, 1L), List.of(), finished, null);
    }

    private static HungStrip strip(int column, int roll) {
        WallStrip place = new WallStrip(
                0, 0, column, WIDTH.times(column), WIDTH.times(column + 1), Length.ZERO, HEIGHT, Length.ZERO, HEIGHT);
        return new HungStrip(place, 0, roll, HEIGHT.times(column));
    }
}
