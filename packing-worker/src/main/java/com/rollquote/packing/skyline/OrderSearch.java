package com.rollquote.packing.skyline;

import com.rollquote.model.solving.StopSignal;
import com.rollquote.packing.board.Board;
import com.rollquote.packing.board.Method;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** Searches for an order of plain rectangles in which {@link BestFit} lays them all on a shorter length. */
public final class OrderSearch implements Method {
    /** How many changes in a row may fail before the first descent ends. Later ones are ever more patient. */
    private static final long FIRST_PATIENCE = 10;

    private static final long PATIENCE_PER_PIECE = 50;

    private final Board board;
    private final SplittableRandom random;
    private final List<Rectangles> views;
    private final List<BestFit> fillers;
    private int[] order;
    private final int[] firstForms;

    private int view;
    private boolean narrowestFirst;
    private long length = Long.MAX_VALUE;
    private double leftOver;
    private long triesLeft;
    private long patience;
    private int descents;

    public OrderSearch(Board board, SplittableRandom random) {
        this.board = board;
        this.random = random;
        views = List.of(new Rectangles(board.problem(), false), new Rectangles(board.problem(), true));
        fillers = views.stream().map(BestFit::new).toList();
        order = new int[views.get(0).count];
        firstForms = new int[order.length];
    }

    /** Whether the problem is one of plain rectangles, whose next better plan would lie on a single roll. */
    public static boolean suits(Board board) {
        return board.target() <= board.problem().roll().maxLength()
                && board.problem().isPlain();
    }

    @Override
    public void work(StopSignal stop) {
        while (!stop.isRaised()) {
            if (triesLeft-- <= 0) {
                beginDescent();
            } else if (length > board.target() || length < board.lowerBound()) {
                aimAt(board.target());
            } else {
                tryChange();
            }
            if (leftOver == 0) {
                board.offer(fillers.get(view).placements());
                leftOver = Double.POSITIVE_INFINITY;
            }
        }
    }

    /** Each descent has its own side to fill from, rule for gaps and order, since no one choice suits all jobs. */
    private void beginDescent() {
        view = random.nextInt(views.size());
        narrowestFirst = random.nextBoolean();
        order = views.get(view).largestFirst(0, random);
        // Equal pieces all take their first form, so the mix of forms must differ from the start.
        double turnedShare = random.nextBoolean() ? random.nextDouble() : random.nextInt(2);
        Arrays.setAll(
                firstForms, piece -> random.nextDouble() < turnedShare ? views.get(view).breadth[piece].length - 1 : 0);
        descents++;
        patience = Math.min(FIRST_PATIENCE * descents * descents, PATIENCE_PER_PIECE * order.length);
        // Where the pieces tile the bound's length, a ceiling there guides them better than a higher one.
        long gap = Math.max(0, board.target() - board.lowerBound());
        long ambition = random.nextBoolean() ? 0 : random.nextBoolean() ? gap : random.nextLong(gap + 1);
        aimAt(board.target() - ambition);
    }

    private void aimAt(long newLength) {
        length = newLength;
        leftOver = fill(Double.POSITIVE_INFINITY);
        triesLeft = patience;
    }

    private void tryChange() {
        int one = random.nextInt(order.length);
        int other = random.nextInt(order.length);
        int piece = order[one];
        int oldForm = firstForms[piece];
        firstForms[piece] = random.nextInt(views.get(view).breadth[piece].length);
        swap(one, other);
        double changed = fill(leftOver);
        if (changed > leftOver) {
            swap(one, other);
            firstForms[piece] = oldForm;
        } else if (changed < leftOver) {
            leftOver = changed;
            triesLeft = patience;
        }
    }

    private double fill(double mostLeftOver) {
        return fillers.get(view).fill(length, order, firstForms, narrowestFirst, mostLeftOver);
    }

    private void swap(int one, int other) {
        int piece = order[one];
        order[one] = order[other];
        order[other] = piece;
    }
}
