package org.tailrace.journeys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tailrace.testing.Launch;
import org.tailrace.testing.Printout;
import org.tailrace.testing.Program;
import org.tailrace.testing.SystemPrograms;

@Tag("slow")
class ReleaseIT {
    private static final String RELEASE = "tailrace-" + System.getProperty("tailrace.version");
    /** What a JRE has: no compiler or other tool. */
    private static final String RUNTIME_MODULES =
            "java.se,jdk.charsets,jdk.crypto.ec,jdk.localedata,jdk.management,jdk.unsupported,jdk.zipfs";

    @Test
    void theArchiveRunsElsewhereAsAPlainUserWithOnlyJava(@TempDir Path folder) throws Exception {
        Path place = Files.createDirectories(folder.resolve("My Programs"));
        SystemPrograms.run("unzip", "-q", "target/" + RELEASE + ".zip", "-d", place.toString());
        Path home = place.resolve(RELEASE);
        assertThat(home.resolve("postgres").toFile().list())
                .containsExactlyInAnyOrder(
                        "postgres-linux-x86_64.txz",
                        "postgres-linux-arm_64.txz",
                        "postgres-windows-x86_64.txz",
                        "postgres-darwin-x86_64.txz",
                        "postgres-darwin-arm_64.txz");
        assertThat(home.resolve("tailrace.cmd")).exists();
        assertThat(home.resolve("docs/running.md")).exists();

        Path bin = Files.createDirectories(folder.resolve("bin"));
        for (String program : List.of("dirname", "readlink")) {
            Files.createSymbolicLink(bin.resolve(program), SystemPrograms.require(program));
        }
        List<String> launcher = new ArrayList<>();
        if ("root".equals(System.getProperty("user.name"))) {
            SystemPrograms.run("chown", "-R", "nobody", folder.toString());
            launcher.addAll(List.of(
                    SystemPrograms.require("setpriv").toString(), "--reuid=nobody", "--regid=65534", "--clear-groups"));
        }
        launcher.addAll(List.of(
                "env",
                "-C",
                place.toString(),
                "PATH=" + bin,
                home.resolve("tailrace").toString()));
        Launch launch = Launch.of(launcher.toArray(String[]::new))
                .withBootstrapKey()
                .with("JAVA_HOME", System.getProperty("java.home"))
                .with("JAVA_OPTS", "--limit-modules " + RUNTIME_MODULES)
                .with("XDG_CONFIG_HOME", folder.resolve("My Settings").toString());

        billsAndPrints(launch, folder.resolve("village data"));
    }

    @Test
    void aCloneBuildsItselfAndRuns(@TempDir Path folder) throws Exception {
        assumeTrue(Files.exists(Path.of(".git")), "This is no git checkout");
        Path clone = folder.resolve("a clone");
        SystemPrograms.run(
                "git",
                "clone",
                "-q",
                "--depth=1",
                Path.of("").toAbsolutePath().toUri().toString(),
                clone.toString());

        billsAndPrints(Launch.of(clone.resolve("tailrace").toString()).withBootstrapKey(), folder.resolve("data"));
    }

    private static void billsAndPrints(Launch launch, Path data) throws Exception {
        try (Program program = new Program(launch, Program.freePort(), "serve", data)) {
            BilledScheme.found(program, 2);
            assertThat(BilledScheme.billJanuary(program).jsonPath().getString("total"))
                    .isEqualTo("6.00");
            assertThat(Printout.of(
                                    "release-bill",
                                    program.api()
                                            .get(BilledScheme.PATH + "bills/1/pdf")
                                            .asByteArray())
                            .text())
                    .contains("Household 1", "3.00");
            assertThat(program.stop()).isZero();
        }
    }
}
