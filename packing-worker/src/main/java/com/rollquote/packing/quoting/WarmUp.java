package com.rollquote.packing.quoting;

import com.google.ortools.Loader;
import com.rollquote.model.check.PlanCheck;
import com.rollquote.model.demand.Demand;
import com.rollquote.model.demand.PieceDemand;
import com.rollquote.model.demand.PieceDemand.Alternative;
import com.rollquote.model.demand.PieceDemand.Leeway;
import com.rollquote.model.json.StoredJson;
import com.rollquote.model.reading.RequestReader;
import com.rollquote.model.request.PackingRequest;
import com.rollquote.model.result.Appraisal;
import com.rollquote.model.solving.Assignment;
import com.rollquote.model.solving.QuoteSolver;
import com.rollquote.model.solving.Solution;
import com.rollquote.model.solving.StopSignal;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Solves made-up jobs, so that OR-Tools is loaded and the searches are compiled before the first customer comes. */
public final class WarmUp {
    private static final Duration EACH_JOB = Duration.ofMillis(800);
    private static final int RECTANGLES = 22;
    private static final String SHAPES_AND_STAIRS = """
            , {"outline": [[0, 0], [310, 0], [310, 140], [170, 140], [170, 260], [0, 260]], "quantity": 3, "rotations": [0, 90, 180]}],
            "stairs": [{"width": 90, "stepLength": 47, "steps": 13, "minStepsPerPiece": 2}""";

    private WarmUp() {}

    public static void run(QuoteSolver solver) {
        Loader.loadNativeLibraries();
        quote(solver, "");
        quote(solver, SHAPES_AND_STAIRS);
    }

    private static void quote(QuoteSolver solver, String morePieces) {
        String rectangles = IntStream.range(0, RECTANGLES)
                .mapToObj(piece ->
                        "{\"length\": %d, \"width\": %d}".formatted(60 + piece * 67 % 231, 50 + piece * 43 % 197))
                .collect(Collectors.joining(", "));
        PackingRequest request = (PackingRequest) RequestReader.read("""
                {"kind": "pieces", "unit": "cm", "products": [{"rollWidth": 400}], "pieces": [%s%s]}""".formatted(rectangles, morePieces));
        List<Leeway> everyTurn = request.pieces().stream()
                .map(piece -> new Leeway(
                        IntStream.range(0, piece.turns().size()).boxed().toList(), null))
                .toList();
        Demand demand = new PieceDemand(List.of(new Alternative(0, everyTurn)), List.of());
        Assignment assignment =
                new Assignment(request, StoredJson.read(StoredJson.write(demand), Demand.class), null, 0);
        Solution solution = solver.solve(assignment, StopSignal.after(EACH_JOB), better -> {});
        PlanCheck.verify(request, StoredJson.read(StoredJson.write(solution), Solution.class));
        Appraisal.of(request, solution, Duration.ZERO).resultJson();
    }
}
