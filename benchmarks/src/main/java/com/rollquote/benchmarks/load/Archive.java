package com.rollquote.benchmarks.load;

import com.rollquote.benchmarks.stack.Samples;
import com.rollquote.jobs.database.Database;
import com.rollquote.jobs.outbox.OutboxSweep;
import com.rollquote.jobs.work.LeaseTaker;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;

/** Times the everyday statements with a thousand stored quotes, and again with very many. It empties the store first. */
final class Archive {
    private static final int FEW = 1_000;
    private static final int UNFINISHED = 20;
    private static final int TRIES = 200;
    private static final List<String> WORKERS = List.of("room-analyzer", "cutstock-worker-1", "packing-worker-1");
    private static final String SEED = """
        {"kind": "strips", "unit": "m", "products": [{"rollLength": 10}], "strips": [{"length": 2.5, "quantity": 3}]}""";

    /** Copies of the first quote. The few that are unfinished are as old as the thousandth. */
    private static final String COPY = """
        insert into quote (id, store, kind, unit, reference, share_token, idempotency_key, request, status, finished_at,
            result, summary, has_plan, topic, demand, solution, cost, cost_bound)
        select md5(n::text)::uuid, 'store-' || n % 9, (array['wallpaper', 'strips', 'pieces', 'flooring'])[n % 4 + 1], unit, 'order-' || n,
            share_token, md5(n::text), request, ?, case when ? = 'done' then now() end,
            result, summary, has_plan, topic, demand, solution, cost, cost_bound
        from (select * from quote order by serial limit 1) first, generate_series(?, ?) n""";

    @FunctionalInterface
    private interface Step {
        void run(int stored) throws IOException, InterruptedException;
    }

    private final Shop shop;
    private final Processes processes;
    private final Database database;
    private final SplittableRandom random = new SplittableRandom(1);

    Archive(Shop shop, Processes processes, Database database) {
        this.shop = shop;
        this.processes = processes;
        this.database = database;
    }

    void compare(int many) throws IOException, InterruptedException {
        database.change("truncate quote cascade");
        shop.send(shop.post(SEED, 30));
        // Frozen, or they would finish the unfinished quotes.
        for (String worker : WORKERS) {
            processes.signal("STOP", worker);
        }
        try {
            add("done", 1, FEW - 2 * UNFINISHED);
            add("solving", FEW - 2 * UNFINISHED + 1, FEW - UNFINISHED);
            add("queued", FEW - UNFINISHED + 1, FEW);
            database.change("insert into outbox (quote_id, topic) select id, topic from quote where status = 'queued'");
            medians(FEW);
            Map<String, Double> few = medians(FEW);
            add("done", FEW + 1, many);
            System.out.printf("%-22s %12d %12d  Times%n", "Median ms, with quotes", FEW, many);
            medians(many)
                    .forEach((step, millis) -> System.out.printf(
                            Locale.ROOT,
                            "%-22s %12.2f %12.2f %6.2f%n",
                            step,
                            few.get(step),
                            millis,
                            millis / few.getOrDefault(step, Double.NaN)));
        } finally {
            for (String worker : WORKERS) {
                processes.signal("CONT", worker);
            }
        }
    }

    private void add(String status, int first, int last) {
        database.change(COPY, status, status, first, last);
    }

    private Map<String, Double> medians(int stored) throws IOException, InterruptedException {
        database.change("analyze");
        database.change("checkpoint");
        Map<String, Double> medians = new LinkedHashMap<>();
        for (Map.Entry<String, Step> step : steps()) {
            List<Double> millis = new ArrayList<>();
            for (int tried = 0; tried < TRIES; tried++) {
                long began = System.nanoTime();
                step.getValue().run(stored);
                millis.add((double) (System.nanoTime() - began) / 1e6);
            }
            medians.put(step.getKey(), new Samples(millis).percentile(50));
        }
        return medians;
    }

    private List<Map.Entry<String, Step>> steps() {
        LeaseTaker leases = new LeaseTaker(database);
        OutboxSweep sweep = new OutboxSweep(database, message -> CompletableFuture.completedFuture(true));
        return List.of(
                Map.entry("Read", stored -> get("/" + idOf(1 + random.nextInt(stored)))),
                Map.entry("List", stored -> get("")),
                Map.entry("List a store", stored -> get("?store=store-3")),
                Map.entry("List by kind", stored -> get("?kind=pieces")),
                Map.entry("List by status", stored -> get("?status=solving")),
                Map.entry("List by reference", stored -> get("?reference=order-" + (1 + random.nextInt(stored)))),
                Map.entry("Sweep 20 rows", stored -> {
                    database.change("update outbox set due_at = now()");
                    sweep.run();
                }),
                Map.entry("Take a lease", stored -> leases.takeAndHandBack()));
    }

    private void get(String rest) throws IOException, InterruptedException {
        shop.send(shop.get("/v1/quotes" + rest, 0));
    }

    private String idOf(int number) {
        return database.row("select md5(?::text)::uuid", row -> row.getString(1), number)
                .orElseThrow();
    }
}
