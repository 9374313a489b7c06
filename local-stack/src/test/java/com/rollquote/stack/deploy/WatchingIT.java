package com.rollquote.stack.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.rollquote.stack.fixture.Api;
import com.rollquote.stack.fixture.Json;
import com.rollquote.stack.fixture.SharedStack;
import com.rollquote.stack.fixture.TestStack;
import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the alerts, the dashboard and KEDA ask of a running stack is there. */
@ExtendWith(SharedStack.class)
class WatchingIT {
    /** A name with an underscore that is no function, and its label matchers. Only Prometheus' own {@code up} has none. */
    private static final Pattern SELECTOR = Pattern.compile("(?<![\\w$])([a-z]+_\\w++)(?!\\()(\\{.*?})?");

    private static final Pattern MATCHER = Pattern.compile("(\\w+)(?:(=\".*?\")|=~\".*?\")");
    private static final Pattern GROUPING = Pattern.compile("by \\((.*?)\\)");
    private static final Set<String> ADDED_BY_PROMETHEUS = Set.of("job", "pod");

    @ParameterizedTest
    @ValueSource(strings = {"alerts.yaml", "dashboard.json"})
    void everyMetricAndLabelThatIsNamedIsExported(String file, TestStack stack) throws IOException {
        stack.api().quote(Json.livingRoom());
        List<String> exported = new ArrayList<>();
        for (String process : List.of("quote-gateway", "room-analyzer", "cutstock-worker-1", "packing-worker-1")) {
            new Api(stack.process(process).port())
                    .get("/q/metrics")
                    .response()
                    .body()
                    .lines()
                    .forEach(exported::add);
        }
        List<String> queries = Checkout.documents("deploy/components/monitoring/" + file)
                .get(0)
                .findValuesAsText("expr");

        assertThat(queries).isNotEmpty().allSatisfy(query -> {
            List<MatchResult> selectors = SELECTOR.matcher(query).results().toList();
            assertThat(!selectors.isEmpty() || query.contains("(up{"))
                    .as("%s names a metric", query)
                    .isTrue();
            for (MatchResult selector : selectors) {
                List<String> labels = labels(selector, query);
                assertThat(exported.stream().filter(series -> series.matches(selector.group(1) + "[{ ].*")))
                        .as("%s with %s", selector.group(1), labels)
                        .anyMatch(series -> labels.stream().allMatch(series::contains));
            }
        });
    }

    /** Each label that the query groups by or matches, with its value where that is exact. */
    private static List<String> labels(MatchResult selector, String query) {
        Stream<String> grouped = GROUPING.matcher(query)
                .results()
                .flatMap(by -> Pattern.compile(", ").splitAsStream(by.group(1)))
                .map(label -> label + "=");
        Stream<String> matched = MATCHER.matcher(selector.group())
                .results()
                .map(matcher -> matcher.group(1) + Objects.requireNonNullElse(matcher.group(2), "="));
        return Stream.concat(grouped, matched)
                .filter(label -> !ADDED_BY_PROMETHEUS.contains(label.substring(0, label.indexOf('='))))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"cutstock-worker, cutstock-jobs", "packing-worker, packing-jobs"})
    void aScalerCountsRunningAndWaitingJobsWithTheRightsThatTheManualGrants(
            String worker, String topic, TestStack stack) throws IOException, SQLException {
        String query = Checkout.documents("deploy/components/keda/" + worker + ".yaml")
                .get(0)
                .findValue("query")
                .asText();
        try (Connection connection = stack.database();
                Statement statement = connection.createStatement()) {
            // Never committed, so that no worker sees these jobs.
            connection.setAutoCommit(false);
            connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
            long before = count(statement, query);
            statement.execute("""
                    insert into quote (id, kind, unit, share_token, request, result, status, topic, leased_until)
                    select gen_random_uuid(), 'pieces', 'm', '', '{}', '{}', * from (values
                        ('solving', '%1$s', now() + interval '8 seconds'), ('solving', '%1$s', null),
                        ('queued', '%1$s', null), ('solving', 'other-jobs', null)) as jobs;
                    create role keda;
                    grant select (status, topic) on quote to keda;
                    set role keda""".formatted(topic));
            assertThat(count(statement, query)).isEqualTo(before + 2);
            connection.rollback();
        }
    }

    private static long count(Statement statement, String query) throws SQLException {
        try (ResultSet row = statement.executeQuery(query)) {
            row.next();
            return row.getLong(1);
        }
    }
}
