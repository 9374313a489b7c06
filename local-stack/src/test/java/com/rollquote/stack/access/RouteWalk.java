package com.rollquote.stack.access;

import com.rollquote.stack.fixture.Api;
import com.rollquote.stack.fixture.Json;
import com.rollquote.stack.fixture.Reply;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.assertj.core.api.SoftAssertions;

/** Calls every route as every kind of caller. A route that the OpenAPI document gains fails until it has a row here. */
final class RouteWalk {
    /** The quote is north's and done. 202 stands for 201 too. */
    private static final String EXPECTED = """
            route                       none  wrong public checkout staff south ops token otherToken public+token south+token wrong+token
            POST /v1/quotes             401   401   202    202      202   202   202 401   401        202          202         401
            GET /v1/quotes              401   401   403    403      200   200   200 401   401        403          200         401
            GET /v1/quotes/{id}         401   401   403    200      200   404   200 200   404        200          200         401
            GET /v1/quotes/{id}/events  401   401   403    200      200   404   200 200   404        200          200         401
            POST /v1/quotes/{id}/stop   401   401   403    200      200   404   200 401   401        403          404         401
            POST /v1/quotes/{id}/retry  401   401   403    403      403   403   409 401   401        403          403         401
            GET /v1/ops/status          401   401   403    403      403   403   200 401   401        403          403         401
            GET /q/metrics              401   401   403    403      403   403   200 401   401        403          403         401
            GET /q/health/live          200   200   200    200      200   200   200 200   200        200          200         200
            GET /q/health/ready         200   200   200    200      200   200   200 200   200        200          200         200
            GET /q/openapi              200   200   200    200      200   200   200 200   200        200          200         200
            GET /q/swagger-ui/          200   200   200    200      200   200   200 200   200        200          200         200
            GET /v1/unruled             401   401   403    403      403   403   404 401   401        403          403         401""";

    private record Visitor(String query, List<String> headers) {
        Visitor(String query, Key key) {
            this(query, List.of(key.header()));
        }
    }

    private final Api api;
    private final String quoteId;
    private final Map<String, Visitor> visitors = new HashMap<>();
    private final SoftAssertions softly = new SoftAssertions();

    RouteWalk(Api api, Reply quote, String otherToken) {
        this.api = api;
        this.quoteId = quote.id();
        String token = "?token=" + quote.at("/shareToken");
        visitors.put("none", new Visitor("", List.of()));
        visitors.put("wrong", new Visitor("", Key.WRONG));
        visitors.put("public", new Visitor("", Key.PUBLIC));
        visitors.put("checkout", new Visitor("", Key.CHECKOUT));
        visitors.put("staff", new Visitor("", Key.STAFF));
        visitors.put("south", new Visitor("", Key.OTHER_STORE));
        visitors.put("ops", new Visitor("", Key.OPS));
        visitors.put("token", new Visitor(token, List.of()));
        visitors.put("otherToken", new Visitor("?token=" + otherToken, List.of()));
        visitors.put("public+token", new Visitor(token, Key.PUBLIC));
        visitors.put("south+token", new Visitor(token, Key.OTHER_STORE));
        visitors.put("wrong+token", new Visitor(token, Key.WRONG));
    }

    void check() throws IOException {
        List<String[]> table =
                EXPECTED.lines().map(line -> line.split(" +", -1)).toList();
        String[] names = table.get(0);
        List<String> walked = new ArrayList<>();
        for (String[] row : table.subList(1, table.size())) {
            walked.add(row[0] + " " + row[1]);
            for (int column = 1; column < names.length; column++) {
                call(row[0], row[1], names[column], Integer.parseInt(row[column + 1]));
            }
        }
        softly.assertThat(describedRoutes()).isNotEmpty().isSubsetOf(walked);
        softly.assertAll();
    }

    private List<String> describedRoutes() {
        return api.get("/q/openapi?format=json").json().get("paths").properties().stream()
                .flatMap(path -> path.getValue().properties().stream()
                        .map(method -> method.getKey().toUpperCase(Locale.ROOT) + " " + path.getKey()))
                .toList();
    }

    private void call(String method, String route, String name, int expected) throws IOException {
        Visitor visitor = visitors.get(name);
        String address = route.replace("{id}", quoteId) + visitor.query();
        String[] headers = visitor.headers().toArray(String[]::new);
        Reply reply = method.equals("GET") ? api.get(address, headers) : api.post(address, Json.livingRoom(), headers);

        String call = method + " " + route + " as " + name;
        softly.assertThat(reply.status() == 201 ? 202 : reply.status()).as(call).isEqualTo(expected);
        softly.assertThat(reply.header("WWW-Authenticate").startsWith("Bearer"))
                .as(call)
                .isEqualTo(expected == 401);
        if (expected >= 400) {
            softly.assertThat(reply.header("Content-Type")).as(call).startsWith("application/problem+json");
            softly.assertThat(reply.toString()).as(call).contains("\"detail\"").doesNotContain(Key.MARK);
        }
    }
}
