package com.rollquote.benchmarks.load;

import com.rollquote.benchmarks.cutstock.Orders;
import com.rollquote.benchmarks.stack.Samples;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Posts one-room wallpaper quotes on a fixed beat, whether or not earlier ones are answered. Times run from the beat. */
final class OpenLoop {
    private static final int ROOMS = 200;

    private final Shop shop;

    /** The status is 0 where there was no answer. */
    record Reply(int status, boolean hasRetryAfter, double millis) {}

    record Run(int rate, List<Reply> replies) {
        /** Of the time to a finished quote, which is infinite for any other answer. */
        double percentile(int percent) {
            return new Samples(replies.stream()
                            .map(reply -> reply.status == 201 ? reply.millis : Double.POSITIVE_INFINITY)
                            .toList())
                    .percentile(percent);
        }

        Map<Integer, Long> statuses() {
            return replies.stream().collect(Collectors.groupingBy(Reply::status, TreeMap::new, Collectors.counting()));
        }

        @Override
        public String toString() {
            return String.format(
                    Locale.ROOT,
                    "%d/s for %d s: median %.0f ms, p95 %.0f ms, p99 %.0f ms, statuses %s",
                    rate,
                    replies.size() / rate,
                    percentile(50),
                    percentile(95),
                    percentile(99),
                    statuses());
        }
    }

    OpenLoop(Shop shop) {
        this.shop = shop;
    }

    Run run(int rate, int seconds, int waitSeconds) {
        List<HttpRequest> rooms = IntStream.range(0, ROOMS)
                .mapToObj(seed -> shop.post(Orders.oneRoom(seed), waitSeconds))
                .toList();
        List<CompletableFuture<Reply>> replies = new ArrayList<>();
        long began = System.nanoTime();
        for (int sent = 0; sent < rate * seconds; sent++) {
            long beat = began + sent * 1_000_000_000L / rate;
            while (System.nanoTime() < beat) {
                LockSupport.parkNanos(beat - System.nanoTime());
            }
            replies.add(shop.http
                    .sendAsync(rooms.get(sent % ROOMS), BodyHandlers.discarding())
                    .handle((response, failure) -> replyOf(response, beat)));
        }
        return new Run(rate, replies.stream().map(CompletableFuture::join).toList());
    }

    private static Reply replyOf(@Nullable HttpResponse<Void> response, long beat) {
        double millis = (double) (System.nanoTime() - beat) / 1e6;
        return response == null
                ? new Reply(0, false, millis)
                : new Reply(
                        response.statusCode(),
                        response.headers().firstValue("Retry-After").isPresent(),
                        millis);
    }
}
