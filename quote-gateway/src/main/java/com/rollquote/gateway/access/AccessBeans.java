package com.rollquote.gateway.access;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.Config;

/** Reads the settings once, for all that decide on access. */
final class AccessBeans {
    private AccessBeans() {}

    @Produces
    @Singleton
    static AccessSettings settings(Config config) {
        return AccessSettings.read(config);
    }
}
