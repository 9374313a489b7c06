package com.rollquote.model.reading;

import com.rollquote.model.request.Listing;
import com.rollquote.model.request.Price;
import java.math.BigDecimal;
import java.util.Currency;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the ids and prices of one request's products, which share one currency and no id. */
final class ListingReader {
    private static final Pattern AMOUNT = Pattern.compile("[0-9]{1,12}(\\.[0-9]{1,6})?");
    private static final BigDecimal DEAREST = new BigDecimal("1e12");
    private static final int AMOUNT_DECIMALS = 6;

    private final List<Price.Basis> bases;
    private final Set<String> ids = new HashSet<>();
    private @Nullable Currency requestCurrency;

    /** Takes what a price may be for, in this kind of request. */
    ListingReader(List<Price.Basis> bases) {
        this.bases = bases;
    }

    static List<String> fieldsWith(String... ownFields) {
        return Stream.concat(Stream.of(ownFields), Stream.of("id", "name", "price"))
                .toList();
    }

    Listing read(Value product) {
        Value idValue = product.field("id");
        String id = idValue.optionalText();
        if (id != null && idValue.isSound() && !ids.add(id)) {
            idValue.report("id " + idValue.shown() + " is also that of an earlier product. Give each its own.");
        }
        return new Listing(id, product.field("name").optionalText(), price(product.field("price")));
    }

    private @Nullable Price price(Value price) {
        if (!price.isGiven() || !price.isObjectOf(List.of("amount", "currency", "per"))) {
            return null;
        }
        BigDecimal amount = amount(price.field("amount"));
        Currency currency = currency(price.field("currency"));
        Price.Basis per = price.field("per").oneOf(bases);
        return currency == null ? null : new Price(amount, currency, per);
    }

    private static BigDecimal amount(Value amount) {
        if (amount.json().isTextual()
                && AMOUNT.matcher(amount.json().textValue()).matches()) {
            return new BigDecimal(amount.json().textValue());
        }
        if (amount.isNumberWithin(BigDecimal.ZERO, DEAREST)
                && amount.json().decimalValue().scale() <= AMOUNT_DECIMALS) {
            return amount.json().decimalValue();
        }
        return amount.refuseAsNot(
                "an amount such as \"24.90\": not negative, with a decimal point and up to six decimals",
                BigDecimal.ZERO);
    }

    private @Nullable Currency currency(Value code) {
        Currency currency = moneyNamed(code.json().asText());
        if (currency == null) {
            code.refuseAsNot("an ISO 4217 currency code such as \"EUR\"", code);
        } else if (requestCurrency == null) {
            requestCurrency = currency;
        } else if (!currency.equals(requestCurrency)) {
            code.report("currency is " + code.shown() + ", but an earlier product is priced in " + requestCurrency
                    + ". One request has one currency.");
        }
        return currency;
    }

    private static @Nullable Currency moneyNamed(String code) {
        try {
            Currency currency = Currency.getInstance(code);
            // Gold and the like have a code, but no smallest unit to round to.
            return currency.getDefaultFractionDigits() < 0 ? null : currency;
        } catch (IllegalArgumentException unknownCode) {
            return null;
        }
    }
}
