package org.tailrace.backup;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.jspecify.annotations.Nullable;
import org.tailrace.backup.file.BackupFile;
import org.tailrace.backup.file.Header;
import org.tailrace.backup.tables.Arrival;
import org.tailrace.backup.tables.Migrations;
import org.tailrace.backup.tables.Staging;
import org.tailrace.platform.Secrets;
import org.tailrace.platform.access.Actor;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Errands;
import org.tailrace.platform.access.Scheme;
import org.tailrace.platform.access.SchemeDirectory;
import org.tailrace.platform.text.Refusal;
import org.tailrace.prepayment.keys.KeyEscrow;
import org.tailrace.schemes.NewScheme;

/** Brings a backup into an empty installation, or one of its schemes into any. It happens whole or not at all. */
@Singleton
public class Restores {
    private static final int LONGEST_SECONDS = 24 * 60 * 60;

    /** What a sound file holds. */
    public record Contents(Instant madeAt, boolean whole, List<Held> schemes, boolean encrypted) {}

    /** A scheme in a file. */
    public record Held(String code, String name) {}

    /** What is done in the transaction that takes the rows in. */
    private interface Landing {
        void land(Arrival arrival) throws SQLException;
    }

    private final Installation installation;
    private final DataSource pool;
    private final Flyway flyway;
    private final PlanStore plans;
    private final SchemeDirectory schemes;
    private final KeyEscrow keys;
    private final Welcome welcome;
    private final Errands errands;
    private final Clock clock;
    private final Caller caller;

    Restores(
            Installation installation,
            DataSource pool,
            Flyway flyway,
            PlanStore plans,
            SchemeDirectory schemes,
            KeyEscrow keys,
            Welcome welcome,
            Errands errands,
            Clock clock,
            Caller caller) {
        this.installation = installation;
        this.pool = pool;
        this.flyway = flyway;
        this.plans = plans;
        this.schemes = schemes;
        this.keys = keys;
        this.welcome = welcome;
        this.errands = errands;
        this.clock = clock;
        this.caller = caller;
    }

    /** Every check that needs no database. */
    public static BackupFile open(Path file, @Nullable String passphrase) {
        return Migrations.requireKnown(BackupFile.checked(file)).unlocked(passphrase);
    }

    /** Reads all of it, and writes nothing. */
    public Contents check(BackupFile file) {
        caller.requireAdmin();
        file.read((name, content) -> content.transferTo(java.io.OutputStream.nullOutputStream()));
        Header header = file.header();
        return new Contents(
                header.madeAt(),
                header.whole(),
                header.schemes().stream()
                        .map(scheme -> new Held(scheme.code(), scheme.name()))
                        .toList(),
                header.isEncrypted());
    }

    /** For a master key that is lost while the books are not. Returns how many keys were new here. */
    public int recoverKeys(BackupFile file) {
        caller.requireAdmin();
        String carried = masterKeysIn(file);
        return QuarkusTransaction.requiringNew().call(() -> keys.recover(carried));
    }

    public static String masterKeysIn(BackupFile file) {
        String carried = file.header().whole() ? file.keys() : "";
        if (carried.isEmpty()) {
            throw Refusal.invalid("backup.keys.none").at("file");
        }
        return carried;
    }

    /** For the person at first set-up, who has no account yet. */
    public Restored restoreAtSetUp(BackupFile file) {
        return errands.run(Actor.withEveryRole("setup:tailrace"), null, clock, () -> restore(file));
    }

    /** Into an installation that has neither a scheme nor a person. */
    public Restored restore(BackupFile file) {
        caller.requireAdmin();
        if (!plans.with(Arrival::isEmpty)) {
            throw Refusal.conflict("backup.restore.notEmpty");
        } else if (!file.header().whole()) {
            return importScheme(file, null, null);
        }
        String carried = file.keys();
        Welcome.Party party = welcome.party(file.header());
        land(file, arrival -> {
            arrival.everything();
            keys.recover(carried);
            // The folder was another computer's, and that one's files are not ours to thin out.
            plans.change(
                    "tag",
                    Secrets.token().substring(0, 4),
                    "since",
                    caller.now(),
                    "folder",
                    null,
                    "dailyAt",
                    null,
                    "folderAt",
                    null,
                    "takenAt",
                    null,
                    "failedAt",
                    null,
                    "failure",
                    null);
            schemes.all().forEach(party::resume);
        });
        return party.checked();
    }

    /**
     * @param wanted which scheme, if the file holds several
     * @param newCode if its own is taken here
     */
    public Restored importScheme(BackupFile file, @Nullable String wanted, @Nullable String newCode) {
        caller.requireAdmin();
        Header.SchemeName former = pick(file.header(), wanted);
        String code = newCode == null || newCode.isBlank() ? former.code() : newCode.strip();
        if (!code.matches(NewScheme.CODE)) {
            throw Refusal.invalid("schemes.code.shape").at("newCode");
        } else if (schemes.find(code).isPresent()) {
            throw Refusal.conflict("backup.import.taken", code).at("newCode");
        }
        String carried = file.keys();
        String people = file.text(SchemeExports.PEOPLE);
        Welcome.Party party = welcome.party(file.header());
        land(file, arrival -> {
            arrival.scheme(former.id(), code);
            Scheme scheme = schemes.find(code).orElseThrow();
            party.adopt(scheme, former.id(), carried);
            party.resume(scheme);
            party.admit(scheme, people);
        });
        return party.checked();
    }

    private static Header.SchemeName pick(Header header, @Nullable String wanted) {
        List<Header.SchemeName> matching = header.schemes().stream()
                .filter(scheme ->
                        wanted == null || wanted.isBlank() || scheme.code().equalsIgnoreCase(wanted.strip()))
                .toList();
        if (header.schemes().isEmpty()) {
            throw Refusal.invalid("backup.import.none").at("file");
        } else if (matching.size() != 1) {
            throw Refusal.invalid(
                            "backup.import.which",
                            header.schemes().stream()
                                    .map(Header.SchemeName::code)
                                    .collect(Collectors.joining(", ")))
                    .at("scheme");
        }
        return matching.get(0);
    }

    private void land(BackupFile file, Landing landing) {
        try (Staging staging = new Staging(installation.login)) {
            staging.load(file, flyway.getConfiguration());
            QuarkusTransaction.requiringNew().timeout(LONGEST_SECONDS).call(() -> {
                try (Connection connection = pool.getConnection()) {
                    landing.land(new Arrival(connection));
                }
                return file;
            });
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
        plans.with(sql -> {
            Arrival.settle(sql);
            return sql;
        });
    }
}
