package com.rollquote.model.solving;

import com.rollquote.model.demand.Demand;
import com.rollquote.model.request.QuoteRequest;
import org.jspecify.annotations.Nullable;

/**
 * One turn of a solver on one quote.
 *
 * @param start the best solution of earlier turns
 */
public record Assignment(
        QuoteRequest request, Demand demand, @Nullable Solution start, long seed) {}
