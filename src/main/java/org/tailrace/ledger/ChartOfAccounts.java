package org.tailrace.ledger;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.Locale;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.text.Messages;
import org.tailrace.schemes.SchemeCreated;

/** The scheme's ledger accounts. */
@ApplicationScoped
public class ChartOfAccounts {
    private final Sql sql;
    private final Caller caller;
    private final Messages messages;

    ChartOfAccounts(Sql sql, Caller caller, Messages messages) {
        this.sql = sql;
        this.caller = caller;
        this.messages = messages;
    }

    void furnish(@Observes SchemeCreated created) {
        for (StandardAccount account : StandardAccount.values()) {
            sql.execute(
                    "insert into ledger_account (code, name, type, per_customer) values (?, ?, ?, ?)",
                    account.code(),
                    messages.show(account),
                    account.type(),
                    account.isPerCustomer());
        }
    }

    /** Where cash taken or paid by the caller is kept: each person answers for their own, and a key uses the office's box. */
    @Writes
    public String cashAccountOfCaller() {
        String box = StandardAccount.CASH_BOX.code();
        if (caller.actor().isKey()) {
            return box;
        }
        return sql.first("select code from ledger_account where holder = ?", row -> row.text("code"), caller.name())
                .orElseGet(() -> {
                    long holders = sql.one("select count(holder) from ledger_account", row -> row.number("count"));
                    String code = String.format(Locale.ROOT, "%s-%02d", box, holders + 1);
                    sql.execute(
                            "insert into ledger_account (code, name, type, holder) values (?, ?, ?, ?)",
                            code,
                            messages.get("ledger.cashHeldBy", caller.name()),
                            AccountType.ASSET,
                            caller.name());
                    return code;
                });
    }
}
