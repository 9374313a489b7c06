package com.rollquote.cutstock.service;

import com.rollquote.model.check.PlanCheck;
import com.rollquote.model.demand.Demand;
import com.rollquote.model.demand.Hanging;
import com.rollquote.model.demand.Hanging.PhasedStrip;
import com.rollquote.model.demand.WallStrip;
import com.rollquote.model.demand.WallpaperDemand;
import com.rollquote.model.json.StoredJson;
import com.rollquote.model.length.Length;
import com.rollquote.model.reading.RequestReader;
import com.rollquote.model.request.QuoteRequest;
import com.rollquote.model.result.Appraisal;
import com.rollquote.model.solving.Assignment;
import com.rollquote.model.solving.QuoteSolver;
import com.rollquote.model.solving.Solution;
import com.rollquote.model.solving.StopSignal;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Quotes a made-up room, so that the first customer does not wait for classes to load. */
final class WarmUp {
    private static final int ROUNDS = 3;
    private static final Duration ROUND_LIMIT = Duration.ofMillis(500);
    private static final int WALLS = 12;
    private static final Length WIDTH = Length.millimetres(500);
    private static final Length REPEAT = Length.millimetres(320);

    private WarmUp() {}

    static void run(QuoteSolver solver) {
        QuoteRequest request = request();
        for (int round = 0; round < ROUNDS; round++) {
            Demand demand = StoredJson.read(StoredJson.write(demand()), Demand.class);
            Assignment assignment = new Assignment(request, demand, null, round);
            Solution solution = solver.solve(assignment, StopSignal.after(ROUND_LIMIT), better -> {});
            PlanCheck.verify(request, solution);
            StoredJson.write(solution);
            Appraisal.of(request, solution, Duration.ZERO).resultJson();
        }
    }

    private static QuoteRequest request() {
        String walls = IntStream.range(0, WALLS)
                .mapToObj(wall -> "{\"width\": 500, \"height\": " + heightInMillimetres(wall) + "}")
                .collect(Collectors.joining(", "));
        return RequestReader.read("""
                {"kind": "wallpaper", "unit": "mm", "trim": 0, "rooms": [{"walls": [%s]}],
                 "products": [{"rollWidth": 500, "rollLength": 10050, "match": "straight", "repeat": 320,
                               "price": {"amount": "20.00", "currency": "EUR", "per": "roll"}}]}""".formatted(walls));
    }

    private static Demand demand() {
        List<PhasedStrip> strips =
                IntStream.range(0, WALLS).mapToObj(WarmUp::strip).toList();
        return new WallpaperDemand(List.of(new Hanging(0, List.of(new Hanging.Way(strips)))), List.of(), List.of());
    }

    /** Each wall takes one strip, and all have a pattern mark at the floor. */
    private static PhasedStrip strip(int wall) {
        Length height = Length.millimetres(heightInMillimetres(wall));
        WallStrip strip = new WallStrip(
                0, wall, wall, WIDTH.times(wall), WIDTH.times(wall + 1), Length.ZERO, height, Length.ZERO, height);
        return new PhasedStrip(strip, Length.ZERO.minus(height).mod(REPEAT));
    }

    private static int heightInMillimetres(int wall) {
        return 2100 + 450 * (wall % 4);
    }
}
