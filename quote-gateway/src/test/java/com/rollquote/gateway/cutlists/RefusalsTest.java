package com.rollquote.gateway.cutlists;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class RefusalsTest {
    static Stream<Arguments> refusals() {
        return Stream.of(
                arguments("", "The file is empty."),
                arguments("PK\3\4", "The file is a workbook"),
                arguments("name,length\n", "The list has no cuts."),
                arguments(
                        "List\nname,extent,qty\ndoor,2100,2",
                        "Row 2: no heading in \"name | extent | qty\" is the length."),
                arguments(
                        "length (mm),Length (in)\n254,10",
                        "Row 1: column A (\"length (mm)\") and column B (\"Length (in)\") could each"),
                arguments("length,how many\n254,10", "Row 1: column B (\"how many\") could be the quantity."),
                arguments("Length,Number\n254,1\n300,2", "Row 1: column B (\"Number\") could be the quantity."),
                arguments("length,Line qty\n254,10", "Row 1: column B (\"Line qty\") could be the quantity."),
                arguments(
                        "length,Required\n254,14.0\n9,2 pcs", "Row 1: column B (\"Required\") could be the quantity."),
                arguments(
                        "Length (ft),Inches,qty\n8,6,2",
                        "Row 1: column B (\"Inches\") could be the rest of the length."),
                arguments("length,,qty\nft,in,\n8,6,2", "Row 1: column B could be the rest of the length."),
                arguments(
                        "Length (m),Width\n5,4",
                        "Row 2: width is \"4\", which could be in m, like the other side, or in mm."),
                arguments("1\tdoor\t2100\t14\n2\tsill\t880\t2", "Row 1: there is no header, and the numbers in"),
                arguments("length,width at top\n254,10", "Row 1: column B (\"width at top\") could be the width."),
                arguments(
                        "length (mm),unit\n254,cm",
                        "Row 2: length is \"254\", which is in mm by its heading, but in cm"),
                arguments(
                        "name,length,qty\ndoor,2,5,3",
                        "Row 2: \"door | 2 | 5 | 3\" has 4 cells, but the header has 3."),
                arguments("name,length,qty,note\ndoor,2,5,3,\nsill,2,3,", "Row 2: \"door | 2 | 5 | 3\" has 5 cells"),
                arguments(
                        "name,length\na,5\n\"door,2100\nsill,880",
                        "Row 3: a cell opens with a quotation mark (\") that is never"),
                arguments(
                        "name,length\n\"door,2100\n\"sill,880",
                        "Row 2: a cell opens with a quotation mark (\") and runs on"),
                arguments("name,length\na,100\nb,200\n,300", "Row 4: \"300\" could be a cut, or the total"),
                arguments("name,length\n" + "n".repeat(201) + ",5", "Row 2: name is \"nnn"),
                arguments("door\t2100\t900", "Row 1: there is no header, and the numbers in"),
                arguments("2,5\n3,1", "Row 1: \"2,5\" could be one length, or a length and a quantity."),
                arguments("length\n" + "5\n".repeat(5_001), "Row 5002: the list is past the limit of 5,000 lines."),
                arguments("length,qty\n5,1000000\n6,1", "The list has 1,000,001 strips, but the limit is 1,000,000."));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("refusals")
    void namesTheRowAndTheCause(String file, String start) {
        assertThat(Lists.faults(file)).singleElement().asString().startsWith(start);
    }

    @Test
    void everyFaultyRowIsNumberedAsInTheSpreadsheet() {
        List<String> faults = Lists.faults(
                "sep=,\nTitle\n\nname,length,qty\n\"two\nlines\",n/a,1\n\nhall,,\nfar,11000 m,0\nfine,5,1");

        assertThat(faults)
                .map(fault -> fault.substring(0, fault.indexOf(", which")))
                .containsExactly(
                        "Row 4: length is \"n/a\"",
                        "Row 6: length is empty",
                        "Row 7: length is \"11000 m\"",
                        "Row 7: quantity is \"0\"");
    }

    @Test
    void faultsPastAHundredAreCounted() {
        assertThat(Lists.faults("length\n" + "x\n".repeat(130)))
                .hasSize(101)
                .last()
                .asString()
                .startsWith("30 more faults");
    }
}
