package org.tailrace.backup;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tailrace.backup.tables.Statements;
import org.tailrace.platform.postgres.EmbeddedPostgres;
import org.tailrace.testing.Launch;
import org.tailrace.testing.Program;

/** Kills the program, its database or both while the office is busy. {@code -Dcrashes=50} does it more often. */
@Tag("slow")
class CrashIT {
    private static final int CRASHES = Integer.getInteger("crashes", 3);
    private static final int LONGEST_WAIT_MILLIS = 1_500;

    private enum Victim {
        BOTH,
        DATABASE,
        PROGRAM
    }

    @TempDir
    Path folder;

    private final Random chance = new Random(Long.getLong("crashes.seed", 9));
    private Program program;
    private long revivals;

    @AfterEach
    void stopWhatIsLeft() throws IOException {
        if (program != null) {
            program.close();
            postmaster().ifPresent(CrashIT::killWithChildren);
        }
    }

    @Test
    void everyAcknowledgedWriteIsThereOnceAfterEachCrash() throws Exception {
        program = serve();
        BusyOffice office = new BusyOffice(program);
        Program.Ended second = Program.run(
                launch(), "serve", "--port", String.valueOf(Program.freePort()), "--data", data().toString());
        assertThat(second.printed()).startsWith("Tailrace is already running on");
        assertThat(second.status()).isEqualTo(1);

        for (int crash = 0; crash < CRASHES; crash++) {
            Victim victim = Victim.values()[crash % Victim.values().length];
            office.begin(program);
            Thread.sleep(chance.nextInt(LONGEST_WAIT_MILLIS));
            office.expectACrash();
            kill(victim, crash % 2 == 0);
            List<String> cutOff = office.end();
            if (victim == Victim.DATABASE) {
                awaitTheDatabase();
            } else {
                program = serve();
            }

            try (Connection connection = EmbeddedPostgres.runningLogin(data().resolve("postgres"), "tailrace")
                    .connect()) {
                Statements sql = new Statements(connection);
                sql.execute("select set_config('tailrace.scheme', id::text, false) from scheme");
                office.assertNothingLost(sql);
                TinyScheme.assertSound(program);
                office.repeatWhatWasInDoubt(program);
                office.assertExact(sql);
            }
            System.out.printf("Crash %d killed %s during %s; so far %s%n", crash + 1, victim, cutOff, office);
        }

        assertThat(program.stop()).isZero();
        Program.Ended verified = Program.run(launch(), "verify", "--data", data().toString());
        assertThat(verified.status()).as(verified.printed()).isZero();
    }

    /** @param thoroughly with the database's other processes, as in a power cut, rather than leaving them orphans */
    private void kill(Victim victim, boolean thoroughly) throws IOException {
        ProcessHandle postmaster = postmaster().orElseThrow();
        if (victim != Victim.DATABASE) {
            program.kill();
        }
        if (victim != Victim.PROGRAM && thoroughly) {
            killWithChildren(postmaster);
        } else if (victim != Victim.PROGRAM) {
            postmaster.destroyForcibly();
        }
        if (victim == Victim.BOTH && thoroughly) {
            // After a power cut, the number in the pid file may be a living process's. Here it is this test's.
            List<String> lines = new ArrayList<>(Files.readAllLines(pidFile()));
            lines.set(0, String.valueOf(ProcessHandle.current().pid()));
            Files.write(pidFile(), lines);
        }
    }

    private static void killWithChildren(ProcessHandle postmaster) {
        List<ProcessHandle> children = postmaster.children().toList();
        postmaster.destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
    }

    /** Only one that runs from this test's own folder. */
    private Optional<ProcessHandle> postmaster() throws IOException {
        String own = folder.toRealPath().toString();
        return Files.exists(pidFile())
                ? ProcessHandle.of(Long.parseLong(Files.readAllLines(pidFile()).get(0)))
                        .filter(process -> process.info().command().orElse("").startsWith(own))
                : Optional.empty();
    }

    /** Nobody restarts anything: the program brings its database back by itself. */
    private void awaitTheDatabase() throws Exception {
        long deadline = System.nanoTime() + Duration.ofMinutes(3).toNanos();
        while (timesRevived() <= revivals || program.api().get("schemes").statusCode() != 200) {
            assertThat(System.nanoTime()).as(program.printed()).isLessThan(deadline);
            Thread.sleep(200);
        }
        revivals = timesRevived();
    }

    private long timesRevived() throws IOException {
        return program.printed()
                .lines()
                .filter("The database is running again."::equals)
                .count();
    }

    private Program serve() throws Exception {
        revivals = 0;
        return new Program(launch(), Program.freePort(), "serve", data());
    }

    private Launch launch() {
        return Launch.CHECKOUT.withBootstrapKey().with("XDG_CONFIG_HOME", folder.toString());
    }

    private Path data() {
        return folder.resolve("data");
    }

    private Path pidFile() {
        return data().resolve("postgres/data/postmaster.pid");
    }
}
