package com.rollquote.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.rollquote.sheets.scene.Lettering;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

class FormatsTest {
    @Test
    void europeanNamesComeOutOfThePdfAsTheyWentIn() throws IOException {
        String[] names = {"Łazienka őű ș ğ", "Σαλόνι", "Гостиная їў", "მისაღები", "Հյուրասենյակ", "office"};

        assertThat(printed(Example.stripsNamed("m", names).sheet())).contains(names);
    }

    @Test
    void accentsAreKeptAndWhatTheFontLacksIsShownAsABox() throws IOException {
        String text = printed(Example.stripsNamed("m", "Cafe\u0301", "а\u0301", "浴室", "A🛋\uFE0F\u200DB", "שלום")
                .sheet());

        assertThat(text.replace(" ", "")).contains("Café", "\u0301", "□□", "A□B", "□□□□");
    }

    @Test
    void anImperialSheetIsOnLetterAndItsNotesReadAsATape() throws IOException {
        Example example = Example.stripsNamed("in", "sill");
        CutSheet sheet =
                CutSheet.of(example.request(), example.solution("\"2.5 in\" takes 3.937008 in more."), null, true);

        assertThat(printed(sheet)).contains("2 of 6' 10 11/16\"", "\"2.5 in\" takes 3 15/16\" more.", "Page 1 of 1");
        try (PDDocument pdf = Loader.loadPDF(sheet.pdf(sheet.usualPaper()))) {
            assertThat(pdf.getPage(0).getMediaBox().getWidth()).isEqualTo(PDRectangle.LETTER.getWidth());
        }
        assertThat(Example.stripsNamed("cm", "sill").sheet().usualPaper()).isEqualTo(Paper.A4);
    }

    @Test
    void markupInANameStaysTextInTheSvg() throws Exception {
        String name = "<script>&amp;]]>\"";
        Example example = Example.stripsNamed("m", name);
        Document svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(example.sheet().svg(1000)));

        assertThat(svg.getDocumentElement().getTextContent()).contains(name);
        assertThat(svg.getElementsByTagName("script").getLength()).isZero();
        assertThat(new String(example.sheet().svg(340), UTF_8)).doesNotContain("style");
    }

    @Test
    void whatXmlForbidsIsNeverDrawn() {
        assertThat(Lettering.clean("a\0b\r\nc\uFFFF\uD800\u202Ed")).isEqualTo("a b c\uFFFD\uFFFDd");
    }

    @Test
    void whatTheSvgLeavesOutIsInThePdf() throws IOException {
        String[] names =
                IntStream.rangeClosed(1, 60).mapToObj(line -> "part-" + line).toArray(String[]::new);
        CutSheet sheet = Example.stripsNamed("m", names).sheet();

        assertThat(new String(sheet.svg(340), UTF_8))
                .contains("of 60 lines. See the PDF")
                .doesNotContain("part-60");
        assertThat(printed(sheet)).contains(names).contains("Cut list, continued");
    }

    @Test
    void theCsvCountsEveryStripAndNeverRoundsOneDown() {
        assertThat(new String(Example.stripsNamed("ft", "Tür, \"alt\"").sheet().csv(), UTF_8))
                .isEqualTo(
                        "\uFEFFcut,name,length (ft),quantity,product,roll,last roll,per roll,start (ft),on the tape,remark\r\n"
                                + "1,\"Tür, \"\"alt\"\"\",6.889764,6,,1,3,2,0,\"2 of 6' 10 11/16\"\"\",\r\n");
    }

    private static String printed(CutSheet sheet) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(sheet.pdf(Paper.A4))) {
            return new PDFTextStripper().getText(pdf);
        }
    }
}
