package com.rollquote.packing.board;

import com.rollquote.model.solving.StopSignal;

/** One way to a better plan or bound. It works in turns, on one thread, and keeps what it has learnt between them. */
@FunctionalInterface
public interface Method {
    /** Works until {@code stop} is raised, which it also is once the board is settled, or until it has nothing to do. */
    void work(StopSignal stop);
}
