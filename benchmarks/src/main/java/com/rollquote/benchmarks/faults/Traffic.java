package com.rollquote.benchmarks.faults;

import java.io.IOException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/** New callers at a steady rate, whatever becomes of the earlier ones. Each stays until its quote is finished. */
final class Traffic implements AutoCloseable {

    private static final long INTERVAL_MILLIS = 250;

    private final ExecutorService callers = Executors.newCachedThreadPool();
    private final Thread arrivals = new Thread(this::admitCallers, "traffic");
    private final Checkout checkout;
    private final Requests requests;

    Traffic(Checkout checkout, Requests requests) {
        this.checkout = checkout;
        this.requests = requests;
    }

    void start() {
        arrivals.start();
    }

    private void admitCallers() {
        try {
            for (int number = 0; !callers.isShutdown(); number++) {
                int caller = number;
                callers.execute(() -> call(caller));
                Thread.sleep(INTERVAL_MILLIS);
            }
        } catch (InterruptedException end) {
            Thread.currentThread().interrupt();
        }
    }

    /** One caller in three does not wait, and one in five sends again as if it had missed the answer. */
    private void call(int number) {
        Order order = checkout.order(requests.ofTraffic(number));
        try {
            checkout.place(order, number % 3 == 0 ? 0 : 2);
            if (number % 5 == 0) {
                checkout.place(order, 0);
            }
            checkout.collect(order);
        } catch (IOException timeUp) {
            // The audit reports the order as unfinished.
        } catch (InterruptedException end) {
            Thread.currentThread().interrupt();
        }
    }

    /** Admits nobody more, and waits for those who are still calling. */
    void finish(Deadline deadline) throws IOException, InterruptedException {
        arrivals.interrupt();
        arrivals.join();
        callers.shutdown();
        while (!callers.awaitTermination(1, TimeUnit.SECONDS)) {
            deadline.left("the last quotes");
        }
    }

    @Override
    public void close() {
        arrivals.interrupt();
        callers.shutdownNow();
    }
}
