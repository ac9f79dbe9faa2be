package org.tailrace.platform.requests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.testing.Refusals.assertRefused;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.tailrace.platform.text.Refusal;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Together;
import org.tailrace.testing.Village;

@QuarkusTest
class RequestsTest extends ServerTest {
    @Inject
    Requests requests;

    private final UUID id = UUID.randomUUID();
    private final AtomicInteger timesDone = new AtomicInteger();

    @Test
    void simultaneousRepeatsAreDoneOnceAndAllGetTheFirstResult() {
        Village village = villages.create();

        List<Recorded<Integer>> results = Together.run(8, copy -> send(village, "10.00"));

        assertThat(results).extracting(Recorded::result).containsOnly(1);
        assertThat(results).filteredOn(Recorded::isRepeat).hasSize(7);
    }

    @Test
    void theSameIdWithOtherContentIsAConflictButAnotherSpellingIsNot() {
        Village village = villages.create();
        send(village, "10.00");

        assertThat(send(village, "10").isRepeat()).isTrue();
        assertRefused("platform.request.differs", () -> send(village, "10.01"));
    }

    @Test
    void aRefusedRequestDoesNotUseUpItsId() {
        Village village = villages.create();
        assertRefused(
                "platform.no",
                () -> village.call(() -> requests.once(id, "x", Integer.class, () -> {
                    throw Refusal.invalid("platform.no");
                })));

        assertThat(send(village, "10.00").isRepeat()).isFalse();
    }

    private Recorded<Integer> send(Village village, String amount) {
        return village.call(
                () -> requests.once(id, List.of(decimal(amount)), Integer.class, timesDone::incrementAndGet));
    }
}
