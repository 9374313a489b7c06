package com.rollquote.stack.quoting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlanFileTest {
    @TempDir
    private Path folder;

    @Test
    void theExtensionCountsInAnyCase() {
        assertThat(file("Plan.v2.PDF").extension()).isEqualTo("pdf");
        assertThat(PlanFile.at(Path.of("plan.pdf.txt"))).isEmpty();
        assertThat(PlanFile.at(Path.of("pdf"))).isEmpty();
    }

    @Test
    void aTrialLeavesTheOldFileAndAWriteReplacesItThroughItsLink() throws IOException {
        Path old = Files.writeString(folder.resolve("old.csv"), "old");
        Path link = Files.createSymbolicLink(folder.resolve("plan.csv"), old);

        file("plan.csv").requireWritable();
        assertThat(old).hasContent("old");

        file("plan.csv").write("new".getBytes(StandardCharsets.UTF_8));
        assertThat(old).hasContent("new");
        assertThat(folder.toFile().listFiles()).containsExactlyInAnyOrder(old.toFile(), link.toFile());
    }

    @Test
    void aWriteThatFailsLeavesNothingBehind() throws IOException {
        Files.createDirectory(folder.resolve("plan.svg"));

        assertThatThrownBy(() -> file("plan.svg").write(new byte[1])).hasMessageStartingWith("cannot write ");
        assertThat(folder.toFile().list()).containsExactly("plan.svg");
    }

    @Test
    void aPlaceThatCannotTakeTheFileIsNamed() throws IOException {
        Files.createDirectory(folder.resolve("plan.svg"));

        assertThatThrownBy(file("plan.svg")::requireWritable).hasMessageEndingWith("plan.svg: it is a folder.");
        assertThatThrownBy(file("absent/plan.svg")::requireWritable).hasMessageEndingWith("there is no such folder.");
    }

    private PlanFile file(String name) {
        return PlanFile.at(folder.resolve(name)).orElseThrow();
    }
}
