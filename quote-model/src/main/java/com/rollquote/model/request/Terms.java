package com.rollquote.model.request;

import com.rollquote.model.length.Length;
import com.rollquote.model.length.Unit;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * What every kind of request states.
 *
 * @param reference the shop's own order number
 * @param timeLimit the solver's time, not the time in the queue
 * @param resolution the step of the cuts that a solver chooses itself
 */
public record Terms(Unit unit, @Nullable String reference, Duration timeLimit, Length resolution) {}
