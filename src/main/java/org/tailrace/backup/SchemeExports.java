package org.tailrace.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.backup.file.Header;
import org.tailrace.backup.file.Lock;
import org.tailrace.backup.file.StoredJson;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Scheme;
import org.tailrace.platform.access.SchemeDirectory;
import org.tailrace.platform.access.Transactions;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.text.Refusal;
import org.tailrace.prepayment.keys.KeyEscrow;
import org.tailrace.users.SchemeMember;
import org.tailrace.users.Users;

/** Writes one scheme into a file, for another installation to bring in. */
@Singleton
public class SchemeExports {
    static final String PEOPLE = "people.json";

    /** Who works in the scheme. Passwords stay behind, with the installation that they open. */
    record People(List<SchemeMember> people) {}

    private final Installation installation;
    private final SchemeDirectory schemes;
    private final Transactions transactions;
    private final KeyEscrow keys;
    private final Users users;
    private final AuditTrail audit;
    private final Caller caller;

    SchemeExports(
            Installation installation,
            SchemeDirectory schemes,
            Transactions transactions,
            KeyEscrow keys,
            Users users,
            AuditTrail audit,
            Caller caller) {
        this.installation = installation;
        this.schemes = schemes;
        this.transactions = transactions;
        this.keys = keys;
        this.users = users;
        this.audit = audit;
        this.caller = caller;
    }

    public Download download(String code, @Nullable String passphrase) {
        return Download.of(
                BackupFolder.fileName(code + "-", caller.now(), caller.timeZone()),
                file -> write(code, passphrase, file));
    }

    /** The file holds the scheme's own secrets, and not the master key, which also guards every other scheme's. */
    public Header write(String code, @Nullable String passphrase, Path target) {
        caller.requireAdmin();
        Scheme scheme = schemes.find(code)
                .orElseThrow(
                        () -> Refusal.notFound("platform.access.noScheme", code).at("scheme"));
        Lock lock = passphrase == null || passphrase.isBlank() ? null : Lock.of(passphrase, true);
        if (lock == null && transactions.read(scheme, keys::hasSecrets)) {
            throw Refusal.invalid("backup.export.needsPassphrase").at("passphrase");
        }
        transactions.write(scheme, () -> {
            if (audit.clockWarning().isEmpty()) {
                audit.record("scheme", "backup.audit.exported");
            }
            return scheme;
        });
        return installation.maker.write(target, scheme.code(), lock, writer -> {
            writer.part(PEOPLE)
                    .write(StoredJson.write(new People(transactions.read(scheme, users::members)))
                            .getBytes(UTF_8));
            writer.keys(transactions.read(scheme, keys::schemeSecrets));
        });
    }
}
