package org.tailrace.customers;

import io.quarkus.qute.TemplateInstance;
import java.util.List;
import java.util.Optional;

/** A higher feature's part of the account page. It offers only what the caller may see and do. */
public interface AccountSection {
    /** A button on the account page. {@code label} is a message key; the few that are {@code everyday} stand at the top. */
    record Action(String label, String url, boolean everyday) {}

    /** Lower comes first: use is 10, meters 20, bills 30, payments 40. */
    int order();

    default List<Action> actions(Customer customer) {
        return List.of();
    }

    /** A fragment that starts with its own {@code h2}, without the layout. */
    default Optional<TemplateInstance> panel(Customer customer) {
        return Optional.empty();
    }
}
