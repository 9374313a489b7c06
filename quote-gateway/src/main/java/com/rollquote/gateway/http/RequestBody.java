package com.rollquote.gateway.http;

import com.rollquote.gateway.load.Budget;
import com.rollquote.gateway.load.OverloadException;
import com.rollquote.gateway.problems.Problem;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.UniEmitter;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import org.jspecify.annotations.Nullable;

/** Collects a body of bounded size, holding no thread while it arrives. */
public final class RequestBody {
    private static final int MAX_BYTES = 2 * 1024 * 1024;

    /** Many clients read no answer until they have sent all, so the excess is discarded up to here, not cut off. */
    private static final long HANG_UP_BYTES = 32L * MAX_BYTES;

    private final HttpServerRequest request;
    private final Budget budget;
    private final UniEmitter<? super byte[]> body;
    private @Nullable Buffer received = Buffer.buffer();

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

    private RequestBody(HttpServerRequest request, Budget budget, UniEmitter<? super byte[]> body) {
        this.request = request;
        this.budget = budget;
        this.body = body;
    }

    /** What has arrived is drawn from the budget, until the body is whole or given up. */
    public static Uni<byte[]> of(HttpServerRequest request, Budget budget) {
        if (request.isEnded()) {
            return Uni.createFrom().item(new byte[0]);
        }
        return Uni.createFrom().emitter(body -> new RequestBody(request, budget, body).listen());
    }

    private void listen() {
        body.onTermination(this::letGo);
        request.handler(this::take);
        request.exceptionHandler(broken -> body.fail(Problem.badRequest("The body did not arrive whole.")));
        request.endHandler(end -> body.complete(bytes()));
        request.resume();
    }

    private synchronized void take(Buffer chunk) {
        if (request.bytesRead() > HANG_UP_BYTES) {
            request.connection().close();
        } else if (request.bytesRead() > MAX_BYTES) {
            body.fail(Problem.tooLarge("The body is larger than the limit of 2 MB (" + MAX_BYTES + " bytes)."));
        } else if (received != null) {
            try {
                budget.take(chunk.length());
                received.appendBuffer(chunk);
            } catch (OverloadException e) {
                body.fail(e);
            }
        }
    }

    private synchronized byte[] bytes() {
        return received == null ? new byte[0] : received.getBytes();
    }

    private synchronized void letGo() {
        if (received != null) {
            budget.giveBack(received.length());
            received = null;
        }
    }
}
