package org.tailrace.platform.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Together;
import org.tailrace.testing.Village;

@QuarkusTest
class JobsTest extends ServerTest {
    @Inject
    Jobs jobs;

    private final AtomicInteger runs = new AtomicInteger();
    private final Job hourly = new Job() {
        @Override
        public String name() {
            return "hourly";
        }

        @Override
        public Duration pause() {
            return Duration.ofHours(1);
        }

        @Override
        public void run() {
            runs.incrementAndGet();
        }
    };

    private int runsAfter(Village village, String time) {
        jobs.runIfDue(hourly, village.scheme(), Clock.fixed(Instant.parse(time), ZoneOffset.UTC));
        return runs.get();
    }

    @Test
    void aJobWaitsOutItsPauseInEachScheme() {
        Village village = villages.create();
        assertThat(runsAfter(village, "2025-01-01T08:00:00Z")).isEqualTo(1);
        assertThat(runsAfter(village, "2025-01-01T08:59:00Z")).isEqualTo(1);
        assertThat(runsAfter(villages.create(), "2025-01-01T08:59:00Z")).isEqualTo(2);
        assertThat(runsAfter(village, "2025-01-01T09:00:00Z")).isEqualTo(3);
    }

    @Test
    void aRunByAWrongClockDoesNotStopTheJob() {
        Village village = villages.create();
        runsAfter(village, "2031-01-01T08:00:00Z");
        assertThat(runsAfter(village, "2025-01-01T08:00:00Z")).isEqualTo(2);
    }

    @Test
    void ofEightNodesOneRunsIt() {
        Village village = villages.create();
        Together.run(8, node -> runsAfter(village, "2025-01-01T08:00:00Z"));
        assertThat(runs).hasValue(1);
    }
}
