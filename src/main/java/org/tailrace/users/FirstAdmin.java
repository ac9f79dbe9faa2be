package org.tailrace.users;

import static org.tailrace.platform.access.Role.MANAGER;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.validation.Validator;
import java.util.Map;
import java.util.Set;
import org.tailrace.platform.access.Actor;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.SchemeDirectory;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Violations;

/** The one account that no admin adds. */
@ApplicationScoped
public class FirstAdmin {
    private final Accounts accounts;
    private final Users users;
    private final SchemeDirectory schemes;
    private final Validator validator;
    private final Caller caller;
    private final AccountSource source;

    FirstAdmin(
            Accounts accounts,
            Users users,
            SchemeDirectory schemes,
            Validator validator,
            Caller caller,
            AccountSource source) {
        this.accounts = accounts;
        this.users = users;
        this.schemes = schemes;
        this.validator = validator;
        this.caller = caller;
        this.source = source;
    }

    public boolean isNeeded() {
        return source.isLocal() && accounts.isEmpty();
    }

    /** They manage any scheme that the bootstrap key has made, since nobody else is there to. */
    @Transactional
    void create(String username, String fullName, String password) {
        NewUser admin = new NewUser(username, fullName, password, true);
        Violations.check(validator, admin);
        accounts.lock();
        if (!accounts.isEmpty()) {
            throw Refusal.conflict("users.setup.done");
        }
        accounts.insert(admin, false);
        String name = Accounts.folded(username);
        caller.identify(new Actor(name, name, true, Set.of(), Map.of()));
        schemes.all().forEach(scheme -> users.setRoles(name, scheme, Set.of(MANAGER)));
    }
}
