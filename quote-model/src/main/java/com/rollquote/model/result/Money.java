package com.rollquote.model.result;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.math.BigDecimal;
import java.util.Currency;

/** An amount in a currency's smallest unit. */
public record Money(
        @JsonFormat(shape = JsonFormat.Shape.STRING) BigDecimal amount, Currency currency) {
    Money plus(Money other) {
        return new Money(amount.add(other.amount), currency);
    }
}
