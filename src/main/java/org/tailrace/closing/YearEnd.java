package org.tailrace.closing;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.tailrace.calc.calendar.Period;
import org.tailrace.ledger.AccountType;
import org.tailrace.ledger.Balances;
import org.tailrace.ledger.ClosedPeriods;
import org.tailrace.ledger.FiscalYears;
import org.tailrace.ledger.Ledger;
import org.tailrace.ledger.NewEntry;
import org.tailrace.ledger.Posting;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.ledger.Voucher;
import org.tailrace.platform.text.Messages;

/** Empties the income and expense accounts into the surplus of earlier years. */
@Singleton
class YearEnd {
    private final FiscalYears years;
    private final Balances balances;
    private final Ledger ledger;
    private final Messages messages;

    YearEnd(FiscalYears years, Balances balances, Ledger ledger, Messages messages) {
        this.years = years;
        this.balances = balances;
        this.ledger = ledger;
        this.messages = messages;
    }

    boolean isDue(Period period) {
        return years.of(period).last().equals(period);
    }

    /** It takes whatever the accounts hold, so a year that was reopened gets a second entry for the difference alone. */
    void post(Period period) {
        List<Posting> postings = balances.trialBalance(period.last()).accounts().stream()
                .filter(account -> account.type() == AccountType.INCOME || account.type() == AccountType.EXPENSE)
                .map(account -> Posting.credit(account.code(), account.balance()))
                .collect(Collectors.toCollection(ArrayList::new));
        postings.add(Posting.credit(
                StandardAccount.RETAINED,
                postings.stream().map(Posting::amount).reduce(BigDecimal.ZERO, BigDecimal::add)));
        NewEntry entry = NewEntry.of(
                period.last(),
                new Voucher(
                        ClosedPeriods.YEAR_END,
                        period.name(),
                        messages.get("closing.memo.yearEnd", years.of(period).name())),
                postings);
        if (!entry.isEmpty()) {
            ledger.post(entry);
        }
    }
}
