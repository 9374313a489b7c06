package com.rollquote.model.result;

import java.math.BigDecimal;

/** The material that a plan uses, beside the least that any plan could. */
public record Objective(String measure, BigDecimal value, BigDecimal lowerBound) {
    static Objective ofRolls(long value, long lowerBound) {
        return new Objective("rolls", BigDecimal.valueOf(value), BigDecimal.valueOf(lowerBound));
    }

    boolean isMet() {
        return value.compareTo(lowerBound) == 0;
    }
}
