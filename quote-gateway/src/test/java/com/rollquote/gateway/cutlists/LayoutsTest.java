package com.rollquote.gateway.cutlists;

import static org.assertj.core.api.Assertions.assertThat;

import com.rollquote.model.length.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,length,quantity\ndoor,2100.5,14\nsill,880,2\n",
                "Label;Length;Qty\r\ndoor;2100,5;14\r\nsill;880;2",
                "COUNT\tLENGTH \tNAME\r14\t2 100,5\tdoor\r2\t880\tsill\r",
                "sep=|\nname|length|qty\ndoor|2100.5|14\nsill|880|2",
                "Cut list, Smith; order 12\n\n,Name,Length,Qty,\n,door,\"2,100.5\",14,\n,,,,\n  \n,sill,880,2,\n,Total,,16,\n",
                "\"name\", \"length\", \"qty\"\n \"door\", \"2100,5\", \"14\"\n\"sill\", \"880\", \"2.0\"",
                "name,Length (cm),qty\ndoor,210.05,14\nsill,88,2",
                "item_name,cut_length_m,No. of pieces\ndoor,2.1005,14\nsill,88 cm,2",
                "Name;Length, cm;Q'ty\ndoor;210,05;14 pcs\nsill;88;x2",
                "Pos;Bezeichnung;Länge in cm;Stück;Preis\n1;door;210,05;14;3,50\n2;sill;88;2;1\nSumme;;;16;",
                "Name;Länge in cm;Menge in Stück\ndoor;210,05;14\nsill;88;2\nGesamtlänge;298,05;16",
                "name,length,Qty in pcs\ndoor,2100.5,14\nsill,880,2\nTotal mm,2980.5,16",
                "name,Length (mm),inches,qty\ndoor,2100.5,82.7,14\nsill,880,34.6,2",
                "Désignation;Longueur [m];Nombre\ndoor;2,1005;14\nsill;0,88;2",
                "name,length,qty\n,cm,pcs\ndoor,210.05,14\nsill,88,2",
                "All lengths in cm\nname,length,qty\ndoor,210.05,14\nsill,88,2",
                ",Size (cm),\nname,length,qty\ndoor,210.05,14\nsill,88,2",
                "name,length,unit,qty\ndoor,210.05,cm,14\nsill,0.88,m,2",
                "Room,Name,Length,Qty,Total length,Roll width\nhall,door,2100.5,14,29407,530\nhall,sill,880,2,1760,530",
                "name,length,qty\ndoor,2100.5,14\nname,length,qty\nsill,880,2\n,2980.5,16",
                "name,length,qty\ndoor,2.1005E+03,14,urgent\nsill,880,2,",
                "name;length;qty\ndoor;2'100.5;14\nsill;880;2",
                "```csv\nname,length,qty\n,-,-\ndoor,2100.5,14\n-----\nsill,880,2\n```",
                "door\t2100,5\t14\nsill\t880\t2\n",
                "door,2100.5,14\nsill,880,2\n"
            })
    void eachLayoutGivesTheItemsOfTheCleanFile(String file) {
        assertThat(Lists.items(file)).containsExactly("door 2100.5 *14", "sill 880 *2");
    }

    @Test
    void readsWidthsAndTapeReadings() {
        CutList list = Lists.read(
                "name,Length (ft),Width [in]\nhall,8' 6 1/2\",20 1/2\nstep,\"3' 4\"\"\",\nden,13-6,2 yd", Unit.IN);

        assertThat(Lists.shown(list)).containsExactly("hall 102.5x20.5 *1", "step 40 *1", "den 162x72 *1");
    }

    @Test
    void aSingleColumnKeepsItsDecimalCommas() {
        assertThat(Lists.items("Length, cm\n2,5\n31")).containsExactly("25 *1", "310 *1");
    }

    @Test
    void aNameIsOneTidyLine() {
        assertThat(Lists.items("name,length\n\" Ku\u0308che,\r\n\u00A0links\0\",5"))
                .containsExactly("Küche, links 5 *1");
    }

    @Test
    void aCutMayBeCalledLikeAHeading() {
        assertThat(Lists.items("drop\t2400\t900\t2\nsill\t880\t200\t1"))
                .containsExactly("drop 2400x900 *2", "sill 880x200 *1");
    }

    @Test
    void aNamedCutStaysOneWhateverItAddsUpTo() {
        assertThat(Lists.items("name,length,qty\na,100,1\nb,200,2\nc,300,3")).endsWith("c 300 *3");
        assertThat(Lists.items("name,length,qty\na,100,1\nb,200,2\nSummer house,400,3"))
                .endsWith("Summer house 400 *3");
    }

    @Test
    void aWidthMayGiveItsUnitInItsCells() {
        assertThat(Lists.items("name,Length (m),Width\nhall,5,90 cm")).containsExactly("hall 5000x900 *1");
    }

    @Test
    void whatIsAssumedOrLeftOutIsNoted() {
        assertThat(Lists.read("Sizes in cm\nno,name,length,qty\n1,door,210,\n2,,,\n,Total,210,1", Unit.MM)
                        .notes())
                .containsExactly(
                        "Row 1: each length is read in cm, as it says.",
                        "Row 3: the quantity is empty, and is read as 1.",
                        "Row 4: \"2\" holds no cut, and is left out.",
                        "Row 5: \"Total | 210 | 1\" is read as a total, and left out.");
        assertThat(Lists.read("2100\t3", Unit.MM).notes())
                .containsExactly(
                        "There is no header, so column A is read as the length, column B is read as the quantity.");
    }
}
