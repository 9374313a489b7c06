package com.rollquote.gateway.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.Cancellable;
import org.junit.jupiter.api.Test;

class AdmissionTest {
    private final Admission admission = new Admission(1);

    @Test
    void aWaiterPastTheLimitIsRefusedUntilAnotherLeaves() {
        Cancellable first =
                admission.stream(Multi.createFrom().nothing()).subscribe().with(event -> {});

        assertThatThrownBy(() -> admission.stream(Multi.createFrom().nothing())).isInstanceOf(OverloadException.class);
        assertThatThrownBy(this::waitForOne).isInstanceOf(OverloadException.class);
        first.cancel();
        assertThat(waitForOne()).isEqualTo(1);
        assertThat(waitForOne()).isEqualTo(1);
    }

    @Test
    void aBodyCountsUntilItsWorkEndsEvenInFailure() {
        byte[] body = new byte[30 * 1024 * 1024];

        assertThatThrownBy(() -> admission
                        .runOn(
                                body,
                                () -> admission.runOn(body, () -> 1).await().indefinitely())
                        .await()
                        .indefinitely())
                .isInstanceOf(OverloadException.class);
        assertThat(admission.runOn(body, () -> 2).await().indefinitely()).isEqualTo(2);
    }

    private int waitForOne() {
        return admission.waitFor(Uni.createFrom().item(1)).await().indefinitely();
    }
}
