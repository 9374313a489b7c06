package com.rollquote.gateway.quotes;

import com.rollquote.gateway.access.Caller;
import com.rollquote.gateway.http.EntityTag;
import com.rollquote.gateway.http.IdempotencyKey;
import com.rollquote.gateway.http.RequestBody;
import com.rollquote.gateway.http.WaitPreference;
import com.rollquote.gateway.load.Admission;
import com.rollquote.gateway.problems.Problem;
import com.rollquote.jobs.history.History;
import com.rollquote.jobs.quotes.Quote;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.sse.OutboundSseEvent;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jboss.resteasy.reactive.Cache;
import org.jboss.resteasy.reactive.RestPath;

/** Routes, headers and status codes. {@code META-INF/openapi.yaml} describes them. */
@Path(QuoteRoutes.PATH)
final class QuoteRoutes {
    static final String PATH = "/v1/quotes";

    private static final Pattern ID = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    private final QuoteDesk desk;
    private final QuoteEvents events;
    private final Admission admission;

    QuoteRoutes(QuoteDesk desk, QuoteEvents events, Admission admission) {
        this.admission = admission;
        this.desk = desk;
        this.events = events;
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    public Uni<Response> create(HttpServerRequest request, RoutingContext context) {
        List<String> keys = request.headers().getAll("Idempotency-Key");
        return RequestBody.of(request, admission.bodyBytes())
                .chain(body -> desk.accept(Caller.of(context), body, IdempotencyKey.of(keys)))
                .chain(quote -> desk.awaitFinish(quote, patience(request)))
                .map(quote -> answer(quote.isFinished() ? Response.Status.CREATED : Response.Status.ACCEPTED, quote)
                        .header(HttpHeaders.LOCATION, PATH + "/" + quote.id())
                        .build());
    }

    @GET
    @Produces(MediaType.APPLICATION_JSON)
    public Uni<QuotePage> list(HttpServerRequest request, RoutingContext context) {
        return desk.list(
                Caller.of(context), ListQuery.read(name -> request.params(true).get(name)));
    }

    @GET
    @Path("{id}")
    public Uni<Response> read(@RestPath String id, HttpServerRequest request, RoutingContext context) {
        List<String> knownTags = request.headers().getAll(HttpHeaders.IF_NONE_MATCH);
        return desk.read(Caller.of(context), quoteId(id))
                .chain(quote -> desk.awaitFinish(quote, patience(request)))
                .map(quote -> new EntityTag(quote.revision()).isAmong(knownTags)
                        ? headers(Response.Status.NOT_MODIFIED, quote).build()
                        : answer(Response.Status.OK, quote).build());
    }

    @GET
    @Path("{id}/request")
    @Cache(isPrivate = true, noCache = true)
    @Produces(MediaType.APPLICATION_JSON)
    public Uni<String> request(@RestPath String id, RoutingContext context) {
        return desk.request(Caller.of(context), quoteId(id));
    }

    @GET
    @Path("{id}/history")
    @Cache(isPrivate = true, noCache = true)
    @Produces(MediaType.APPLICATION_JSON)
    public Uni<History> history(@RestPath String id, RoutingContext context) {
        return desk.history(Caller.of(context), quoteId(id));
    }

    @POST
    @Path("{id}/stop")
    public Uni<Response> stop(@RestPath String id, HttpServerRequest request, RoutingContext context) {
        return desk.stop(Caller.of(context), quoteId(id))
                .chain(quote -> desk.awaitFinish(quote, patience(request)))
                .map(quote -> answer(Response.Status.OK, quote).build());
    }

    @POST
    @Path("{id}/retry")
    public Uni<Response> retry(@RestPath String id, HttpServerRequest request, RoutingContext context) {
        return desk.retry(Caller.of(context), quoteId(id))
                .chain(quote -> desk.awaitFinish(quote, patience(request)))
                .map(quote -> answer(Response.Status.OK, quote).build());
    }

    /** Blocks for the first read only: once the stream is returned, it is too late for a 404. */
    @GET
    @Blocking
    @Path("{id}/events")
    @Produces(MediaType.SERVER_SENT_EVENTS)
    public Multi<OutboundSseEvent> events(@RestPath String id, RoutingContext context) {
        return events.of(desk.revisionsFrom(desk.readNow(Caller.of(context), quoteId(id))));
    }

    private static UUID quoteId(String text) {
        if (!ID.matcher(text).matches()) {
            throw Problem.noSuchQuote(text);
        }
        return UUID.fromString(text);
    }

    private static Duration patience(HttpServerRequest request) {
        return WaitPreference.of(request.headers().getAll("Prefer"));
    }

    private static Response.ResponseBuilder answer(Response.Status status, Quote quote) {
        return headers(status, quote).type(MediaType.APPLICATION_JSON_TYPE).entity(QuoteView.of(quote));
    }

    private static Response.ResponseBuilder headers(Response.Status status, Quote quote) {
        return Response.status(status)
                .header(HttpHeaders.ETAG, new EntityTag(quote.revision()).header())
                .header(HttpHeaders.CACHE_CONTROL, "private, no-cache");
    }
}
