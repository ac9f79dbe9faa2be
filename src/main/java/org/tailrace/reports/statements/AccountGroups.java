package org.tailrace.reports.statements;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.tailrace.ledger.AccountType;
import org.tailrace.ledger.LedgerAccount;
import org.tailrace.ledger.StandardAccount;

/** Picks accounts out of the chart, as read once for a report. */
public record AccountGroups(List<LedgerAccount> all) {
    public List<LedgerAccount> of(AccountType type) {
        return all.stream().filter(account -> account.type() == type).toList();
    }

    public List<String> codes(Predicate<LedgerAccount> wanted) {
        return all.stream().filter(wanted).map(LedgerAccount::code).toList();
    }

    public List<String> codes() {
        return codes(account -> true);
    }

    public List<String> under(StandardAccount... standard) {
        return codes(account -> List.of(standard).contains(account.under()));
    }

    public Map<String, LedgerAccount> byCode() {
        return all.stream().collect(Collectors.toMap(LedgerAccount::code, account -> account));
    }
}
