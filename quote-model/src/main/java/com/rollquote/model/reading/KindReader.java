package com.rollquote.model.reading;

import com.rollquote.model.request.QuoteRequest;
import com.rollquote.model.request.Terms;
import java.util.List;

/** Reads what one kind of request adds to the common fields. */
interface KindReader {
    List<String> fields();

    /** The request, which holds stand-ins wherever a fault was recorded. */
    QuoteRequest read(Value root, Terms terms);
}
