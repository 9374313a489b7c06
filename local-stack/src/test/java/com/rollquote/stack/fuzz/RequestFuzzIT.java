package com.rollquote.stack.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import com.rollquote.stack.fixture.Reply;
import com.rollquote.stack.fixture.SharedStack;
import com.rollquote.stack.fixture.TestStack;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@ExtendWith(SharedStack.class)
class RequestFuzzIT {
    private static final int ROUNDS = 40;

    @ParameterizedTest
    @MethodSource("com.rollquote.stack.fuzz.Mutants#examples")
    void aChangedExampleIsAcceptedOrRefused(Path example, TestStack stack) throws IOException {
        Mutants mutants = new Mutants(example);
        for (int round = 0; round < ROUNDS; round++) {
            String body = mutants.next();

            Reply reply = stack.api().ask(body);

            assertThat(reply.status()).as("%s for %s", reply, body).isIn(201, 202, 400, 422);
            if (reply.status() < 400) {
                Reply quote = stack.api().post("/v1/quotes/" + reply.id() + "/stop", "", "Prefer", "wait=30");
                assertThat(quote.at("/error/code")).as("%s for %s", quote, body).isIn("", "cannot-be-quoted");
            }
        }
    }
}
