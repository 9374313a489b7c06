package com.rollquote.gateway.access;

import java.util.List;
import java.util.regex.Pattern;

/** What each route needs. One that is not listed needs ops, so a forgotten rule shuts callers out and lets none in. */
final class RouteRules {
    private static final String QUOTE = "/v1/quotes/[\\w-]+";
    private static final List<Rule> RULES = List.of(
            new Rule("POST", "/v1/quotes", Need.ANY_KEY),
            new Rule("GET", QUOTE + "(/events|/plan\\.(svg|pdf|csv))?", Need.CHECKOUT_OR_TOKEN),
            new Rule("GET", QUOTE + "/(request|history)", Need.CHECKOUT),
            new Rule("POST", "/v1/cut-lists", Need.CHECKOUT),
            new Rule("POST", QUOTE + "/stop", Need.CHECKOUT),
            new Rule("GET", "/v1/quotes", Need.STAFF),
            new Rule("POST", "/v1/session", Need.SIGN_IN),
            new Rule("GET", "/v1/session", Need.NOTHING),
            new Rule("DELETE", "/v1/session", Need.NOTHING),
            new Rule("GET", "/(index\\.html|embed\\.js|favicon\\.ico)?", Need.NOTHING),
            new Rule("GET", "/(calculator|console|assets)(/[\\w./-]*)?", Need.NOTHING),
            new Rule("GET", "/q/health(/\\w+)?", Need.NOTHING),
            new Rule("GET", "/q/openapi(\\.json|\\.ya?ml)?", Need.NOTHING),
            new Rule("GET", "/q/swagger-ui(/[\\w.-]+)?", Need.NOTHING));

    private record Rule(String method, Pattern path, Need need) {
        Rule(String method, String path, Need need) {
            this(method, Pattern.compile(path + "/?"), need);
        }
    }

    private RouteRules() {}

    /** @param path normalized, as the router matches it */
    static Need needOf(String method, String path) {
        String ruled = method.equals("HEAD") ? "GET" : method;
        for (Rule rule : RULES) {
            if (rule.method().equals(ruled) && rule.path().matcher(path).matches()) {
                return rule.need();
            }
        }
        return Need.OPS;
    }
}
