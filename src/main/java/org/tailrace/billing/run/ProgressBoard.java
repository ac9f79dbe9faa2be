package org.tailrace.billing.run;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.AUDITOR;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.platform.access.Role.COMMITTEE;

import jakarta.enterprise.context.ApplicationScoped;
import org.tailrace.calc.calendar.Period;
import org.tailrace.customers.Customers;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Permits;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Transactions;
import org.tailrace.platform.database.Sql;

/** How far a month's latest bill run, or someone's latest printing, has come. It is stored, since another node may be asked. */
@ApplicationScoped
public class ProgressBoard {
    private final Transactions transactions;
    private final Sql sql;
    private final Customers customers;
    private final Caller caller;

    ProgressBoard(Transactions transactions, Sql sql, Customers customers, Caller caller) {
        this.transactions = transactions;
        this.sql = sql;
        this.customers = customers;
        this.caller = caller;
    }

    @Reads({CLERK, ACCOUNTANT})
    public RunProgress ofRun(Period period) {
        return of(period, "run");
    }

    @Reads({CLERK, COLLECTOR, ACCOUNTANT})
    public RunProgress ofPrinting(Period period) {
        return of(period, printing());
    }

    /** Printing only reads, so this has a transaction of its own. */
    @Permits({CLERK, COLLECTOR, ACCOUNTANT, COMMITTEE, AUDITOR})
    public void printed(Period period, RunProgress progress) {
        transactions.writeAside(caller.scheme(), () -> store(period, printing(), progress));
    }

    void ran(Period period, RunProgress progress) {
        store(period, "run", progress);
    }

    private String printing() {
        return "printing:" + caller.name();
    }

    private RunProgress of(Period period, String job) {
        return sql.first(
                        "select * from billing_progress where period = ? and job = ?",
                        row -> new RunProgress(row.integer("accounts"), row.integer("accounts_done")),
                        period,
                        job)
                .orElseGet(() -> new RunProgress(customers.count(), 0));
    }

    private int store(Period period, String job, RunProgress progress) {
        return sql.execute("""
                insert into billing_progress (period, job, accounts, accounts_done) values (?, ?, ?, ?)
                on conflict (scheme_id, period, job) do update set accounts = excluded.accounts, accounts_done = excluded.accounts_done""", period, job, progress.accounts(), progress.done());
    }
}
