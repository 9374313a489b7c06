package com.rollquote.gateway.http;

import com.rollquote.gateway.problems.Problem;
import io.smallrye.mutiny.Uni;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;

/** Collects a body of bounded size, holding no thread while it arrives. */
public final class RequestBody {
    private static final int MAX_BYTES = 2 * 1024 * 1024;

    /** Many clients read no answer until they have sent all, so the excess is discarded up to here, not cut off. */
    private static final long HANG_UP_BYTES = 32L * MAX_BYTES;

    private RequestBody() {}

    /** Lets a refused request's body pass unseen, so that its sender gets to read the answer. */
    public static void discard(HttpServerRequest request) {
        if (!request.isEnded()) {
            request.handler(chunk -> {
                if (request.bytesRead() > HANG_UP_BYTES) {
                    request.connection().close();
                }
            });
            request.resume();
        }
    }

    public static Uni<byte[]> of(HttpServerRequest request) {
        if (request.isEnded()) {
            return Uni.createFrom().item(new byte[0]);
        }
        return Uni.createFrom().emitter(body -> {
            Buffer received = Buffer.buffer();
            request.handler(chunk -> {
                if (request.bytesRead() <= MAX_BYTES) {
                    received.appendBuffer(chunk);
                } else if (request.bytesRead() <= HANG_UP_BYTES) {
                    body.fail(Problem.tooLarge("The body is larger than the limit of 2 MB (" + MAX_BYTES + " bytes)."));
                } else {
                    request.connection().close();
                }
            });
            request.exceptionHandler(broken -> body.fail(Problem.badRequest("The body did not arrive whole.")));
            request.endHandler(end -> body.complete(received.getBytes()));
            request.resume();
        });
    }
}
