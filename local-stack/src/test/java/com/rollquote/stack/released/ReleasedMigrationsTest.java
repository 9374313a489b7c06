package com.rollquote.stack.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReleasedMigrationsTest {
    private static final Path MIGRATIONS = Path.of("../job-store/src/main/resources/db/migration");
    private static final Pattern HISTORY_ROW = Pattern.compile("/(V\\w+\\.sql)', (-?\\d+)");

    @ParameterizedTest
    @MethodSource("com.rollquote.stack.released.Released#dumps")
    void aMigrationThatADatabaseHasRunIsUnchanged(Path dump) throws IOException {
        List<MatchResult> history =
                HISTORY_ROW.matcher(Files.readString(dump)).results().toList();

        assertThat(history)
                .isNotEmpty()
                .allSatisfy(row -> assertThat(flywayChecksum(MIGRATIONS.resolve(row.group(1))))
                        .as("the checksum of %s", row.group(1))
                        .isEqualTo(Integer.parseInt(row.group(2))));
    }

    private static int flywayChecksum(Path migration) throws IOException {
        CRC32 checksum = new CRC32();
        Files.readAllLines(migration).forEach(line -> checksum.update(line.getBytes(StandardCharsets.UTF_8)));
        return (int) checksum.getValue();
    }
}
