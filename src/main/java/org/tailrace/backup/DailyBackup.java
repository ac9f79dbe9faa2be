package org.tailrace.backup;

import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import org.jboss.logging.Logger;
import org.tailrace.backup.tables.Statements;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Errands;
import org.tailrace.platform.access.SchemeDirectory;
import org.tailrace.platform.jobs.Jobs;
import org.tailrace.platform.postgres.DiskSpace;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;

/** Backs up once a day, on one node: to the chosen folder, or while that is away, into the data folder. */
@Singleton
class DailyBackup {
    private static final Logger LOG = Logger.getLogger(DailyBackup.class);

    private static final Duration PAUSE_AFTER_FAILURE = Duration.ofHours(1);

    /** Few, since they share the database's disk. */
    private static final int DAYS_IN_DATA_FOLDER = 3;

    private final Installation installation;
    private final PlanStore plans;
    private final SchemeDirectory schemes;
    private final Errands errands;
    private final Messages messages;
    private final Caller caller;
    private final Clock clock;

    DailyBackup(
            Installation installation,
            PlanStore plans,
            SchemeDirectory schemes,
            Errands errands,
            Messages messages,
            Caller caller,
            Clock clock) {
        this.installation = installation;
        this.plans = plans;
        this.schemes = schemes;
        this.errands = errands;
        this.messages = messages;
        this.caller = caller;
        this.clock = clock;
    }

    /** Not at a fixed hour, at which a laptop may never be on. */
    @Scheduled(every = "5m", delayed = "5m", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void tick() {
        runIfDue(clock);
    }

    void runIfDue(Clock time) {
        try {
            errands.run(
                    Jobs.PROGRAM,
                    null,
                    time,
                    () -> isDue() && !schemes.all().isEmpty() ? inTurn(this::isDue) : Optional.empty());
        } catch (Refusal failed) {
            LOG.warnf("The daily backup failed: %s", plans.get().failure());
        }
    }

    /** Now, due or not. */
    Path run() {
        return inTurn(() -> true).orElseThrow(() -> Refusal.conflict("backup.busy"));
    }

    static Optional<Path> chosenIfPresent(BackupPlan plan) {
        return Optional.ofNullable(plan.folder()).map(BackupFolder::within).filter(Files::isDirectory);
    }

    private boolean isDue() {
        BackupPlan plan = plans.get();
        if (!plan.daily()
                || (plan.failedAt() != null
                        && Duration.between(plan.failedAt(), caller.now()).abs().compareTo(PAUSE_AFTER_FAILURE) < 0)) {
            return false;
        }
        Instant last = chosenIfPresent(plan).isPresent() ? plan.folderAt() : plan.dailyAt();
        return last == null
                || !LocalDate.ofInstant(last, clock.getZone())
                        .equals(LocalDate.ofInstant(caller.now(), clock.getZone()));
    }

    /** The lock ends with the connection, so a node that dies gives it up. */
    private Optional<Path> inTurn(java.util.function.BooleanSupplier stillWanted) {
        try (Connection connection = installation.login.connect()) {
            Statements sql = new Statements(connection);
            if (!sql.holds("pg_try_advisory_lock(27, 0)")) {
                return Optional.empty();
            }
            try {
                return stillWanted.getAsBoolean() ? Optional.of(backUp(plans.get())) : Optional.empty();
            } finally {
                sql.execute("select pg_advisory_unlock(27, 0)");
            }
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    private Path backUp(BackupPlan plan) {
        Instant now = caller.now();
        Optional<Path> chosen = chosenIfPresent(plan);
        try {
            Path file = chosen.isPresent() ? toChosen(chosen.get(), plan) : toDataFolder(plan);
            plans.change(
                    "dailyAt",
                    now,
                    "folderAt",
                    chosen.isPresent() ? now : plan.folderAt(),
                    "failedAt",
                    null,
                    "failure",
                    null);
            return file;
        } catch (Refusal failed) {
            plans.change("failedAt", now, "failure", messages.get(failed.text()));
            if (chosen.isPresent()) {
                // A full or broken stick must not mean no backup at all.
                toDataFolder(plan);
                plans.change("dailyAt", now);
            }
            throw failed;
        }
    }

    private Path toChosen(Path folder, BackupPlan plan) {
        return write(folder, plan, plan.keepDays(), plan.keepMonths());
    }

    private Path toDataFolder(BackupPlan plan) {
        Path folder = BackupFolder.inside(installation.dataFolder);
        if (DiskSpace.isLow(installation.dataFolder)) {
            throw Refusal.conflict("backup.write.full", folder.toString());
        }
        try {
            return write(Files.createDirectories(folder), plan, DAYS_IN_DATA_FOLDER, 0);
        } catch (IOException e) {
            throw BackupMaker.unwritable(folder, e);
        }
    }

    private Path write(Path path, BackupPlan plan, int days, int months) {
        BackupFolder folder = new BackupFolder(path, plan.tag());
        Path file = folder.fileAt(caller.now(), clock.getZone());
        try {
            folder.tidy();
            installation.maker.whole(file, plan.lock());
            folder.thin(days, months, file);
            return file;
        } catch (IOException e) {
            throw BackupMaker.unwritable(path, e);
        }
    }
}
