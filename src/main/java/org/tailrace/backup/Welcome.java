package org.tailrace.backup;

import static org.tailrace.platform.access.Role.MANAGER;

import jakarta.inject.Singleton;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.tailrace.backup.file.BackupFile;
import org.tailrace.backup.file.Header;
import org.tailrace.backup.file.StoredJson;
import org.tailrace.closing.verification.Verifier;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Scheme;
import org.tailrace.platform.access.Transactions;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Text;
import org.tailrace.prepayment.keys.KeyEscrow;
import org.tailrace.prepayment.meters.PrepaidMeters;
import org.tailrace.prepayment.meters.RestoredCounters;
import org.tailrace.users.AccountSource;
import org.tailrace.users.IssuedLogin;
import org.tailrace.users.NewPerson;
import org.tailrace.users.SchemeMember;
import org.tailrace.users.User;
import org.tailrace.users.Users;

/** What a scheme needs once its rows have arrived: its keys, its counters, its people, and a check of its books. */
@Singleton
class Welcome {
    private final Transactions transactions;
    private final KeyEscrow keys;
    private final RestoredCounters counters;
    private final PrepaidMeters prepaid;
    private final AuditTrail audit;
    private final Verifier verifier;
    private final Users users;
    private final AccountSource accounts;
    private final Messages messages;
    private final Caller caller;

    Welcome(
            Transactions transactions,
            KeyEscrow keys,
            RestoredCounters counters,
            PrepaidMeters prepaid,
            AuditTrail audit,
            Verifier verifier,
            Users users,
            AccountSource accounts,
            Messages messages,
            Caller caller) {
        this.transactions = transactions;
        this.keys = keys;
        this.counters = counters;
        this.prepaid = prepaid;
        this.audit = audit;
        this.verifier = verifier;
        this.users = users;
        this.accounts = accounts;
        this.messages = messages;
        this.caller = caller;
    }

    Party party(Header header) {
        return new Party(header);
    }

    /** The schemes of one file. */
    final class Party {
        private final Header header;
        private final List<Scheme> arrived = new ArrayList<>();
        private final List<IssuedLogin> logins = new ArrayList<>();
        private final Set<Text> notes = new LinkedHashSet<>();

        private Party(Header header) {
            this.header = header;
            notes.add(Text.of(header.whole() ? "backup.note.since" : "backup.note.moved", header.madeAt()));
        }

        void adopt(Scheme scheme, int formerId, String carried) {
            transactions.write(scheme, () -> keys.adopt(formerId, carried));
        }

        void resume(Scheme scheme) {
            arrived.add(scheme);
            transactions.write(scheme, () -> {
                int moved = counters.moveAhead(header.madeAt());
                if (moved > 0) {
                    notes.add(Text.of("backup.note.counters"));
                }
                // A wrong clock must not keep the books from coming back.
                audit.clockWarning()
                        .ifPresentOrElse(
                                notes::add,
                                () -> audit.record(
                                        "scheme",
                                        header.whole() ? "backup.audit.restored" : "backup.audit.imported",
                                        header.madeAt(),
                                        moved));
                return scheme;
            });
        }

        /** A username that is taken here may be somebody else's, so it is given no role. */
        void admit(Scheme scheme, String people) {
            Set<String> taken = users.all().stream().map(User::username).collect(Collectors.toSet());
            // Under Keycloak, roles come from its groups.
            boolean mayGrant = accounts.isLocal()
                    && transactions.read(scheme, audit::clockWarning).isEmpty();
            if (mayGrant && taken.contains(caller.name())) {
                users.setRoles(caller.name(), scheme, Set.of(MANAGER));
            }
            List<String> left = new ArrayList<>();
            for (SchemeMember person : read(people)) {
                // With no account at all, first set-up must stay open to make the admin.
                if (mayGrant && !taken.isEmpty() && !taken.contains(person.username())) {
                    logins.add(users.add(new NewPerson(
                                    person.username(), person.fullName(), null, false, scheme.code(), person.roles()))
                            .result());
                } else if (!mayGrant || !person.username().equals(caller.name())) {
                    left.add(person.fullName() + " (" + person.username() + ")");
                }
            }
            if (!left.isEmpty()) {
                notes.add(Text.of("backup.note.people", String.join(", ", left)));
            }
        }

        /** Books that were unsound in the backup are still better than none, so this reports and does not refuse. */
        Restored checked() {
            List<Restored.Checked> checked = new ArrayList<>();
            for (Scheme scheme : arrived) {
                checked.add(transactions.read(scheme, () -> {
                    prepaid.keyTrouble().ifPresent(trouble -> notes.add(Text.of("backup.note.noKeys", scheme.name())));
                    return new Restored.Checked(
                            scheme.code(),
                            scheme.name(),
                            verifier.verify(null).problems().stream()
                                    .map(messages::get)
                                    .toList());
                }));
            }
            return new Restored(
                    header.madeAt(),
                    checked,
                    logins,
                    notes.stream().map(messages::get).toList());
        }

        private static List<SchemeMember> read(String people) {
            try {
                return people.isEmpty()
                        ? List.of()
                        : StoredJson.read(people, SchemeExports.People.class).people();
            } catch (UncheckedIOException e) {
                throw BackupFile.damaged();
            }
        }
    }
}
