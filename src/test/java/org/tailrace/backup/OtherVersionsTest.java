package org.tailrace.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.testing.Refusals.assertRefused;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;
import org.tailrace.backup.file.BackupFile;
import org.tailrace.backup.tables.Statements;
import org.tailrace.closing.verification.Verifier;
import org.tailrace.platform.postgres.DatabaseLogin;
import org.tailrace.prepayment.PrepaidTest;
import org.tailrace.testing.Village;

@QuarkusTest
class OtherVersionsTest extends PrepaidTest {
    @Inject
    Restores restores;

    @Inject
    Installation installation;

    @Inject
    Flyway flyway;

    @Inject
    Verifier verifier;

    /** If this fails, a village's old backups no longer open. Mend the migration; the fixture is never made again. */
    @Test
    void theBackupOfFormatOneStillOpens() throws IOException {
        BackupFile file = Restores.open(TinyScheme.FIXTURE, TinyScheme.PASSPHRASE);
        String nextDay = LocalDate.ofInstant(file.header().madeAt(), ZoneOffset.UTC)
                .plusDays(2)
                .toString();

        Restored restored = villages.create().on(nextDay).call(() -> restores.importScheme(file, null, "format-1"));

        Village village = villages.named("format-1").on(nextDay);
        String fingerprint = Files.readString(TinyScheme.FINGERPRINT);
        assertThat(restored.schemes().get(0).problems()).isEmpty();
        assertThat(village.call(() -> verifier.verify(fingerprint)).typed().matches())
                .isTrue();
        // 10 kWh at 0.30, less 1.00 paid.
        assertThat(village.api().get("customers/A1").<String>path("balance")).isEqualTo("2.00");
        assertThat(village.api().get(TinyScheme.PHOTO).asByteArray()).isEqualTo(TinyScheme.PHOTO_BYTES);
        String token = sell(village, "P1", "3.00").tokens().get(0);
        assertThat(TinyScheme.METER.read(token, 200))
                .singleElement()
                .satisfies(read -> assertThat(read.value()).isEqualTo(100));
    }

    @Test
    void olderDataIsBackedUpBeforeItIsUpgradedAndNewerDataIsLeftAlone() throws SQLException, IOException {
        Path data = Files.createTempDirectory(Path.of("target"), "older");
        Path noKey = data.resolve("absent.key");
        DatabaseLogin now = installation.login;
        DatabaseLogin older = new DatabaseLogin(now.url() + "?currentSchema=older", now.user(), now.password());
        try (Connection connection = older.connect()) {
            Statements sql = new Statements(connection);
            try {
                Flyway.configure()
                        .configuration(flyway.getConfiguration())
                        .dataSource(older.url(), older.user(), older.password())
                        .schemas("older")
                        .defaultSchema("older")
                        .target("2")
                        .load()
                        .migrate();
                sql.execute("""
                        insert into scheme (code, name, currency, decimals, smallest_coin, time_zone, books_start, date_order, four_eyes)
                        values ('older', E'Tab\\tand \\\\N ນ້ຳ', 'USD', 2, 0.01, 'UTC', '2025-01', 'DMY', false);
                        update flyway_schema_history set checksum = 1""");

                Path backup = BeforeUpgrade.protect(older, data, noKey, true).orElseThrow();
                villages.create().call(() -> restores.importScheme(Restores.open(backup, null), null, null));

                assertThat(backup).hasFileName("before-upgrade-from-2.tailrace");
                assertThat(villages.named("older").scheme().name()).isEqualTo("Tab\tand \\N ນ້ຳ");
                assertThat(BeforeUpgrade.protect(now, data, noKey, true)).isEmpty();
                assertRefused("backup.upgrade.stopped", () -> BeforeUpgrade.protect(older, backup, noKey, true));

                sql.execute("update flyway_schema_history set version = '999' where version = '2'");
                assertRefused("backup.upgrade.newer", () -> BeforeUpgrade.protect(older, data, noKey, true));
                new BackupMaker(older, noKey).whole(data.resolve("newer"), null);
                assertRefused("backup.file.newer", () -> Restores.open(data.resolve("newer"), null));
            } finally {
                sql.execute("drop schema if exists older cascade");
            }
        }
    }
}
