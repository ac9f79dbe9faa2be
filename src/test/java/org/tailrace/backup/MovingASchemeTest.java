package org.tailrace.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.testing.Refusals.assertRefused;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.tailrace.backup.file.BackupFile;
import org.tailrace.backup.file.BackupWriter;
import org.tailrace.backup.tables.Statements;
import org.tailrace.calc.vending.KeypadAnswer;
import org.tailrace.platform.access.Transactions;
import org.tailrace.prepayment.PrepaidTest;
import org.tailrace.prepayment.keys.KeyEscrow;
import org.tailrace.prepayment.meters.PrepaidMeters;
import org.tailrace.prepayment.meters.RestoredCounters;
import org.tailrace.testing.SmallDemo;
import org.tailrace.testing.TestDatabase;
import org.tailrace.testing.Village;
import org.tailrace.users.Users;

@QuarkusTest
class MovingASchemeTest extends PrepaidTest {
    private static final String PASSPHRASE = "four words by the weir";

    @Inject
    SchemeExports exports;

    @Inject
    Restores restores;

    @Inject
    Installation installation;

    @Inject
    SmallDemo demo;

    @Inject
    RestoredCounters counters;

    @Inject
    Transactions transactions;

    @Inject
    PrepaidMeters prepaid;

    @Inject
    Users users;

    private final Path file = Path.of("target", UUID.randomUUID() + BackupFile.ENDING);

    @AfterEach
    void removeFile() throws IOException {
        Files.deleteIfExists(file);
    }

    /** The demo has rows of every feature, so this also holds features that come later to being movable. */
    @Test
    void everyRowOfTheDemoArrivesAsItWas() throws SQLException {
        Village village = demo.village();
        installation.maker.write(file, village.code(), null, writer -> {});

        Restored restored = village.call(() -> restores.importScheme(Restores.open(file, null), null, "moved-demo"));

        assertThat(restored.schemes())
                .singleElement()
                .satisfies(scheme -> assertThat(scheme.problems()).isEmpty());
        Map<String, String> before = digests(village);
        assertThat(before).containsKeys("journal_line", "month_close", "bill", "audit_event");
        assertThat(digests(villages.named("moved-demo"))).isEqualTo(before);
    }

    @Test
    void tokensMadeAfterTheMoveWorkWhetherOrNotOthersWereLost() throws IOException {
        Village village = withTariff(villages.create());
        stsCustomer(village);
        paygoCustomer(village);
        type(village, "P1", sell(village, "P1", "2.00").tokens().get(0));
        assertRefused(
                "backup.export.needsPassphrase", () -> village.call(() -> exports.write(village.code(), "", file)));
        village.call(() -> exports.write(village.code(), PASSPHRASE, file));
        String masters = KeyEscrow.masterKeys(Path.of("target/master.key"));
        BackupFile export = Restores.open(file, PASSPHRASE);
        assertThat(export.keys()).doesNotContain(masters.lines().toList());
        for (int lost = 0; lost < 12; lost++) {
            for (String meter : List.of("P1", STS)) {
                type(village, meter, sell(village, meter, "2.00").tokens().get(0));
            }
        }

        village.call(() -> restores.importScheme(export, null, village.code() + "-moved"));

        Village moved = villages.named(village.code() + "-moved").on("2025-01-01");
        for (String meter : List.of("P1", STS)) {
            String token = sell(moved, meter, "2.00").tokens().get(0);
            assertThat(type(village, meter, token))
                    .as("a meter that took the lost tokens")
                    .isEqualTo(KeypadAnswer.ACCEPTED);
            assertThat(type(moved, meter, token)).as("a meter that took none").isEqualTo(KeypadAnswer.ACCEPTED);
        }
    }

    @Test
    void aSecondRestoreDoesNotPushACountOutOfTheMetersReach() {
        Village village = withTariff(villages.create());
        paygoCustomer(village);
        Instant now = Instant.parse("2025-01-01T05:00:00Z");
        for (int restore = 0; restore < 3; restore++) {
            village.call(() -> transactions.write(village.scheme(), () -> counters.moveAhead(now)));
        }

        assertThat(village.call(() -> prepaid.get("P1")).count()).isEqualTo(1 + 30);
    }

