package com.rollquote.model.reading;

import static org.assertj.core.api.Assertions.assertThat;

import com.rollquote.model.Requests;
import com.rollquote.model.request.CoveringRequest;
import com.rollquote.model.request.Fault;
import org.junit.jupiter.api.Test;

class CoveringReaderTest {
    private static final String ROLL = "{'kind': 'covering', 'unit': 'm', 'products': [{'rollWidth': 2}]";

    @Test
    void fillsInTheDefaults() {
        CoveringRequest request =
                (CoveringRequest) Requests.read(ROLL + ", 'room': {'name': 'Hall', 'length': 5, 'width': 3}}");
        assertThat(request.maxPieces()).isEqualTo(12);
        assertThat(request.guillotineOnly()).isFalse();
        assertThat(request.products().get(0).directional()).isFalse();
    }

    @Test
    void refusesARoomThatPlainlyNeedsMorePieces() {
        assertThat(Requests.faultsOf(ROLL + ", 'room': {'length': 9, 'width': 7}, 'maxPieces': 3}"))
                .containsExactly(new Fault(
                        "/maxPieces",
                        "maxPieces is 3, but the room takes at least 4 pieces. Allow more, or offer a larger roll."));
        assertThat(Requests.faultsOf(ROLL + ", 'room': {'length': 10000, 'width': 10000}}")
                        .get(0)
                        .detail())
                .contains("at least 5000 pieces", "The limit is 40");
    }

    @Test
    void namesEachFaultOnce() {
        assertThat(Requests.faultsOf(ROLL + ", 'maxPieces': 41, 'guillotineOnly': 1}"))
                .map(Fault::pointer)
                .containsExactlyInAnyOrder("/room", "/maxPieces", "/guillotineOnly");
        assertThat(Requests.faultsOf(ROLL + ", 'room': {'outline': [[0,0],[4,0],[3,2],[0,2]]}}"))
                .map(Fault::pointer)
                .containsExactly("/room/outline");
        assertThat(Requests.faultsOf(ROLL.replace("2}", "'wide'}") + ", 'room': {'length': 9, 'width': 7}}"))
                .map(Fault::pointer)
                .containsExactly("/products/0/rollWidth");
    }
}
