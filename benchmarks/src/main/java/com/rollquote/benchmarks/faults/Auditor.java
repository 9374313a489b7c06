package com.rollquote.benchmarks.faults;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.rollquote.benchmarks.faults.StoredQuote.Write;
import com.rollquote.model.check.InvalidPlanException;
import com.rollquote.model.check.PlanCheck;
import com.rollquote.model.json.StoredJson;
import com.rollquote.model.reading.RequestReader;
import com.rollquote.model.request.QuoteRequest;
import com.rollquote.model.result.Appraisal;
import com.rollquote.model.solving.Solution;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Holds what the callers were told against all that was stored. It checks and prices each plan afresh. */
final class Auditor {

    static final String ONE_FOR_EACH_KEY = "Each key has one quote";
    static final String FINISHED_ONCE = "Every accepted quote finished exactly once, as its caller saw it";
    static final String VALID = "Every stored plan passes the check";
    static final String NEVER_WORSE = "No stored plan got worse";
    static final String FINAL = "No finished quote changed";
    static final String FENCED = "Only a lease's holder stored plans under it";

    private static final ObjectMapper JSON = new ObjectMapper();

    private final Map<String, List<String>> breaches = new HashMap<>();
    private final List<Receipt> receipts;
    private final List<StoredQuote> quotes;
    private int plans;
    private int replacedPlans;
    private int leases;

    Auditor(List<Receipt> receipts, List<StoredQuote> quotes) throws JsonProcessingException {
        this.receipts = receipts;
        this.quotes = quotes;
        Map<String, List<StoredQuote>> byKey = quotes.stream().collect(Collectors.groupingBy(StoredQuote::key));
        for (Receipt receipt : receipts) {
            checkOrder(receipt, byKey.getOrDefault(receipt.key(), List.of()));
        }
        for (StoredQuote quote : quotes) {
            checkPlans(quote);
            checkWrites(quote);
        }
    }

    List<Finding> findings() {
        long writes = quotes.stream().mapToLong(quote -> quote.writes().size()).sum();
        return List.of(
                finding(ONE_FOR_EACH_KEY, receipts.size(), "keys"),
                finding(FINISHED_ONCE, quotes.size(), "quotes"),
                finding(VALID, plans, "plans"),
                finding(NEVER_WORSE, replacedPlans, "replaced plans"),
                finding(FINAL, writes, "writes"),
                finding(FENCED, leases, "leases"));
    }

    private void checkOrder(Receipt receipt, List<StoredQuote> stored) throws JsonProcessingException {
        String key = receipt.key();
        Set<UUID> ids = stored.stream().map(StoredQuote::id).collect(Collectors.toSet());
        require(
                ids.size() == 1 && ids.equals(receipt.ids()),
                ONE_FOR_EACH_KEY,
                key + ": stored " + ids + ", told " + receipt.ids());
        List<Write> endings = stored.stream()
                .flatMap(quote -> endings(quote.writes()).stream())
                .toList();
        JsonNode seen = receipt.finished();
        if (endings.size() != 1 || seen == null) {
            require(false, FINISHED_ONCE, key + ": finished " + endings.size() + " times, seen: " + (seen != null));
            return;
        }
        Write ending = endings.get(0);
        require(
                ending.status().equals(receipt.expectedStatus()),
                FINISHED_ONCE,
                key + ": " + ending.status() + " " + seen.path("error"));
        boolean sawTheSame = seen.path("status").asText().equals(ending.status())
                && seen.path("result").equals(JSON.readTree(Objects.requireNonNullElse(ending.result(), "null")));
        require(sawTheSame, FINISHED_ONCE, key + ": the caller saw another quote than is stored");
    }

    private static List<Write> endings(List<Write> writes) {
        return IntStream.range(0, writes.size())
                .filter(i -> writes.get(i).isFinished()
                        && (i == 0 || !writes.get(i - 1).isFinished()))
                .mapToObj(writes::get)
                .toList();
    }

    private void checkPlans(StoredQuote quote) {
        QuoteRequest request = RequestReader.read(quote.request());
        BigDecimal cost = null;
        for (Write write : quote.writes()) {
            String plan = write.newPlan();
            if (plan != null) {
                plans++;
                try {
                    Solution solution = StoredJson.read(plan, Solution.class);
                    PlanCheck.verify(request, solution);
                    BigDecimal next =
                            Appraisal.of(request, solution, Duration.ZERO).cost();
                    if (cost != null) {
                        replacedPlans++;
                        require(next.compareTo(cost) <= 0, NEVER_WORSE, quote.key() + ": from " + cost + " to " + next);
                    }
                    cost = next;
                } catch (InvalidPlanException | UncheckedIOException e) {
                    require(false, VALID, quote.key() + ": " + e.getMessage());
                }
            }
            require(cost != null || !write.status().equals("done"), VALID, quote.key() + ": done with no plan");
        }
    }

    private void checkWrites(StoredQuote quote) {
        Map<Long, String> holders = new HashMap<>();
        Write previous = null;
        for (Write write : quote.writes()) {
            if (previous != null && previous.isFinished()) {
                require(write.digest().equals(previous.digest()), FINAL, quote.key() + ": by " + write.writer());
            }
            if (write.fence() > 0) {
                String holder = holders.computeIfAbsent(write.fence(), fence -> write.writer());
                require(
                        write.newPlan() == null || write.writer().equals(holder),
                        FENCED,
                        quote.key() + ": " + write.writer() + " under the lease of " + holder);
            }
            previous = write;
        }
        leases += holders.size();
    }

    private void require(boolean holds, String promise, String breach) {
        if (!holds) {
            breaches.computeIfAbsent(promise, first -> new ArrayList<>()).add(breach);
        }
    }

    private Finding finding(String promise, long checked, String things) {
        return Finding.unless(breaches.getOrDefault(promise, List.of()), promise, checked, things);
    }
}
