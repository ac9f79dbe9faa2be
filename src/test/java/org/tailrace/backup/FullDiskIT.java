package org.tailrace.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.restassured.response.Response;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tailrace.testing.Launch;
import org.tailrace.testing.Program;
import org.tailrace.testing.SystemPrograms;

/** On a small disk in memory, which only this test's processes can see. */
@Tag("slow")
class FullDiskIT {
    @TempDir
    Path folder;

    @Test
    void aFullDiskIsToldPlainlyAndLosesNothing() throws Exception {
        Path disk = Files.createDirectory(folder.resolve("disk"));
        Process holder = new ProcessBuilder(
                        SystemPrograms.require("unshare").toString(),
                        "--map-root-user",
                        "--mount",
                        "sh",
                        "-c",
                        "mount -t tmpfs -o size=240m none \"$0\" && echo && exec cat",
                        disk.toString())
                .start();
        try {
            Assumptions.assumeTrue(
                    holder.getInputStream().read() == '\n', "TEST SKIPPED: this system lets no user mount a disk");
            Launch launch = Launch.of(
                            "nsenter",
                            "--target=" + holder.pid(),
                            "--user",
                            "--mount",
                            "--preserve-credentials",
                            Launch.CHECKOUT.launcher().get(0))
                    .withBootstrapKey()
                    .with("XDG_CONFIG_HOME", folder.toString());
            fillAndRecover(launch, disk.resolve("data"), Path.of("/proc/" + holder.pid() + "/root" + disk, "films"));
        } finally {
            holder.destroy();
        }
    }

    private static void fillAndRecover(Launch launch, Path data, Path filler) throws Exception {
        int paid = 0;
        try (Program program = new Program(launch, Program.freePort(), "serve", data)) {
            TinyScheme.found(program, "2025-01");
            TinyScheme.sent(pay(program));
            fill(filler);
            assertThat(program.api().get("backups").asString()).contains("disk is nearly full");
            assertThat(program.api().post("backups").asString()).contains("no room for a backup");
            Response reply;
            do {
                paid++;
                reply = pay(program);
            } while (reply.statusCode() == 201);
            assertThat(reply.statusCode()).isEqualTo(507);
            assertThat(reply.<String>path("detail")).contains("disk is full");
        }

        fill(filler.resolveSibling("more films"));
        Program.Ended refused =
                Program.run(launch, "serve", "--port", String.valueOf(Program.freePort()), "--data", data.toString());
        assertThat(refused.printed()).contains("is full", "Make room").doesNotContain("Exception");
        assertThat(refused.status()).isEqualTo(1);

        Files.delete(filler);
        try (Program program = new Program(launch, Program.freePort(), "serve", data)) {
            assertThat(TinyScheme.sent(pay(program)).<Integer>path("receipt")).isEqualTo(paid + 1);
            TinyScheme.assertSound(program);
        }
    }

    private static Response pay(Program program) {
        return TinyScheme.post(
                program,
                TinyScheme.PATH + "payments",
                TinyScheme.id() + "'account': 'A1', 'amount': '1.00', 'date': '2025-01-31', 'method': 'cash'");
    }

    private static void fill(Path file) {
        assertThatThrownBy(() -> {
                    try (OutputStream out = Files.newOutputStream(file)) {
                        for (int megabytes = 0; megabytes < 300; megabytes++) {
                            out.write(new byte[1 << 20]);
                        }
                    }
                })
                .hasMessageContaining("No space left");
    }
}
