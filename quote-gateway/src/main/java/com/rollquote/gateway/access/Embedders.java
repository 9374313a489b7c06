package com.rollquote.gateway.access;

import jakarta.inject.Singleton;
import java.util.List;

/** The pages that may show the calculator in a frame. */
@Singleton
public final class Embedders {
    /** Any site may load this script, which holds nothing secret. */
    public static final String SCRIPT = "/embed.js";

    private final AccessSettings settings;

    Embedders(AccessSettings settings) {
        this.settings = settings;
    }

    /** Without keys, so that a shop's page can be tried from a file. */
    public boolean areAnyone() {
        return settings.keys().isEmpty();
    }

    public List<String> origins() {
        return settings.corsOrigins().stream().sorted().toList();
    }
}
