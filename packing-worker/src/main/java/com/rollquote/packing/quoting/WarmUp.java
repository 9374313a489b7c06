package com.rollquote.packing.quoting;

import com.google.ortools.Loader;
import com.rollquote.model.check.PlanCheck;
import com.rollquote.model.demand.CoveringDemand;
import com.rollquote.model.demand.Demand;
import com.rollquote.model.demand.PieceDemand;
import com.rollquote.model.demand.PieceDemand.Alternative;
import com.rollquote.model.demand.PieceDemand.Leeway;
import com.rollquote.model.geometry.Rotation;
import com.rollquote.model.json.StoredJson;
import com.rollquote.model.reading.MadeUpRequests;
import com.rollquote.model.request.CoveringRequest;
import com.rollquote.model.request.FlooringRequest;
import com.rollquote.model.request.PackingRequest;
import com.rollquote.model.request.QuoteRequest;
import com.rollquote.model.result.Appraisal;
import com.rollquote.model.solving.Assignment;
import com.rollquote.model.solving.QuoteSolver;
import com.rollquote.model.solving.Solution;
import com.rollquote.model.solving.StopSignal;
import com.rollquote.packing.flooring.quoting.MadeUpFloors;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;

/** Solves made-up jobs, so that OR-Tools is loaded and the searches are compiled before the first customer comes. */
public final class WarmUp {
    private static final Duration EACH_SEARCH = Duration.ofMillis(600);

    private static final int SHORT_SOLVES = 6;

    private WarmUp() {}

    public static void run(QuoteSolver solver) {
        Loader.loadNativeLibraries();
        quote(solver, MadeUpRequests.largeCarpet(), Duration.ZERO);
        quote(solver, MadeUpRequests.carpet(22, 0), EACH_SEARCH);
        quote(solver, MadeUpRequests.carpet(22, 3), EACH_SEARCH);
        FlooringRequest flat = MadeUpRequests.flat();
        // Several short solves, since it is the start and the end of one that a first plan waits for.
        for (int round = 0; round < SHORT_SOLVES; round++) {
            quote(solver, flat, MadeUpFloors.demandOf(flat), EACH_SEARCH.dividedBy(SHORT_SOLVES));
        }
        CoveringRequest room = MadeUpRequests.lShapedRoom();
        CoveringDemand.Alternative whole =
                new CoveringDemand.Alternative(0, List.of(new CoveringDemand.Tile(Rotation.NONE, room.room())));
        quote(solver, room, new CoveringDemand(List.of(whole), List.of()), EACH_SEARCH.dividedBy(3));
    }

    private static void quote(QuoteSolver solver, PackingRequest request, Duration limit) {
        List<Leeway> everyTurn = request.pieces().stream()
                .map(piece -> new Leeway(
                        IntStream.range(0, piece.turns().size()).boxed().toList(), null))
                .toList();
        quote(solver, request, new PieceDemand(List.of(new Alternative(0, everyTurn)), List.of()), limit);
    }

    private static void quote(QuoteSolver solver, QuoteRequest request, Demand demand, Duration limit) {
        Assignment assignment =
                new Assignment(request, StoredJson.read(StoredJson.write(demand), Demand.class), null, 0);
        Solution solution = solver.solve(assignment, StopSignal.after(limit), better -> {});
        PlanCheck.verify(request, StoredJson.read(StoredJson.write(solution), Solution.class));
        Appraisal.of(request, solution, Duration.ZERO).resultJson();
    }
}
