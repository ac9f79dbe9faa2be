package org.tailrace.platform.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.MANAGER;
import static org.tailrace.testing.Refusals.assertRefused;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tailrace.platform.text.Messages;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.TestDatabase;
import org.tailrace.testing.Village;

@QuarkusTest
class AuditTrailTest extends ServerTest {
    @Inject
    AuditTrail audit;

    @Inject
    Messages messages;

    @Test
    void anEventKeepsWhoWhenAndItsValues() {
        Village village = villages.create().on("2025-03-04").as(MANAGER);
        village.run(() -> audit.record("thing:1", "ledger.period.beforeBooks", day("2024-12-31"), period("2025-01")));

        AuditEvent event = village.call(() -> audit.about("thing:1")).get(0);

        assertThat(event.recordedBy()).isEqualTo("manager." + village.code());
        assertThat(event.recordedAt()).isEqualTo("2025-03-04T05:00:00Z");
        assertThat(village.call(() -> messages.get(event.what())))
                .isEqualTo("31 Dec 2024 is before the books start, in January 2025.");
    }

    @Test
    void aClockThatHasGoneBackwardsStopsWritesUntilAManagerVouchesForIt() {
        Village village = villages.create();
        record(village.on("2031-01-01"));

        assertRefused("platform.clock.behind", () -> record(village.on("2025-03-04")));
        assertRefused(
                "platform.access.forbidden",
                () -> village.on("2025-03-04").as(CLERK).run(audit::acceptClock));
        village.on("2025-03-04").as(MANAGER).run(audit::acceptClock);
        record(village.on("2025-03-04"));

        assertThat(village.call(() -> audit.about("thing:1"))).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"update audit_event set recorded_by = 'somebody else'", "delete from audit_event"})
    void tamperingNamesTheFirstWrongEvent(String tampering) throws SQLException {
        Village village = villages.create();
        record(village);
        record(village);
        assertThat(village.call(audit::firstBrokenLink)).isEmpty();

        try (Connection connection = TestDatabase.asSuperuser()) {
            connection
                    .createStatement()
                    .execute("set session_replication_role = replica; " + tampering
                            + " where number = 2 and scheme_id = "
                            + village.scheme().id());
        }

        assertThat(village.call(audit::firstBrokenLink)).hasValue(2);
    }

    private void record(Village village) {
        village.run(() -> audit.record("thing:1", "platform.yes"));
    }
}
