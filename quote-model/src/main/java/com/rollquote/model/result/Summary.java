package com.rollquote.model.result;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A quote's {@code result} without its plan. */
public record Summary(
        Verdict verdict,
        Objective objective,
        @Nullable Integer product,
        List<OrderLine> order,
        @Nullable Money total,
        @Nullable BigDecimal wastePercent,
        BigDecimal solveSeconds,
        List<String> notes) {}
