package org.tailrace.backup;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tailrace.calc.openpaygo.PaygoMeter;
import org.tailrace.calc.vending.KeypadAnswer;
import org.tailrace.testing.Launch;
import org.tailrace.testing.Program;
import org.tailrace.testing.Village;
import org.tailrace.testing.Visitor;

class BackupIT {
    private static final String PASSPHRASE = "TAILRACE_BACKUP_PASSPHRASE";

    @TempDir
    Path folder;

    /** It leaves what a fixture of today's format is made from in {@code target/fixture}. */
    @Test
    void aBackupTakenWhileServingComesBackOnAnotherComputer() throws Exception {
        String data = folder.resolve("old data").toString();
        Path file = folder.resolve("the backup.tailrace");
        PaygoMeter meter = new PaygoMeter(TinyScheme.METER, PaygoMeter.Memory.at(1));
        String fingerprint;
        try (Program program = serve("old", Path.of(data))) {
            fingerprint = TinyScheme.withHistory(program);
            AtomicBoolean selling = new AtomicBoolean(true);
            CompletableFuture<Void> office = CompletableFuture.runAsync(
                    () -> {
                        while (selling.get()) {
                            TinyScheme.sent(
                                    TinyScheme.post(
                                            program,
                                            TinyScheme.PATH + "payments",
                                            TinyScheme.id()
                                                    + "'account': 'C', 'amount': '1.00', 'date': '2025-02-01', 'method': 'cash'"));
                        }
                    },
                    work -> new Thread(work).start());
            Program.Ended made = Program.run(
                    computer("old").with(PASSPHRASE, TinyScheme.PASSPHRASE), "backup", "--data", data, file.toString());
            selling.set(false);
            office.join();
            assertThat(made.status()).as(made.printed()).isZero();
            assertFails("never overwritten", computer("old"), "backup", "--data", data, file.toString());
            for (int lost = 0; lost < 3; lost++) {
                assertThat(meter.enter(TinyScheme.sell(program), Instant.EPOCH)).isEqualTo(KeypadAnswer.ACCEPTED);
            }
        }
        assertThat(Path.of(data, "master.key")).doesNotExist();
        Path kept = Files.createDirectories(Path.of("target/fixture"));
        Files.copy(file, kept.resolve(TinyScheme.FIXTURE.getFileName()), StandardCopyOption.REPLACE_EXISTING);
        Files.writeString(kept.resolve(TinyScheme.FINGERPRINT.getFileName()), fingerprint);

        Path fresh = folder.resolve("new data");
        Path cut = Files.write(folder.resolve("cut"), Arrays.copyOf(Files.readAllBytes(file), 2_000));
        Launch knowing = computer("new").with(PASSPHRASE, TinyScheme.PASSPHRASE);
        assertFails("damaged", knowing, "restore", "--data", fresh.toString(), cut.toString());
        assertFails("is locked", computer("new"), "restore", "--data", fresh.toString(), file.toString());
        assertFails("never overwrites", knowing, "restore", "--data", data, file.toString());
        assertThat(fresh).doesNotExist();
        Launch third = computer("third").with(PASSPHRASE, TinyScheme.PASSPHRASE);
        assertThat(Program.run(third, "recover-key", "--data", fresh.toString(), file.toString())
                        .status())
                .isZero();
        assertThat(folder.resolve("third settings/tailrace/master.key"))
                .hasSameTextualContentAs(folder.resolve("old settings/tailrace/master.key"));

        Program.Ended restored = Program.run(knowing, "restore", "--data", fresh.toString(), file.toString());
        assertThat(restored.printed()).contains("are sound");
        assertThat(restored.status()).isZero();
        try (Program program = serve("new", fresh)) {
            assertThat(program.api().get(TinyScheme.PATH + TinyScheme.PHOTO).asByteArray())
                    .isEqualTo(TinyScheme.PHOTO_BYTES);
            assertThat(program.api().get(TinyScheme.PATH + "periods/2025-01").asString())
                    .contains(fingerprint);
            assertThat(meter.enter(TinyScheme.sell(program), Instant.EPOCH)).isEqualTo(KeypadAnswer.ACCEPTED);
            TinyScheme.sent(TinyScheme.post(
                    program,
                    "schemes",
                    "'code': 'dale', 'name': 'Dale', 'currency': 'USD', 'timeZone': 'UTC', 'booksStart': '2025-01'"));
            TinyScheme.assertSound(program);
        }
    }

    @Test
    @Tag("slow")
    void firstSetUpRestoresTheBackupOfFormatOne() throws Exception {
        byte[] file = Files.readAllBytes(TinyScheme.FIXTURE);
        try (Program program = serve("new", folder.resolve("data"));
                Visitor visitor = new Visitor(program.address(), Visitor.PHONE)) {
            visitor.page().setDefaultTimeout(120_000);
            visitor.open("/")
                    .press("Restore from a backup")
                    .upload("Backup file", "b.tailrace", file)
                    .fill("Passphrase", "not the passphrase");
            visitor.press("Restore").sees("not this backup’s passphrase").check("restore");
            visitor.upload("Backup file", "b.tailrace", file)
                    .fill("Passphrase", TinyScheme.PASSPHRASE)
                    .press("Restore");
            visitor.sees("Hill: its books and fingerprints have been checked", "token counters")
                    .check("restored");
            visitor.logIn("noy", Village.PASSWORD).menu("Customers").sees("ບຸນມີ ແກ້ວ");

            program.api()
                    .contentType("application/octet-stream")
                    .header("Tailrace-Passphrase", TinyScheme.PASSPHRASE)
                    .body(file)
                    .post("backups/restore")
                    .then()
                    .statusCode(409);
        }
    }

    private Program serve(String computer, Path data) throws Exception {
        return new Program(computer(computer), Program.freePort(), "serve", data);
    }

    /** Each has its own place for the master key. */
    private Launch computer(String name) {
        return Launch.CHECKOUT
                .withBootstrapKey()
                .with("XDG_CONFIG_HOME", folder.resolve(name + " settings").toString());
    }

    private static void assertFails(String words, Launch launch, String... arguments) throws Exception {
        Program.Ended ended = Program.run(launch, arguments);
        assertThat(ended.printed()).contains(words).doesNotContain("Exception");
        assertThat(ended.status()).isEqualTo(1);
    }
}
