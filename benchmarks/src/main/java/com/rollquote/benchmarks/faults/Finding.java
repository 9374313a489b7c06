package com.rollquote.benchmarks.faults;

import com.google.errorprone.annotations.FormatMethod;
import com.google.errorprone.annotations.FormatString;
import java.util.List;
import java.util.Locale;

/** A promise, whether it held, and what was seen. */
record Finding(String promise, Verdict verdict, String evidence) {

    enum Verdict {
        KEPT,
        /** All was right but the time. */
        SLOW,
        BROKEN
    }

    @FormatMethod
    static Finding of(String promise, boolean holds, @FormatString String format, Object... values) {
        return new Finding(promise, holds ? Verdict.KEPT : Verdict.BROKEN, String.format(Locale.ROOT, format, values));
    }

    /** Holds if something was checked, and no breach found. */
    static Finding unless(List<String> breaches, String promise, long checked, String things) {
        return breaches.isEmpty()
                ? of(promise, checked > 0, "%d %s", checked, things)
                : of(
                        promise,
                        false,
                        "%d breaches in %d %s, such as %s",
                        breaches.size(),
                        checked,
                        things,
                        breaches.get(0));
    }

    Finding within(int targetSeconds, double seconds) {
        Verdict timed = verdict == Verdict.KEPT && seconds > targetSeconds ? Verdict.SLOW : verdict;
        return new Finding(
                promise, timed, String.format(Locale.ROOT, "%.1f s (target %d); %s", seconds, targetSeconds, evidence));
    }

    @Override
    public String toString() {
        return "%-6s  %s: %s".formatted(verdict, promise, evidence);
    }
}
