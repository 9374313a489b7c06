package com.rollquote.analyzer.service;

import com.rollquote.analyzer.rules.TradeRules;
import com.rollquote.jobs.work.JobHandler;
import com.rollquote.jobs.work.Workshop;
import com.rollquote.model.json.StoredJson;
import com.rollquote.model.reading.MadeUpRequests;
import io.quarkus.runtime.Startup;
import io.smallrye.common.annotation.Blocking;
import jakarta.inject.Singleton;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Consumes {@code quote-requests}. It is warm before it joins its group. */
@Startup
@Singleton
final class QuoteRequests {
    private static final int HOUSES_TO_WARM_UP = 5;

    private final JobHandler handler;

    QuoteRequests(Workshop workshop) {
        StoredJson.write(TradeRules.demandOf(MadeUpRequests.largeCarpet()));
        for (int round = 0; round < HOUSES_TO_WARM_UP; round++) {
            StoredJson.write(TradeRules.demandOf(MadeUpRequests.house()));
        }
        StoredJson.write(TradeRules.demandOf(MadeUpRequests.lShapedRoom()));
        handler = workshop.analyzer(TradeRules::demandOf);
    }

    @Incoming("jobs")
    @Blocking
    void analyze(ConsumerRecord<byte[], byte[]> message) {
        handler.handle(message);
    }
}
