package com.rollquote.gateway.quotes;

import com.rollquote.model.reading.MadeUpRequests;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;

/** Reads a request before the gateway takes its first. */
@Startup
@Singleton
final class WarmUp {
    WarmUp() {
        MadeUpRequests.largeCarpet();
        MadeUpRequests.house();
    }
}
