package com.rollquote.model.reading;

import static com.rollquote.model.Requests.faultsOf;
import static org.assertj.core.api.Assertions.assertThat;

import com.rollquote.model.Requests;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Unit;
import com.rollquote.model.request.CutListRequest;
import com.rollquote.model.request.Fault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CutListReaderTest {
    private static String request(String product, String strips) {
        return "{'kind': 'strips', 'unit': 'mm', 'products': [{'rollLength': '1 m'%s}], 'strips': [%s]}"
                .formatted(product, strips);
    }

    @Test
    void takesTypedLengthsWhereverALengthGoes() {
        CutListRequest request = (CutListRequest)
                Requests.read(request(", 'kerf': '0,3 cm'", "{'length': '2 ft'}, {'length': 5, 'quantity': 2.0}"));

        assertThat(request.products().get(0).kerf()).isEqualTo(Length.millimetres(3));
        assertThat(request.strips())
                .containsExactly(
                        new CutListRequest.Line(Unit.FT.one().times(2), 1),
                        new CutListRequest.Line(Length.millimetres(5), 2));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'length': 1001}                                    | /strips/0/length   | longest roll, 1000 mm
            {'length': '1,200'}                                 | /strips/0/length   | "1,200", which could mean 1.2 mm or 1200 mm
            {'length': '99999999999999999999 m'}                | /strips/0/length   | from 0.01 mm to 10 km
            {'length': 5, 'quantity': 1.5}                      | /strips/0/quantity | a whole number from 1 to 1,000,000
            {'length': 5, 'quantity': 0}                        | /strips/0/quantity | a whole number
            {'length': 5, 'quantity': 1000000}, {'length': 6}   | /strips            | 1,000,001 strips, but the limit is 1,000,000
            ``                                                  | /strips            | at least one entry
            """)
    void namesTheFault(String strips, String pointer, String words) {
        assertThat(faultsOf(request("", strips))).singleElement().satisfies(fault -> {
            assertThat(fault.pointer()).isEqualTo(pointer);
            assertThat(fault.detail()).contains(words);
        });
    }

    @Test
    void aRollWithNoWidthHasNoPriceByArea() {
        assertThat(faultsOf(request(", 'price': {'amount': '1', 'currency': 'EUR', 'per': 'm2'}", "{'length': 5}")))
                .extracting(Fault::pointer)
                .containsExactly("/products/0/price/per");
    }
}
