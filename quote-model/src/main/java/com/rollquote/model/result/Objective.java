package com.rollquote.model.result;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The material that a plan uses, beside the least that any plan could.
 *
 * @param value null if there is no plan
 */
public record Objective(String measure, @Nullable BigDecimal value, BigDecimal lowerBound) {
    static Objective ofRolls(long value, long lowerBound) {
        return new Objective("rolls", BigDecimal.valueOf(value), BigDecimal.valueOf(lowerBound));
    }

    static Objective ofLength(@Nullable BigDecimal value, BigDecimal lowerBound) {
        return new Objective("length", value, lowerBound);
    }
}
