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
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;

/** Calls every route as every kind of caller. A route that the OpenAPI document gains fails until it has a row here. */
final class RouteWalk {
    /** The quote is north's and done. 202 stands for 201 too. */
    private static final String EXPECTED = """
            route                         none wrong public checkout staff south ops token otherToken public+token south+token wrong+token
            POST /v1/quotes               401  401   202    202      202   202   202 401   401        202          202         401
            GET /v1/quotes                401  401   403    403      200   200   200 401   401        403          200         401
            GET /v1/quotes/{id}           401  401   403    200      200   404   200 200   404        200          200         401
            GET /v1/quotes/{id}/events    401  401   403    200      200   404   200 200   404        200          200         401
            GET /v1/quotes/{id}/plan.svg  401  401   403    200      200   404   200 200   404        200          200         401
            GET /v1/quotes/{id}/plan.pdf  401  401   403    200      200   404   200 200   404        200          200         401
            GET /v1/quotes/{id}/plan.csv  401  401   403    200      200   404   200 200   404        200          200         401
            GET /v1/quotes/{id}/request   401  401   403    200      200   404   200 401   401        403          404         401
            GET /v1/quotes/{id}/history   401  401   403    200      200   404   200 401   401        403          404         401
            POST /v1/quotes/{id}/stop     401  401   403    200      200   404   200 401   401        403          404         401
            POST /v1/quotes/{id}/retry    401  401   403    403      403   403   409 401   401        403          403         401
            POST /v1/cut-lists            401  401   403    200      200   200   200 401   401        403          200         401
            POST /v1/session              401  401   403    403      200   200   200 401   401        403          200         401
            GET /v1/session               200  200   200    200      200   200   200 200   200        200          200         200
            DELETE /v1/session            204  204   204    204      204   204   204 204   204        204          204         204
            GET /v1/ops/status            401  401   403    403      403   403   200 401   401        403          403         401
            GET /q/metrics                401  401   403    403      403   403   200 401   401        403          403         401
            GET /                         200  200   200    200      200   200   200 200   200        200          200         200
            GET /calculator/              200  200   200    200      200   200   200 200   200        200          200         200
            GET /console/                 200  200   200    200      200   200   200 200   200        200          200         200
            GET /embed.js                 200  200   200    200      200   200   200 200   200        200          200         200
            GET /favicon.ico              204  204   204    204      204   204   204 204   204        204          204         204
            GET /assets/none.js           404  404   404    404      404   404   404 404   404        404          404         404
            GET /q/health/live            200  200   200    200      200   200   200 200   200        200          200         200
            GET /q/health/ready           200  200   200    200      200   200   200 200   200        200          200         200
            GET /q/openapi                200  200   200    200      200   200   200 200   200        200          200         200
            GET /q/swagger-ui/            200  200   200    200      200   200   200 200   200        200          200         200
            GET /v1/unruled               401  401   403    403      403   403   404 401   401        403          403         401""";

    private static final String SESSION = "/v1/session";

    private record Visitor(String query, List<String> headers) {
        Visitor(String query, Key key) {
            this(query, key.header());
        }

        Visitor(String query, String... headers) {
            this(query, List.of(headers));
        }
    }

    private final Api api;
    private final String quoteId;
    private final Map<String, Visitor> visitors = new HashMap<>();
    private final Map<String, String> likenesses = new HashMap<>();
    private final SoftAssertions softly = new SoftAssertions();
    private int calls;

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

        Browser staff = Browser.signedIn(api, Key.STAFF);
        Browser south = Browser.signedIn(api, Key.OTHER_STORE);
        Browser ops = Browser.signedIn(api, Key.OPS);
        Browser stale = new Browser("rollquote-session=ended");
        alike("staff", "staff's session", new Visitor("", staff.own()));
        alike("south", "south's session", new Visitor("", south.own()));
        alike("ops", "ops' session", new Visitor("", ops.own()));
        alike("none", "a sibling site", new Visitor("", ops.from("same-site")));
        alike("none", "a stale session", new Visitor("", stale.own()));
        alike("token", "a token beside a stale session", new Visitor(token, stale.own()));
        alike("south+token", "a token beside south's session", new Visitor(token, south.own()));
        alike("checkout", "a key beside a session", new Visitor("", Key.CHECKOUT.header(ops.own())));
        alike("wrong", "a wrong key beside a session", new Visitor("", Key.WRONG.header(ops.own())));
    }

    /** A visitor with a cookie, who must fare as a column says. */
    private void alike(String column, String name, Visitor visitor) {
        visitors.put(name, visitor);
        likenesses.put(name, column);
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
            // These would end the sessions. SessionChecks has them.
            if (!row[1].equals(SESSION)) {
                for (Map.Entry<String, String> likeness : likenesses.entrySet()) {
                    int column = List.of(names).indexOf(likeness.getValue());
                    call(row[0], row[1], likeness.getKey(), Integer.parseInt(row[column + 1]));
                }
            }
        }
        softly.assertThat(describedRoutes()).isNotEmpty().isSubsetOf(walked);
        call("POST", SESSION, "staff's session", 401);
        softly.assertAll();
    }

    private List<String> describedRoutes() {
        return api.get("/q/openapi?format=json").json().get("paths").properties().stream()
                .flatMap(path -> path.getValue().properties().stream()
                        .map(method -> method.getKey().toUpperCase(Locale.ROOT) + " " + path.getKey()))
                .toList();
    }

    private Reply post(String address, String[] headers) throws IOException {
        if (!address.startsWith("/v1/cut-lists")) {
            return api.post(address, Json.livingRoom(), headers);
        }
        return api.post(
                address + (address.contains("?") ? "&" : "?") + "unit=mm",
                "length,quantity\n2100,3\n",
                Stream.concat(Stream.of(headers), Stream.of("Content-Type", "text/csv"))
                        .toArray(String[]::new));
    }

    private void call(String method, String route, String name, int expected) throws IOException {
        Visitor visitor = visitors.get(name);
        String address = route.replace("{id}", quoteId) + visitor.query();
        // An address for each call keeps the walk clear of the limits per address.
        String[] headers = Stream.concat(
                        visitor.headers().stream(), Stream.of("X-Forwarded-For", "2001:db8:" + ++calls + "::1"))
                .toArray(String[]::new);
        Reply reply = method.equals("POST") ? post(address, headers) : Browser.send(api, method, address, headers);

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
