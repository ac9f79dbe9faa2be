package org.tailrace.customers;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import org.tailrace.ledger.Ledger;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.text.Refusal;

/** Checks the date of something done to an account. Call it from inside a service. */
@Singleton
public class OpenDays {
    private final Ledger ledger;
    private final Caller caller;

    OpenDays(Ledger ledger, Caller caller) {
        this.ledger = ledger;
        this.caller = caller;
    }

    /** It has come, and its month is open. A refusal stands at the field {@code date}. */
    public void require(LocalDate day) {
        caller.requirePast("date", day);
        try {
            ledger.requireOpen(day);
        } catch (Refusal refusal) {
            throw refusal.at("date");
        }
    }
}
