package org.tailrace.field.phones;

import static org.tailrace.platform.access.Role.COLLECTOR;

import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tailrace.platform.Secrets;
import org.tailrace.platform.access.Actor;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Role;
import org.tailrace.platform.access.Scheme;
import org.tailrace.platform.access.SchemeDirectory;
import org.tailrace.platform.access.Transactions;
import org.tailrace.platform.text.Refusal;

/**
 * Lets a phone in by its own key. The key does not expire, so a phone that has been away for weeks can still send; and
 * it is no {@code Authenticator}'s, so it opens nothing but the phone's own two routes.
 */
@Singleton
public class PhoneKeys {
    private static final Pattern SHAPE = Pattern.compile("phone_([\\w-]{1,40})_[0-9a-f]{64}");

    private final Phones phones;
    private final SchemeDirectory schemes;
    private final Transactions transactions;
    private final Caller caller;

    PhoneKeys(Phones phones, SchemeDirectory schemes, Transactions transactions, Caller caller) {
        this.phones = phones;
        this.schemes = schemes;
        this.transactions = transactions;
        this.caller = caller;
    }

    /** From here on the caller is the phone's person, in the phone's scheme. */
    public CallingPhone admit(String key) {
        Matcher shape = SHAPE.matcher(key);
        Scheme scheme = (shape.matches() ? schemes.find(shape.group(1)) : Optional.<Scheme>empty())
                .orElseThrow(PhoneKeys::unknown);
        caller.identify(actor("phone", Set.of(COLLECTOR), scheme));
        CallingPhone calling = transactions.read(scheme, () -> {
            Phone phone = phones.withKey(key).orElseThrow(PhoneKeys::unknown);
            return new CallingPhone(phone, phone.revoked() == null ? phones.rolesOf(phone.person()) : Set.of());
        });
        // A locked phone enters nothing, but it needs a role to be inside the scheme at all.
        caller.identify(
                actor(calling.phone().person(), calling.isLocked() ? Set.of(COLLECTOR) : calling.roles(), scheme));
        caller.enter(scheme);
        return calling;
    }

    public static Actor actor(String person, Set<Role> roles, Scheme scheme) {
        return new Actor(person, person, false, Set.of(), Map.of(scheme.id(), roles));
    }

    static String newKey(Scheme scheme) {
        return "phone_" + scheme.code() + "_" + Secrets.token();
    }

    private static Refusal unknown() {
        return Refusal.of(Refusal.Kind.UNKNOWN_CALLER, "field.phone.unknownKey");
    }
}
