package com.rollquote.gateway.cutlists;

import com.rollquote.gateway.http.RequestBody;
import com.rollquote.gateway.load.Admission;
import com.rollquote.gateway.problems.Problem;
import com.rollquote.model.length.Unit;
import com.rollquote.model.request.RefusalException;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.nio.charset.Charset;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a saved list into items for a request. Nothing is stored. */
@Path("/v1/cut-lists")
final class CutListRoute {
    private final Admission admission;

    CutListRoute(Admission admission) {
        this.admission = admission;
    }

    @POST
    @Produces(MediaType.APPLICATION_JSON)
    public Uni<CutList> read(HttpServerRequest request) {
        return RequestBody.of(request, admission.bodyBytes()).chain(body -> {
            Unit unit = unitOf(request.getParam("unit"));
            Charset charset = FileType.charsetOf(request.getHeader(HttpHeaders.CONTENT_TYPE));
            return admission.runOn(body, () -> itemsOf(body, charset, unit));
        });
    }

    private static CutList itemsOf(byte[] file, @Nullable Charset charset, Unit unit) {
        try {
            return SavedList.read(file, charset, unit);
        } catch (RefusalException refusal) {
            throw Problem.unprocessable("The cut list cannot be read: see errors.", refusal.faults());
        }
    }

    private static Unit unitOf(@Nullable String given) {
        return Stream.of(Unit.values())
                .filter(unit -> unit.wireName().equals(given))
                .findFirst()
                .orElseThrow(
                        () -> Problem.badRequest((given == null ? "unit is missing" : "unit is " + Row.quoted(given))
                                + ". Give one of mm, cm, m, in, ft or yd, as in ?unit=mm."));
    }
}
