package com.rollquote.jobs.service;

import io.quarkus.arc.properties.IfBuildProperty;
import io.smallrye.common.annotation.Identifier;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** A service with a {@code jobs} channel is ready only while Kafka would give it work. */
@Singleton
@Readiness
@IfBuildProperty(name = "mp.messaging.incoming.jobs.connector", stringValue = "smallrye-kafka")
final class ConsumerReadiness implements HealthCheck {
    private final GroupMembership membership;

    ConsumerReadiness(@Identifier("group-membership") GroupMembership membership) {
        this.membership = membership;
    }

    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named("Consumer group")
                .status(membership.isMember())
                .build();
    }
}
