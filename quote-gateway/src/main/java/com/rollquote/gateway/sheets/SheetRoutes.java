package com.rollquote.gateway.sheets;

import com.rollquote.gateway.access.Caller;
import com.rollquote.gateway.http.EntityTag;
import com.rollquote.gateway.problems.Problem;
import com.rollquote.jobs.quotes.Quote;
import io.smallrye.mutiny.Uni;
import io.vertx.core.MultiMap;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jboss.resteasy.reactive.RestPath;

/** Routes, headers and status codes. {@code META-INF/openapi.yaml} describes them. */
@Path("/v1/quotes")
final class SheetRoutes {
    private static final Pattern ID = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    private final Press press;

    SheetRoutes(Press press) {
        this.press = press;
    }

    @GET
    @Path("{id}/plan.svg")
    public Uni<Response> drawing(@RestPath String id, RoutingContext context) {
        return answer(id, context, Format.svg(query(context)));
    }

    @GET
    @Path("{id}/plan.pdf")
    public Uni<Response> printout(@RestPath String id, RoutingContext context) {
        return answer(id, context, Format.pdf(query(context)));
    }

    @GET
    @Path("{id}/plan.csv")
    public Uni<Response> cutList(@RestPath String id, RoutingContext context) {
        return answer(id, context, Format.csv());
    }

    private Uni<Response> answer(String id, RoutingContext context, Format format) {
        if (!ID.matcher(id).matches()) {
            throw Problem.noSuchQuote(id);
        }
        context.response().putHeader("Content-Security-Policy", format.securityPolicy());
        Caller caller = Caller.of(context);
        Integer option = SheetQuery.option(query(context));
        List<String> knownTags = context.request().headers().getAll(HttpHeaders.IF_NONE_MATCH);
        return press.find(caller, UUID.fromString(id)).chain(found -> {
            if (new EntityTag(found.quote().revision()).isAmong(knownTags)) {
                return Uni.createFrom()
                        .item(headers(Response.notModified(), found.quote()).build());
            }
            return press.print(caller, found, option, format)
                    .map(sheet -> headers(Response.ok(sheet.content, format.mediaType()), sheet.quote)
                            .header(HttpHeaders.CONTENT_DISPOSITION, FileName.disposition(sheet.quote, option, format))
                            .build());
        });
    }

    private static MultiMap query(RoutingContext context) {
        return context.request().params(true);
    }

    private static Response.ResponseBuilder headers(Response.ResponseBuilder response, Quote quote) {
        return response.header(HttpHeaders.ETAG, new EntityTag(quote.revision()).header())
                .header(HttpHeaders.CACHE_CONTROL, "private, no-cache");
    }
}
