package org.tailrace.backup;

import jakarta.inject.Singleton;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.postgres.DiskSpace;
import org.tailrace.platform.text.Text;
import org.tailrace.prepayment.keys.KeyEscrow;

/** Says what is amiss with the backups. Nothing here checks who is asking. */
@Singleton
class BackupWatch {
    private static final Duration OLD = Duration.ofDays(3);

    private final Installation installation;
    private final KeyEscrow keys;
    private final Caller caller;

    BackupWatch(Installation installation, KeyEscrow keys, Caller caller) {
        this.installation = installation;
        this.keys = keys;
        this.caller = caller;
    }

    /** For the home page. A new installation has three days' grace. */
    List<Text> pressing(BackupPlan plan) {
        List<Text> warnings = new ArrayList<>();
        if (DiskSpace.isLow(installation.dataFolder)) {
            warnings.add(Text.of("backup.warning.disk", DiskSpace.freeMegabytes(installation.dataFolder)));
        }
        if (plan.failure() != null) {
            warnings.add(Text.of("backup.warning.failed", plan.failure()));
        }
        Duration age = Duration.between(plan.lastAway().orElse(plan.since()), caller.now());
        if (age.compareTo(OLD) > 0) {
            warnings.add(
                    plan.lastAway().isEmpty()
                            ? Text.of("backup.warning.never")
                            : Text.of("backup.warning.old", age.toDays()));
        }
        return warnings;
    }

    List<Text> all(BackupPlan plan) {
        List<Text> warnings = pressing(plan);
        if (plan.folder() != null && DailyBackup.chosenIfPresent(plan).isEmpty()) {
            warnings.add(Text.of("backup.warning.unplugged", plan.folder()));
        } else if (plan.folder() == null && plan.daily()) {
            warnings.add(Text.of("backup.warning.noFolder"));
        }
        if (Files.exists(keys.file())) {
            if (plan.lock() == null) {
                warnings.add(Text.of("backup.warning.noPassphrase"));
            }
            if (keys.file().startsWith(installation.dataFolder)) {
                warnings.add(Text.of("backup.warning.keyBesideData"));
            }
        }
        return warnings;
    }
}
