package org.tailrace.funds;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.ACCOUNTANT;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrace.ledger.Ledger;
import org.tailrace.ledger.MoneyAccounts;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.pages.Choice;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;

/** The choices of where money came from or went, and the days on which it can be posted. */
@ApplicationScoped
public class FundAccounts {
    private final MoneyAccounts money;
    private final Ledger ledger;
    private final Messages messages;
    private final Caller caller;

    FundAccounts(MoneyAccounts money, Ledger ledger, Messages messages, Caller caller) {
        this.money = money;
        this.ledger = ledger;
        this.messages = messages;
        this.caller = caller;
    }

    @Reads(ACCOUNTANT)
    public List<Choice> choices(FundSource... others) {
        return Stream.concat(
                        money.offered().stream(),
                        Arrays.stream(others).map(source -> new Choice(source.word(), messages.show(source))))
                .toList();
    }

    /** The code of the money account given in the field {@code account}; the office cash box if none is. */
    @Reads(ACCOUNTANT)
    public String require(@Nullable String account) {
        return money.require("account", account);
    }

    /** The day given in the field {@code date}, or today. It must have come, and its month must be open. */
    @Reads(ACCOUNTANT)
    public LocalDate postingDate(@Nullable LocalDate given) {
        LocalDate date = requireNonNullElse(given, caller.today());
        caller.requirePast("date", date);
        try {
            ledger.requireOpen(date);
        } catch (Refusal closed) {
            throw closed.at("date");
        }
        return date;
    }

    /** Where something from before the books is brought in: at their start, or in the first open month. */
    @Reads(ACCOUNTANT)
    public LocalDate openingDate() {
        return ledger.firstOpenPeriod().first();
    }
}
