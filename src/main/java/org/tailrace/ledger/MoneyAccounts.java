package org.tailrace.ledger;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.pages.Choice;
import org.tailrace.platform.text.Refusal;

/**
 * The accounts that a form may name as "paid from" or "paid into". They leave out other people's cash, which moves only
 * at a count, and the reserve's bank account, which moves only through the reserve.
 */
@ApplicationScoped
public class MoneyAccounts {
    private final ChartOfAccounts chart;
    private final Caller caller;

    MoneyAccounts(ChartOfAccounts chart, Caller caller) {
        this.chart = chart;
        this.caller = caller;
    }

    /** The office cash box comes first. */
    @Reads({CLERK, ACCOUNTANT})
    public List<Choice> offered() {
        return chart.all().stream()
                .filter(this::isOffered)
                .map(LedgerAccount::choice)
                .toList();
    }

    /** Checks a code given in a field, and returns it. With none given it is the office cash box. */
    @Reads({CLERK, ACCOUNTANT})
    public String require(String field, @Nullable String code) {
        if (code == null) {
            return StandardAccount.CASH_BOX.code();
        }
        LedgerAccount account = chart.find(code)
                .orElseThrow(
                        () -> Refusal.invalid("ledger.account.unknown", code).at(field));
        if (!isOffered(account)) {
            throw Refusal.invalid("ledger.account.notOffered", account.name()).at(field);
        }
        return code;
    }

    private boolean isOffered(LedgerAccount account) {
        return account.isMoney()
                && !account.retired()
                && account.under() != StandardAccount.RESERVE_BANK
                && (account.holder() == null || caller.name().equals(account.holder()));
    }
}
