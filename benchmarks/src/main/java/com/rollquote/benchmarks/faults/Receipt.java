package com.rollquote.benchmarks.faults;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What a caller knows of its order.
 *
 * @param ids of all the quotes that it was given under its key
 * @param finished the first finished quote that it saw
 */
record Receipt(
        String key,
        Set<UUID> ids,
        String expectedStatus,
        @Nullable JsonNode finished) {}
