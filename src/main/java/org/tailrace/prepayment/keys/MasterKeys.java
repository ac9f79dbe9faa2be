package org.tailrace.prepayment.keys;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Scheme;
import org.tailrace.platform.access.SchemeDirectory;
import org.tailrace.platform.access.Transactions;
import org.tailrace.platform.audit.AuditTrail;

/** The installation's master key, for an admin. */
@Singleton
public class MasterKeys {
    /** @param fingerprint of the newest key; absent until the first meter is set up */
    public record KeyFile(String file, @Nullable String fingerprint, int keys) {}

    /** @param unreadable secrets whose master key is not in the file */
    public record Rotation(KeyFile masterKey, int resealed, int unreadable) {}

    private final Vault vault;
    private final SchemeDirectory schemes;
    private final Transactions transactions;
    private final AuditTrail audit;
    private final Caller caller;

    MasterKeys(Vault vault, SchemeDirectory schemes, Transactions transactions, AuditTrail audit, Caller caller) {
        this.vault = vault;
        this.schemes = schemes;
        this.transactions = transactions;
        this.audit = audit;
        this.caller = caller;
    }

    public KeyFile describe() {
        caller.requireAdmin();
        List<MasterKeyFile.Master> keys = vault.file.read();
        return new KeyFile(
                vault.file.name(),
                keys.isEmpty() ? null : keys.get(keys.size() - 1).fingerprint(),
                keys.size());
    }

    /** Adds a key, then moves each scheme under it in a transaction of its own. Cut short, it loses nothing: run it again. */
    public Rotation rotate() {
        caller.requireAdmin();
        QuarkusTransaction.requiringNew().run(() -> {
            vault.lockFile();
            vault.file.addKey();
        });
        int resealed = 0;
        int unreadable = 0;
        for (Scheme scheme : schemes.all()) {
            resealed += transactions.write(scheme, this::reseal);
            unreadable += transactions.read(scheme, vault::leftBehind);
        }
        return new Rotation(describe(), resealed, unreadable);
    }

    private int reseal() {
        int moved = vault.reseal();
        // One scheme's wrong clock must not keep the others under the old key.
        if (moved > 0 && audit.clockWarning().isEmpty()) {
            audit.record("prepayment", "prepayment.audit.rotated", moved);
        }
        return moved;
    }
}
