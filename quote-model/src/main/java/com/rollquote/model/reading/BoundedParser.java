package com.rollquote.model.reading;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import com.rollquote.model.request.Fault;
import com.rollquote.model.request.RefusalException;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Refuses a body of too many lists and objects before its tree is built: each takes two bytes to send, and a hundred to hold. */
final class BoundedParser extends JsonParserDelegate {
    private int containers;

    BoundedParser(JsonParser parser) {
        super(parser);
    }

    @Override
    public @Nullable JsonToken nextToken() throws IOException {
        JsonToken token = super.nextToken();
        if (token != null && token.isStructStart() && ++containers > Limits.CONTAINERS) {
            String detail = String.format(
                    Locale.ROOT, "The request has more lists and objects than the limit of %,d.", Limits.CONTAINERS);
            throw new RefusalException(List.of(new Fault("", detail)));
        }
        return token;
    }
}
