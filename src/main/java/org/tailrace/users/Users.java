package org.tailrace.users;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.validation.Validator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tailrace.platform.Secrets;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Role;
import org.tailrace.platform.access.Scheme;
import org.tailrace.platform.access.SchemeDirectory;
import org.tailrace.platform.access.Transactions;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Violations;

/** What an admin does with local accounts. Each change goes in the audit trail of the schemes that it touches. */
@ApplicationScoped
@Transactional
public class Users {
    private final Accounts accounts;
    private final LoginThrottle throttle;
    private final SchemeDirectory schemes;
    private final Transactions transactions;
    private final AuditTrail audit;
    private final RoleWords words;
    private final Validator validator;
    private final Caller caller;
    private final AccountSource source;

    Users(
            Accounts accounts,
            LoginThrottle throttle,
            SchemeDirectory schemes,
            Transactions transactions,
            AuditTrail audit,
            RoleWords words,
            Validator validator,
            Caller caller,
            AccountSource source) {
        this.accounts = accounts;
        this.throttle = throttle;
        this.schemes = schemes;
        this.transactions = transactions;
        this.audit = audit;
        this.words = words;
        this.validator = validator;
        this.caller = caller;
        this.source = source;
    }

    public void create(NewUser user) {
        caller.requireAdmin();
        Violations.check(validator, user);
        accounts.insert(user, false);
    }

    /** Adding the very same person again changes nothing, and gives no password. */
    public Recorded<IssuedLogin> add(NewPerson person) {
        caller.requireAdmin();
        source.requireLocal();
        Violations.check(validator, person);
        Set<Role> roles = Set.copyOf(requireNonNullElse(person.roles(), List.<Role>of()));
        Optional<Scheme> scheme = roles.isEmpty() ? Optional.empty() : Optional.of(schemeOf(person));
        accounts.lock();
        Optional<User> same = accounts.find(person.username())
                .filter(user -> isAsAdded(user, person)
                        && Set.copyOf(scheme.map(user::rolesIn).orElse(List.of()))
                                .equals(roles));
        if (same.isPresent()) {
            return new Recorded<>(new IssuedLogin(same.get(), null), true);
        }
        boolean oneTime = person.password() == null;
        String password = requireNonNullElse(person.password(), Secrets.password());
        accounts.insert(new NewUser(person.username(), person.fullName(), password, person.admin()), oneTime);
        scheme.ifPresent(chosen -> setRoles(person.username(), chosen, roles));
        return new Recorded<>(new IssuedLogin(get(person.username()), oneTime ? password : null), false);
    }

    public List<User> all() {
        caller.requireAdmin();
        return accounts.all();
    }

    public User get(String username) {
        caller.requireAdmin();
        return accounts.find(username).orElseThrow(() -> Refusal.notFound("users.unknown", username));
    }

    public User change(String username, UserChange change) {
        caller.requireAdmin();
        if (change.fullName() != null || change.admin() != null) {
            source.requireLocal();
        }
        Violations.check(validator, change);
        accounts.lock();
        User user = get(username);
        String fullName = requireNonNullElse(change.fullName(), user.fullName());
        boolean admin = requireNonNullElse(change.admin(), user.admin());
        boolean disabled = requireNonNullElse(change.disabled(), user.disabled());
        if (user.admin() && !user.disabled() && (disabled || !admin) && !accounts.hasAdminBesides(user.username())) {
            throw Refusal.conflict("users.lastAdmin", user.fullName());
        }
        accounts.update(user.username(), fullName, admin, disabled);
        if (!fullName.equals(user.fullName())) {
            recordInEachScheme(user, "users.audit.renamed", fullName);
        }
        if (admin != user.admin()) {
            recordInEachScheme(user, admin ? "users.audit.madeAdmin" : "users.audit.noLongerAdmin", fullName);
        }
        if (disabled != user.disabled()) {
            recordInEachScheme(user, disabled ? "users.audit.disabled" : "users.audit.enabled", fullName);
        }
        return get(username);
    }

    public IssuedLogin resetPassword(String username) {
        caller.requireAdmin();
        source.requireLocal();
        accounts.lock();
        User user = get(username);
        String password = Secrets.password();
        accounts.setPassword(user.username(), password, true);
        // Whoever resets a password could log in as that person, so their schemes must hear of it.
        recordInEachScheme(user, "users.audit.reset", user.fullName());
        throttle.forget(user.username());
        return new IssuedLogin(get(username), password);
    }

    public User grant(String username, String schemeCode, RoleGrant grant) {
        caller.requireAdmin();
        source.requireLocal();
        Violations.check(validator, grant);
        setRoles(username, scheme(schemeCode), Set.copyOf(grant.roles()));
        return get(username);
    }

    public void setRoles(String username, Scheme scheme, Set<Role> roles) {
        caller.requireAdmin();
        transactions.write(scheme, () -> {
            User user = get(username);
            if (!Set.copyOf(user.rolesIn(scheme)).equals(roles)) {
                accounts.setRoles(user.username(), scheme, roles);
                audit.record(
                        subject(user),
                        roles.isEmpty() ? "users.audit.noRoles" : "users.audit.roles",
                        user.username(),
                        user.fullName(),
                        words.list(roles));
            }
            return user;
        });
    }

    /** Those who can work in the caller's scheme. */
    @Reads({CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT})
    public List<SchemeMember> members() {
        return accounts.activeIn(caller.scheme()).stream()
                .map(user -> new SchemeMember(user.username(), user.fullName(), user.rolesIn(caller.scheme())))
                .toList();
    }

    /** The usernames of those who hold a role in the caller's scheme. */
    @Reads({CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT})
    public List<String> withRole(Role role) {
        return members().stream()
                .filter(member -> member.roles().contains(role))
                .map(SchemeMember::username)
                .toList();
    }

    Scheme scheme(String code) {
        return schemes.find(code).orElseThrow(() -> Refusal.notFound("users.noScheme", code));
    }

    private Scheme schemeOf(NewPerson person) {
        String code = person.scheme();
        if (code == null) {
            throw Refusal.invalid("users.schemeNeeded").at("scheme");
        }
        return schemes.find(code)
                .orElseThrow(() -> Refusal.invalid("users.noScheme", code).at("scheme"));
    }

    private boolean isAsAdded(User user, NewPerson person) {
        String password = person.password();
        return user.fullName().equals(person.fullName())
                && user.admin() == person.admin()
                && (password == null
                        ? user.mustChangePassword()
                        : Passwords.matches(
                                password, accounts.passwordHash(user.username()).orElse(null)));
    }

    private void recordInEachScheme(User user, String key, String fullName) {
        for (Scheme scheme : schemes.all()) {
            if (!user.rolesIn(scheme).isEmpty()) {
                transactions.write(scheme, () -> {
                    audit.record(subject(user), key, user.username(), fullName);
                    return user;
                });
            }
        }
    }

    private static String subject(User user) {
        return "user:" + user.username();
    }
}
