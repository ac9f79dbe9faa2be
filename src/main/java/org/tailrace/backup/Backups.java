package org.tailrace.backup;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import jakarta.validation.Validator;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrace.backup.file.Lock;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.SchemeDirectory;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;
import org.tailrace.platform.text.Violations;

/** The installation's backups. They span schemes, so they are an admin's; a manager may see how old they are. */
@Singleton
public class Backups {
    /** A backup that lies in one of the installation's folders. */
    public record Kept(String file, long bytes) {
        static Kept of(Path file) {
            return new Kept(file.toString(), file.toFile().length());
        }

        public BigDecimal megabytes() {
            return BigDecimal.valueOf(bytes, 6).setScale(1, RoundingMode.UP);
        }
    }

    /**
     * @param files in the chosen folder, then in the data folder; newest first
     * @param drives those that are plugged in, and could be chosen
     */
    public record Overview(
            BackupStatus status,
            BackupSettings settings,
            Protection protection,
            List<Kept> files,
            List<String> drives) {}

    /** @param passphrase not needed to lock nothing */
    public record NewPassphrase(
            @NotNull Protection protection,
            @Size(max = 500) @Nullable String passphrase) {
        @Override
        public String toString() {
            return protection.name();
        }
    }

    private final Installation installation;
    private final PlanStore plans;
    private final BackupWatch watch;
    private final DailyBackup daily;
    private final SchemeDirectory schemes;
    private final Validator validator;
    private final Messages messages;
    private final Caller caller;

    Backups(
            Installation installation,
            PlanStore plans,
            BackupWatch watch,
            DailyBackup daily,
            SchemeDirectory schemes,
            Validator validator,
            Messages messages,
            Caller caller) {
        this.installation = installation;
        this.plans = plans;
        this.watch = watch;
        this.daily = daily;
        this.schemes = schemes;
        this.validator = validator;
        this.messages = messages;
        this.caller = caller;
    }

    public BackupStatus status() {
        if (!mayLook()) {
            throw Refusal.forbidden("platform.access.forbidden");
        }
        BackupPlan plan = plans.get();
        return new BackupStatus(
                plan.lastAway().orElse(null),
                plan.dailyAt(),
                isCarer() ? watch.all(plan).stream().map(messages::get).toList() : List.of());
    }

    public List<Text> pressing() {
        return isCarer() ? watch.pressing(plans.get()) : List.of();
    }

    /** To where the daily backup goes. */
    public Kept backUpNow() {
        if (!isCarer()) {
            caller.requireAdmin();
        }
        return Kept.of(daily.run());
    }

    /** An admin, or the manager of an installation's only scheme, whose admin may live far away. */
    public boolean isCarer() {
        return caller.actor().admin() || (mayLook() && schemes.all().size() == 1);
    }

    public boolean mayLook() {
        return caller.actor().admin() || (caller.isInScheme() && caller.mayWrite());
    }

    public Overview overview() {
        caller.requireAdmin();
        BackupPlan plan = plans.get();
        Lock lock = plan.lock();
        return new Overview(
                status(),
                new BackupSettings(plan.daily(), plan.folder(), plan.keepDays(), plan.keepMonths()),
                lock == null ? Protection.NOTHING : lock.books() ? Protection.EVERYTHING : Protection.KEYS_ONLY,
                Stream.concat(
                                DailyBackup.chosenIfPresent(plan).stream(),
                                Stream.of(BackupFolder.inside(installation.dataFolder)))
                        .flatMap(folder -> new BackupFolder(folder, plan.tag()).files().stream())
                        .map(Kept::of)
                        .toList(),
                UsbSticks.found(installation.dataFolder));
    }

    /** Chooses the folder, and leaves the rest as it is. */
    public Overview useFolder(String folder) {
        BackupPlan plan = plans.get();
        return change(new BackupSettings(true, folder, plan.keepDays(), plan.keepMonths()));
    }

    public Overview change(BackupSettings wanted) {
        caller.requireAdmin();
        Violations.check(validator, wanted);
        BackupPlan plan = plans.get();
        String folder = wanted.folder() == null || wanted.folder().isBlank()
                ? null
                : prepared(wanted.folder().strip());
        plans.change(
                "daily",
                wanted.daily(),
                "keepDays",
                wanted.keepDays(),
                "keepMonths",
                wanted.keepMonths(),
                "folder",
                folder,
                "folderAt",
                Objects.equals(folder, plan.folder()) ? plan.folderAt() : null,
                "failedAt",
                null,
                "failure",
                null);
        return overview();
    }

    /** For backups from now on. Each earlier one keeps the passphrase that it was made with. */
    public Overview protect(NewPassphrase wanted) {
        caller.requireAdmin();
        Violations.check(validator, wanted);
        plans.change(
                "lock",
                wanted.protection() == Protection.NOTHING
                        ? null
                        : Lock.of(
                                requireNonNullElse(wanted.passphrase(), ""),
                                wanted.protection() == Protection.EVERYTHING));
        return overview();
    }

    /** Under the installation's passphrase, unless another is given. */
    public Download download(@Nullable String passphrase) {
        caller.requireAdmin();
        Lock lock = passphrase == null || passphrase.isBlank() ? plans.get().lock() : Lock.of(passphrase, true);
        Download download = Download.of(
                BackupFolder.fileName("backup-", caller.now(), caller.timeZone()),
                file -> installation.maker.whole(file, lock));
        plans.change("takenAt", caller.now());
        return download;
    }

    /** Finds out now, not tonight, whether a backup can be written there. */
    private String prepared(String typed) {
        Path folder;
        try {
            folder = Path.of(typed).normalize();
        } catch (InvalidPathException e) {
            throw Refusal.invalid("backup.folder.unknown", typed).at("folder");
        }
        if (!folder.isAbsolute() || !Files.isDirectory(folder)) {
            throw Refusal.invalid("backup.folder.unknown", typed).at("folder");
        } else if (folder.startsWith(installation.dataFolder)) {
            throw Refusal.invalid("backup.folder.inData").at("folder");
        }
        try {
            Files.delete(Files.createTempFile(
                    Files.createDirectories(BackupFolder.within(folder.toString())), "trial", BackupMaker.PARTIAL));
        } catch (IOException e) {
            throw BackupMaker.unwritable(folder, e).at("folder");
        }
        return folder.toString();
    }
}
