package com.rollquote.packing.solver;

import com.rollquote.model.solving.StopSignal;
import com.rollquote.packing.board.Board;
import com.rollquote.packing.board.Method;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One thread's methods, which take turns. Turns grow from round to round, because CP-SAT starts each one anew. */
final class Rota {
    private static final Duration FIRST_TURN = Duration.ofMillis(10);
    private static final double GROWTH = 1.8;

    private final Board board;
    private final List<Entry> entries = new ArrayList<>();

    private static final class Entry {
        private final int share;
        private final Predicate<Board> suits;
        private final Supplier<Method> maker;
        private @Nullable Method method;

        Entry(int share, Predicate<Board> suits, Supplier<Method> maker) {
            this.share = share;
            this.suits = suits;
            this.maker = maker;
        }

        Method method() {
            if (method == null) {
                method = maker.get();
            }
            return method;
        }
    }

    Rota(Board board) {
        this.board = board;
    }

    void add(int share, Supplier<Method> maker) {
        add(share, anyBoard -> true, maker);
    }

    /** The method is made at its first turn, and has a turn only in rounds in which it suits the board. */
    void add(int share, Predicate<Board> suits, Supplier<Method> maker) {
        entries.add(new Entry(share, suits, maker));
    }

    void run(StopSignal stop) {
        for (double nanos = (double) FIRST_TURN.toNanos(); !stop.isRaised(); nanos *= GROWTH) {
            for (Entry entry : entries) {
                if (!stop.isRaised() && entry.suits.test(board)) {
                    entry.method().work(stop.or(StopSignal.after(Duration.ofNanos((long) (nanos * entry.share)))));
                }
            }
        }
    }
}
