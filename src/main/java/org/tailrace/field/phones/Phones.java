package org.tailrace.field.phones;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.platform.access.Role.MANAGER;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tailrace.platform.Secrets;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Role;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Row;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Refusal;
import org.tailrace.users.Users;

/** The scheme's phones. Collectors and technicians see only their own. */
@ApplicationScoped
public class Phones {
    private final Users users;
    private final Requests requests;
    private final AuditTrail audit;
    private final Sql sql;
    private final Caller caller;

    Phones(Users users, Requests requests, AuditTrail audit, Sql sql, Caller caller) {
        this.users = users;
        this.requests = requests;
        this.audit = audit;
        this.sql = sql;
        this.caller = caller;
    }

    @Writes({COLLECTOR, TECHNICIAN})
    public IssuedPhone setUp(@Valid NewPhone wanted) {
        String person = requireNonNullElse(wanted.person(), caller.actor().person());
        if (!person.equals(caller.actor().person())) {
            caller.requireWrite();
        }
        if (rolesOf(person).isEmpty()) {
            throw Refusal.invalid("field.phone.noFieldRole", person).at("person");
        }
        long number = sql.next("phone", "number");
        String key = PhoneKeys.newKey(caller.scheme());
        sql.execute(
                "insert into phone (number, name, person, key_hash, set_up_at, last_heard_at) values (?, ?, ?, ?, ?, ?)",
                number,
                wanted.name().strip(),
                person,
                Secrets.sha256(key),
                caller.now(),
                caller.now());
        Phone phone = get(number);
        audit.record(Phone.subject(number), "field.audit.setUp", phone.title(), person);
        return new IssuedPhone(phone, key);
    }

    /** For good. What the phone sends afterwards is still kept, but only the office can enter it. */
    @Writes({CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT})
    public Recorded<Phone> revoke(long number, @Valid Reason reason) {
        return requests.once(reason.id(), List.of(number, reason), Phone.class, () -> {
            Phone phone = get(number);
            if (phone.revoked() != null) {
                throw Refusal.conflict("field.phone.alreadyRevoked", phone.title());
            }
            if (!phone.person().equals(caller.actor().person())) {
                caller.requireWrite(CLERK, ACCOUNTANT);
            }
            sql.execute(
                    "update phone set revoked_at = ?, revoked_by = ?, revoked_reason = ? where number = ?",
                    caller.now(),
                    caller.name(),
                    reason.reason(),
                    number);
            audit.record(Phone.subject(number), "field.audit.revoked", phone.title(), reason.reason());
            return get(number);
        });
    }

    /** Those in use first, then the newest. */
    @Reads({CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT})
    public List<Phone> all() {
        return sql.list(
                "select * from phone where ? or person = ? order by revoked_at is not null, number desc",
                Phones::phone,
                caller.mayRead(CLERK, ACCOUNTANT),
                caller.actor().person());
    }

    @Reads({CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT})
    public Phone get(long number) {
        return all().stream()
                .filter(phone -> phone.number() == number)
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("field.phone.unknown", String.valueOf(number)));
    }

    /** Notes that a phone has called, and how far its receipts have gone. */
    @Writes
    public void heardFrom(long number, int lastReceipt) {
        sql.execute(
                "update phone set last_heard_at = ?, last_receipt = greatest(last_receipt, ?) where number = ?",
                caller.now(),
                lastReceipt,
                number);
    }

    /** Whatever else its person may do, a phone is only ever a collector and a technician. */
    Set<Role> rolesOf(String person) {
        List<Role> held = users.members().stream()
                .filter(member -> member.username().equals(person))
                .flatMap(member -> member.roles().stream())
                .toList();
        return Stream.of(COLLECTOR, TECHNICIAN)
                .filter(role -> held.contains(role) || held.contains(MANAGER))
                .collect(Collectors.toSet());
    }

    Optional<Phone> withKey(String key) {
        return sql.first("select * from phone where key_hash = ?", Phones::phone, (Object) Secrets.sha256(key));
    }

    private static Phone phone(Row row) {
        Instant revokedAt = row.instantOrNull("revoked_at");
        return new Phone(
                row.number("number"),
                row.text("name"),
                row.text("person"),
                row.instant("set_up_at"),
                row.instant("last_heard_at"),
                row.integer("last_receipt"),
                revokedAt == null
                        ? null
                        : new Phone.Revocation(row.text("revoked_by"), revokedAt, row.text("revoked_reason")));
    }
}
