package com.rollquote.gateway.pages;

import com.rollquote.gateway.http.RequestBody;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/**
 * Serves the pages' files. Quarkus would have browsers keep each for a day without asking, so that after an upgrade
 * they would run old modules beside new ones.
 */
@Singleton
final class Pages {
    /** Behind the gate. */
    private static final int PRIORITY = 5_000;

    private static final Pattern OUTSIDE_THE_API = Pattern.compile("/(?!v1/|q/)[\\w./-]*");
    private static final Set<HttpMethod> READS = Set.of(HttpMethod.GET, HttpMethod.HEAD);
    private static final Set<String> FOLDERS = Set.of("/calculator", "/console");

    private final BrowserPolicy policy;

    /** Only files that exist are kept. Each is read from the jar once, as a class is. */
    private final Map<String, PageFile> files = new ConcurrentHashMap<>();

    Pages(BrowserPolicy policy) {
        this.policy = policy;
    }

    void install(@Observes Filters filters) {
        filters.register(this::handle, PRIORITY);
    }

    private void handle(RoutingContext context) {
        HttpServerRequest request = context.request();
        String path = context.normalizedPath();
        if (!READS.contains(request.method()) || !OUTSIDE_THE_API.matcher(path).matches()) {
            context.next();
            return;
        }
        RequestBody.discard(request);
        String address = FOLDERS.contains(path) ? path + "/" : path;
        if (!address.equals(request.path())) {
            redirect(request, address);
        } else if (path.equals("/favicon.ico")) {
            // The pages name their own icon. A browser asks for this one beside a PDF or JSON.
            var unused = request.response().setStatusCode(204).end();
        } else {
            serve(context, path.endsWith("/") ? path + "index.html" : path);
        }
    }

    private static void redirect(HttpServerRequest request, String address) {
        String query = request.query();
        var unused = request.response()
                .setStatusCode(308)
                .putHeader("Location", query == null ? address : address + "?" + query)
                .end();
    }

    private void serve(RoutingContext context, String path) {
        PageFile file = files.computeIfAbsent(path, first -> PageFile.load(path).orElse(null));
        if (file == null) {
            context.next();
            return;
        }
        policy.applyToFile(path, context.response());
        file.answer(context.request());
    }
}
