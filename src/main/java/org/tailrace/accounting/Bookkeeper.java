package org.tailrace.accounting;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.tailrace.ledger.ChartOfAccounts;
import org.tailrace.ledger.Ledger;
import org.tailrace.ledger.LedgerAccount;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.text.Refusal;

/** The checks that every accounting form shares, each refusal placed at its field. Call it from inside a service. */
@Singleton
public class Bookkeeper {
    private final Ledger ledger;
    private final ChartOfAccounts chart;
    private final Caller caller;

    Bookkeeper(Ledger ledger, ChartOfAccounts chart, Caller caller) {
        this.ledger = ledger;
        this.chart = chart;
        this.caller = caller;
    }

    /** The field {@code date} must have come, and be in an open month. */
    public LocalDate date(LocalDate day) {
        caller.requirePast("date", day);
        try {
            ledger.requireOpen(day);
        } catch (Refusal refusal) {
            throw refusal.at("date");
        }
        return day;
    }

    /** The accounts in use that fall under these standard ones, leaving out people's own. */
    public List<LedgerAccount> accountsUnder(List<StandardAccount> standard) {
        List<LedgerAccount> all = chart.all();
        return standard.stream()
                .flatMap(under -> all.stream().filter(account -> account.under() == under))
                .filter(account -> !account.retired() && account.holder() == null)
                .toList();
    }

    /** @param whyNot a message key, which is given the account's name */
    public LedgerAccount account(String field, String code, List<StandardAccount> allowed, String whyNot) {
        LedgerAccount account = chart.find(code)
                .orElseThrow(
                        () -> Refusal.invalid("ledger.account.unknown", code).at(field));
        if (account.retired()) {
            throw Refusal.invalid("accounting.account.retired", account.name()).at(field);
        }
        if (!allowed.contains(account.under()) || account.holder() != null) {
            throw Refusal.invalid(whyNot, account.name()).at(field);
        }
        return account;
    }

    /** Every account's name, by its code. */
    public Map<String, String> names() {
        return chart.all().stream().collect(Collectors.toMap(LedgerAccount::code, LedgerAccount::name));
    }
}
