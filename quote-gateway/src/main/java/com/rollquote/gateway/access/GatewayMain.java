package com.rollquote.gateway.access;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.annotations.QuarkusMain;
import io.smallrye.config.SmallRyeConfigBuilder;

/** Checks the access settings first, so that a mistake is told in one line and without a wait for PostgreSQL. */
@QuarkusMain
public final class GatewayMain {
    /** {@code EX_CONFIG} of {@code sysexits.h}. */
    private static final int BAD_SETTING = 78;

    private GatewayMain() {}

    public static void main(String[] args) {
        try {
            AccessSettings.read(new SmallRyeConfigBuilder()
                    .addDefaultSources()
                    .addDefaultInterceptors()
                    .build());
        } catch (SettingException e) {
            System.err.println("The gateway cannot start: " + e.getMessage());
            System.exit(BAD_SETTING);
        }
        Quarkus.run(args);
    }
}
