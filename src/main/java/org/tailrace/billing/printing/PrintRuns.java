package org.tailrace.billing.printing;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;

import jakarta.enterprise.context.ApplicationScoped;
import org.tailrace.billing.run.RunProgress;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Transactions;
import org.tailrace.platform.database.Sql;

/** How far each person's latest printing of a month's bills has come. It is stored, since another node may be asked. */
@ApplicationScoped
public class PrintRuns {
    private final Transactions transactions;
    private final Sql sql;
    private final Caller caller;

    PrintRuns(Transactions transactions, Sql sql, Caller caller) {
        this.transactions = transactions;
        this.sql = sql;
        this.caller = caller;
    }

    @Reads({CLERK, COLLECTOR, ACCOUNTANT})
    public RunProgress progress() {
        return sql.first(
                        "select * from print_run where printed_by = ?",
                        row -> new RunProgress(row.integer("accounts"), row.integer("accounts_done")),
                        caller.name())
                .orElseGet(() -> new RunProgress(0, 0));
    }

    void record(int done, int accounts) {
        transactions.writeAside(caller.scheme(), () -> sql.execute("""
                insert into print_run (printed_by, accounts, accounts_done) values (?, ?, ?)
                on conflict (scheme_id, printed_by) do update set accounts = excluded.accounts, accounts_done = excluded.accounts_done""", caller.name(), accounts, done));
    }
}
