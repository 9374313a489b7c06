package com.rollquote.stack.postgres;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.rollquote.stack.supervision.StackException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BinariesTest {
    @ParameterizedTest
    @CsvSource({"Linux, riscv64", "FreeBSD, amd64", "Windows 11, amd64"})
    void anotherPlatformIsNamedAndGetsNoProgramsThatCannotRun(String system, String processor) {
        assertThatThrownBy(() -> Binaries.archiveFor(system, processor))
                .isInstanceOf(StackException.class)
                .hasMessageContaining("no built-in PostgreSQL for " + system + " on " + processor);
    }
}
