package org.tailrace.users.keys;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.AUDITOR;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COMMITTEE;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.Secrets;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Role;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.database.SqlArray;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Refusal;
import org.tailrace.users.RoleWords;

/** Keys for other programs. A collector makes none: cash taken with a key would not be counted in their hands. */
@ApplicationScoped
public class ApiKeys {
    private final KeyRing ring;
    private final Sql sql;
    private final Requests requests;
    private final AuditTrail audit;
    private final RoleWords words;
    private final Caller caller;

    ApiKeys(KeyRing ring, Sql sql, Requests requests, AuditTrail audit, RoleWords words, Caller caller) {
        this.ring = ring;
        this.sql = sql;
        this.requests = requests;
        this.audit = audit;
        this.words = words;
        this.caller = caller;
    }

    @Writes({CLERK, TECHNICIAN, ACCOUNTANT, COMMITTEE, AUDITOR})
    public Recorded<IssuedKey> make(@Valid NewApiKey wanted) {
        String secret = KeyRing.newSecret(caller.scheme());
        Recorded<IssuedKey> recorded = requests.once(wanted.id(), wanted, IssuedKey.class, () -> store(wanted, secret));
        IssuedKey made = recorded.result();
        return recorded.isRepeat()
                ? recorded
                : new Recorded<>(new IssuedKey(made.number(), made.name(), made.roles(), secret), false);
    }

    /** Those who read everything see every key; others see their own. */
    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public List<ApiKey> all() {
        return ring.all().stream().filter(key -> caller.mayRead() || isOwn(key)).toList();
    }

    /** The keys that it made go with it, or a stolen key could outlive its revocation. */
    @Writes({CLERK, TECHNICIAN, ACCOUNTANT, COMMITTEE, AUDITOR})
    public ApiKey revoke(long number) {
        ApiKey key =
                ring.numbered(number).orElseThrow(() -> Refusal.notFound("users.keys.unknown", String.valueOf(number)));
        if (!mayRevoke(key)) {
            throw Refusal.forbidden("users.keys.notOwn");
        }
        List<String> revoked = sql.list("""
                with recursive family (number) as (
                    select ?::bigint union select k.number from api_key k join family f on k.parent = f.number)
                update api_key set revoked_at = ? where number in (select number from family) and revoked_at is null
                returning name""", row -> row.text("name"), number, caller.now());
        revoked.forEach(name -> audit.record(KeyRing.actorName(name), "users.audit.keyRevoked", name));
        return ring.numbered(number).orElseThrow();
    }

    Set<Role> grantable() {
        return KeyRing.grantableBy(caller.actor().rolesIn(caller.scheme()));
    }

    boolean mayRevoke(ApiKey key) {
        return caller.mayWrite() || isOwn(key);
    }

    /** A key with few roles gets no say over the other keys of its maker. */
    private boolean isOwn(ApiKey key) {
        return key.person().equals(caller.actor().person())
                && (!caller.actor().isKey()
                        || key.madeBy().equals(caller.name())
                        || KeyRing.actorName(key.name()).equals(caller.name()));
    }

    private IssuedKey store(NewApiKey wanted, String secret) {
        List<Role> roles = wanted.roles().stream().distinct().sorted().toList();
        if (!grantable().containsAll(roles)) {
            throw Refusal.forbidden("users.keys.tooMuch", words.list(grantable()))
                    .at("roles");
        }
        String actorName = KeyRing.actorName(wanted.name());
        if (actorName.equalsIgnoreCase(KeyRing.BOOTSTRAP)
                || ring.inUseAs(actorName).isPresent()) {
            throw Refusal.conflict("users.keys.nameTaken", wanted.name()).at("name");
        }
        long number = sql.next("api_key", "number");
        sql.execute(
                """
                insert into api_key (number, name, key_hash, roles, made_by, person, parent, made_at)
                values (?, ?, ?, ?, ?, ?, ?, ?)""",
                number,
                wanted.name(),
                Secrets.sha256(secret),
                SqlArray.of("text", roles, role -> role),
                caller.name(),
                caller.actor().person(),
                parent(),
                caller.now());
        audit.record(
                actorName,
                "users.audit.keyMade",
                wanted.name(),
                words.list(roles),
                caller.actor().person());
        return new IssuedKey(number, wanted.name(), roles, null);
    }

    private @Nullable Long parent() {
        if (!caller.actor().isKey() || caller.name().equals(KeyRing.BOOTSTRAP)) {
            return null;
        }
        // It may have been revoked while this request waited for its turn.
        return ring.inUseAs(caller.name())
                .orElseThrow(() -> Refusal.of(Refusal.Kind.UNKNOWN_CALLER, "platform.access.unknown"))
                .number();
    }
}
