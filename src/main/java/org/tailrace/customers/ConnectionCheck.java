package org.tailrace.customers;

import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.text.Text;

/** A higher feature's say in connecting an applicant. Whoever connects against an objection must give a reason. */
public interface ConnectionCheck {
    Optional<Text> objection(Customer applicant);

    /** Called in the transaction that connects them. */
    void connected(Customer customer, LocalDate day, @Nullable String reason);
}