    @Test
    void aSchemeThatIsHereIsNeverOverwrittenAndATakenUsernameGetsNoRole() {
        Village village = villages.create();
        String clerk = village.user(CLERK);
        byte[] export = Village.rootApi()
                .body(Map.of("scheme", village.code()))
                .post("backups/file")
                .then()
                .statusCode(200)
                .extract()
                .asByteArray();

        assertThat(cause(send(export, ""), 409)).contains("never overwritten");
        assertThat(cause(send(export, "?newCode=a/b"), 422)).contains("letters, digits");
        assertThat(cause(send(Arrays.copyOf(export, export.length - 40), "?newCode=cut"), 422))
                .contains("damaged");
        List<String> notes = send(export, "?newCode=" + village.code() + "-twin")
                .statusCode(200)
                .extract()
                .path("notes");

        assertThat(notes).anySatisfy(note -> assertThat(note).contains(clerk));
        assertThat(villages.named(village.code() + "-twin").call(users::members))
                .isEmpty();
    }

    @Test
    void rowsThatBreakAKeyAreRefusedAndLeaveNothingBehind() throws IOException, SQLException {
        Village village = withTariff(villages.create());
        office.household(village, "A1");
        Path sound = file.resolveSibling("sound.tailrace");
        installation.maker.write(sound, village.code(), null, writer -> {});
        BackupFile whole = BackupFile.checked(sound);
        try (java.io.OutputStream out = Files.newOutputStream(file)) {
            BackupWriter writer = new BackupWriter(out, whole.header());
            whole.read((name, content) -> {
                if (!name.startsWith("tables/customer/")) {
                    content.transferTo(writer.part(name));
                }
            });
            writer.finish();
        }

        assertRefused(
                "backup.file.unfit",
                () -> village.call(() -> restores.importScheme(Restores.open(file, null), null, "unfit")));

        try (Connection connection = TestDatabase.asSuperuser()) {
            assertThat(
                            new Statements(connection)
                                    .holds(
                                            "to_regnamespace('tailrace_restoring') is null and not exists (select from scheme where code = 'unfit')"))
                    .isTrue();
        }
    }

    @Test
    void noSchemesTableHangsOnOneThatStaysBehind() throws SQLException {
        try (Connection connection = TestDatabase.asSuperuser()) {
            assertThat(new Statements(connection).texts("""
                    select conname from pg_constraint join pg_class t on t.oid = conrelid join pg_class r on r.oid = confrelid
                    where t.relrowsecurity and not r.relrowsecurity and r.relname <> 'scheme'""")).isEmpty();
        }
    }

    private static ValidatableResponse send(byte[] file, String query) {
        return Village.rootApi()
                .contentType("application/octet-stream")
                .body(file)
                .post("backups/import-scheme" + query)
                .then();
    }

    /** Of each table that has rows, without what a move adds or is meant to change. */
    private static Map<String, String> digests(Village village) throws SQLException {
        Map<String, String> digests = new TreeMap<>();
        try (Connection connection = TestDatabase.asSuperuser()) {
            Statements sql = new Statements(connection);
            for (String table : sql.texts(
                    "select oid::regclass from pg_class where relrowsecurity and obj_description(oid, 'pg_class') is distinct from 'not backed up'")) {
                String changed = switch (table) {
                    case "secret" -> ",sealed,master";
                    case "meter_key" -> ",counter,restored_counter";
                    default -> "";
                };
                sql.texts("""
                        select md5(string_agg(line, '' order by line)) from (
                            select (to_jsonb(t) - '{scheme_id%s}'::text[])::text as line from %s t where scheme_id = ?) lines
                        where line not like '%%backup.audit.%%' having count(*) > 0""".formatted(changed, table), village.scheme().id())
                        .forEach(digest -> digests.put(table, digest));
            }
        }
        return digests;
    }
}
