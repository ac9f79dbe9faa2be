package org.tailrace.field.records;

import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import java.util.Arrays;
import java.util.Collections;
import java.util.Set;
import org.tailrace.platform.access.Role;

/** What a phone records. {@code UNKNOWN} is whatever another version of the app sends that this one has no word for. */
public enum RecordKind {
    READING(COLLECTOR),
    UNREAD(COLLECTOR),
    CASH(COLLECTOR),
    CHECKLIST(TECHNICIAN),
    FAULT(COLLECTOR, TECHNICIAN),
    UNKNOWN(COLLECTOR, TECHNICIAN);

    @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable
    private final Set<Role> makers;

    RecordKind(Role... makers) {
        this.makers = Set.of(makers);
    }

    static RecordKind named(String name) {
        return Arrays.stream(values())
                .filter(kind -> kind.name().equalsIgnoreCase(name))
                .findFirst()
                .orElse(UNKNOWN);
    }

    boolean isMadeBy(Set<Role> roles) {
        return !Collections.disjoint(makers, roles);
    }

    /** The plant's business, which a technician sees and settles. The rest is the clerk's. */
    boolean isTechnical() {
        return this == CHECKLIST || this == FAULT;
    }
}
