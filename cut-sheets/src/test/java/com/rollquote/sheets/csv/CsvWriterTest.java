package com.rollquote.sheets.csv;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvWriterTest {
    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-1", "@A1", "  =1", "＝1"})
    void aFormulaBecomesText(String formula) {
        assertThat(CsvWriter.text(formula)).isEqualTo("'" + formula);
    }

    @Test
    void soDoesOneAfterATabALineBreakOrASemicolon() {
        assertThat(CsvWriter.text("\t=1")).isEqualTo("\"'\t'=1\"");
        assertThat(CsvWriter.text("\rx")).isEqualTo("\"'\rx\"");
        assertThat(CsvWriter.text("a;=1")).isEqualTo("\"a;'=1\"");
    }

    @Test
    void otherTextIsLeftAlone() {
        assertThat(CsvWriter.text("Walk-in = 2")).isEqualTo("Walk-in = 2");
    }
}
