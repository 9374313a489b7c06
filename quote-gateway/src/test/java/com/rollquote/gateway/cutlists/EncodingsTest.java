package com.rollquote.gateway.cutlists;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingsTest {
    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsUnicodeWithOrWithoutAMark(Charset charset) {
        String file = "название\tдлина\nКухня Łódź\t5";

        assertThat(Lists.items(file.getBytes(charset), null)).containsExactly("Кухня Łódź 5 *1");
        assertThat(Lists.items(("\uFEFF" + file).getBytes(charset), CodePage.WESTERN.charset()))
                .containsExactly("Кухня Łódź 5 *1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1252 | Küche, Tür, Außenwand, Büro, Gäste-WC, KÜCHE, Öl, 3 m², 2 × 3, Ø 20, Anna’s – £5, 20½
            1252 | Séjour, Fenêtre, Salle à manger, Pièce 2, Façade, Œil-de-bœuf, Entrée côté rue
            1252 | Baño, Salón, Cabaña, Habitación 1ª, Salão, Caffè, Kjøkken, Kök, Værelse, Vardagsrum på övre
            1250 | Łazienka, Piętro, Ściana, Mały pokój, Kuchyň, Dveře, Předsíň, Fürdőszoba, Bucătărie
            1251 | Кухня, Коридор, Спальня 2, стена, КУХНЯ, Стена Б, Вітальня, Прихожая, Обои в зале, Балкон
            1253 | Κουζίνα, Σαλόνι, Τοίχος Α, ΚΟΥΖΙΝΑ, μπάνιο, Υπνοδωμάτιο, πόρτα, Διάδρομος
            1254 | Kapı, Çocuk odası
            1257 | Virtuvė, Guļamistaba
            """)
    void aCodePageThatReadsSensiblyInOneWayJustReads(int page, String names) {
        for (String name : names.split(", ", -1)) {
            assertThat(Lists.items(saved(name, "windows-" + page), null)).containsExactly(name + " 5 *1");
        }
        assertThat(Lists.items(saved(names, "windows-" + page), null)).containsExactly(names + " 5 *1");
    }

    @Test
    void twoSensibleReadingsAskForTheCharset() {
        byte[] file = saved("Pręt", "windows-1250");

        assertThat(Lists.faults(file, null))
                .singleElement()
                .asString()
                .startsWith("Row 2: ")
                .contains("\"Prêt\" in windows-1252", "\"Pręt\" in windows-1250", "charset=");
        assertThat(Lists.items(file, FileType.charsetOf("text/csv; Charset=\"Windows-1250\"")))
                .containsExactly("Pręt 5 *1");
    }

    @ParameterizedTest
    @CsvSource({"Küche, IBM850", "Séjour, x-MacRoman", "台所の壁, Shift_JIS", "Кухня, IBM866"})
    void noSensibleReadingAsksToo(String name, String charset) {
        assertThat(Lists.faults(saved(name, charset), null))
                .singleElement()
                .asString()
                .startsWith("Row 2: ")
                .contains("charset=");
        assertThat(Lists.items(saved(name, charset), Charset.forName(charset))).containsExactly(name + " 5 *1");
    }

    @Test
    void doubtOutsideTheItemsDoesNotMatter() {
        assertThat(Lists.items("name;length;note\nbar;5;Pręt".getBytes(CodePage.CENTRAL.charset()), null))
                .containsExactly("bar 5 *1");
    }

    @Test
    void aWrongCharsetIsRefusedAtItsRow() {
        assertThat(Lists.faults(saved("Küche", "windows-1252"), StandardCharsets.UTF_8))
                .singleElement()
                .asString()
                .startsWith("Row 2: name is \"K\uFFFDche\", which has bytes");
    }

    private static byte[] saved(String name, String charset) {
        return ("name;length\n" + name + ";5\n").getBytes(Charset.forName(charset));
    }
}
