package com.rollquote.packing.bounds;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import com.rollquote.model.solving.StopSignal;
import com.rollquote.packing.board.Board;
import com.rollquote.packing.board.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import java.util.stream.Stream;

/**
 * Finds the best prices for the slices by column generation. The linear program only suggests them: each bound is worked
 * out again in integers.
 */
public final class Relaxation implements Method {
    /** With more rows it is slow, and such jobs pack too tightly for it to beat the area. */
    private static final int MOST_ROWS = 250;

    private static final double PRICE_OF_ONE = 1 << 30;
    private static final double TOLERANCE = 1 + 1e-6;

    static {
        Loader.loadNativeLibraries();
    }

    private final LongSupplier known;
    private final LongConsumer listener;
    private final Slices slices;
    private final List<int[]> lines = new ArrayList<>();
    private boolean isDone;

    public Relaxation(Board board) {
        this(new Slices(board.problem()), board::lowerBound, board::raiseBound);
    }

    /** Tells the listener of each bound, and gives up once it cannot beat the known one. */
    public Relaxation(Slices slices, LongSupplier known, LongConsumer listener) {
        this.slices = slices;
        this.known = known;
        this.listener = listener;
        isDone = slices.rows() > MOST_ROWS;
        for (int row = 0; row < slices.rows() && !isDone; row++) {
            lines.add(new int[slices.rows()]);
            lines.get(row)[row] = 1;
        }
    }

    @Override
    public void work(StopSignal stop) {
        if (isDone) {
            return;
        }
        MPSolver master = Objects.requireNonNull(MPSolver.createSolver("GLOP"), "GLOP");
        try {
            master.setSolverSpecificParametersAsString("use_preprocessing: false");
            List<MPConstraint> demand = addDemand(master);
            lines.forEach(line -> addLine(master, demand, line));
            DearestLine dearest = new DearestLine(slices);
            while (!isDone && !stop.isRaised()) {
                isDone = master.solve() != MPSolver.ResultStatus.OPTIMAL || !addDearestLine(master, demand, dearest);
            }
        } finally {
            master.delete();
        }
    }

    /** Returns whether that can still raise the bound. */
    private boolean addDearestLine(MPSolver master, List<MPConstraint> demand, DearestLine dearest) {
        long[] prices = demand.stream()
                .mapToLong(row -> (long) (Math.max(0, row.dualValue()) * PRICE_OF_ONE))
                .toArray();
        double reachable = master.objective().value();
        long ceiling = dearest.worthAt(prices);
        listener.accept(slices.bound(prices, ceiling));
        lines.add(dearest.slicesAt(prices));
        addLine(master, demand, lines.get(lines.size() - 1));
        return (double) ceiling > PRICE_OF_ONE * TOLERANCE && reachable > (double) known.getAsLong();
    }

    private List<MPConstraint> addDemand(MPSolver master) {
        List<MPConstraint> demand = Stream.generate(() -> master.makeConstraint(0, MPSolver.infinity()))
                .limit(slices.rows())
                .toList();
        for (Slices.Kind kind : slices.kinds) {
            MPConstraint oneFormEach = master.makeConstraint(kind.copies(), kind.copies());
            for (Map<Integer, Long> form : kind.forms()) {
                MPVariable copies = master.makeNumVar(0, kind.copies(), "");
                oneFormEach.setCoefficient(copies, 1);
                form.forEach((row, length) -> demand.get(row).setCoefficient(copies, -length.doubleValue()));
            }
        }
        return demand;
    }

    private static void addLine(MPSolver master, List<MPConstraint> demand, int[] line) {
        MPVariable length = master.makeNumVar(0, MPSolver.infinity(), "");
        master.objective().setCoefficient(length, 1);
        for (int row = 0; row < line.length; row++) {
            if (line[row] > 0) {
                demand.get(row).setCoefficient(length, line[row]);
            }
        }
    }
}
