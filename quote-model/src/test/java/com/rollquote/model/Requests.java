package com.rollquote.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.rollquote.model.reading.RequestReader;
import com.rollquote.model.request.Fault;
import com.rollquote.model.request.QuoteRequest;
import com.rollquote.model.request.RefusalException;
import java.util.List;

/** Reads requests that tests write with single quotes. */
public final class Requests {
    private Requests() {}

    public static QuoteRequest read(String json) {
        return RequestReader.read(json.replace('\'', '"'));
    }

    public static List<Fault> faultsOf(String json) {
        RefusalException refusal = catchThrowableOfType(RefusalException.class, () -> read(json));
        assertThat(refusal).as("the refusal of %s", json).isNotNull();
        return refusal.faults();
    }
}
