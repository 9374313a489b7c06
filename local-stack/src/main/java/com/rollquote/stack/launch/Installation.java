package com.rollquote.stack.launch;

import com.rollquote.stack.supervision.StackException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The folder that {@code src/assembly/installation.xml} lays out, found from the launcher's own jar. */
public final class Installation {
    private final Path launcherJar;
    private final Path home;

    private Installation(Path launcherJar) {
        this.launcherJar = launcherJar;
        this.home = launcherJar.resolve("../..").normalize();
    }

    public static Installation current() {
        try {
            return new Installation(Path.of(Installation.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI()));
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    Path launcherJar() {
        return launcherJar;
    }

    Path jarOf(Service service) {
        Path jar = home.resolve("services").resolve(service.module()).resolve("quarkus-run.jar");
        if (!Files.exists(jar)) {
            throw new StackException(
                    jar + " is missing. Build it with: mvn -Dquick package, or unpack the archive again.");
        }
        return jar;
    }

    /** The request to try first. In a checkout it is the checkout's own file, which the user can edit. */
    public Path example() {
        return Path.of(
                System.getProperty(
                        "rollquote.examples", home.resolve("examples").toString()),
                "living-room.json");
    }
}
