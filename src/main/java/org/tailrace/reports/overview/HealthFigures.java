package org.tailrace.reports.overview;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.AUDITOR;
import static org.tailrace.platform.access.Role.COMMITTEE;
import static org.tailrace.platform.access.Role.MANAGER;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.tailrace.approvals.Approvals;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.calendar.SchemeCalendar;
import org.tailrace.funds.reserve.Reserve;
import org.tailrace.funds.reserve.ReserveStanding;
import org.tailrace.ledger.Balances;
import org.tailrace.ledger.Ledger;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Role;
import org.tailrace.platform.access.Scheme;
import org.tailrace.platform.access.SchemeDirectory;
import org.tailrace.platform.access.Transactions;
import org.tailrace.reports.check.CheckMonth;
import org.tailrace.reports.check.CheckSheet;
import org.tailrace.reports.model.MonthRange;
import org.tailrace.reports.model.Ratios;

/** The few figures by which a committee judges a scheme, and several schemes side by side. */
@Singleton
public class HealthFigures {
    private static final Set<Role> READERS = Set.of(MANAGER, ACCOUNTANT, COMMITTEE, AUDITOR);

    private final CheckSheet sheet;
    private final Balances balances;
    private final Reserve reserve;
    private final Approvals approvals;
    private final Ledger ledger;
    private final SchemeDirectory directory;
    private final Transactions transactions;
    private final Caller caller;

    HealthFigures(
            CheckSheet sheet,
            Balances balances,
            Reserve reserve,
            Approvals approvals,
            Ledger ledger,
            SchemeDirectory directory,
            Transactions transactions,
            Caller caller) {
        this.sheet = sheet;
        this.balances = balances;
        this.reserve = reserve;
        this.approvals = approvals;
        this.ledger = ledger;
        this.directory = directory;
        this.transactions = transactions;
        this.caller = caller;
    }

    /** Of every scheme whose books the caller may read. */
    public List<SchemeHealth> ofAll() {
        return directory.all().stream()
                .filter(scheme -> !Collections.disjoint(caller.actor().rolesIn(scheme), READERS))
                .map(scheme -> transactions.read(scheme, this::ofThis))
                .toList();
    }

    @Reads(ACCOUNTANT)
    public SchemeHealth ofThis() {
        Scheme scheme = caller.scheme();
        SchemeCalendar calendar = caller.calendar();
        // Last month's bills have only just gone out, and would pull the rate down.
        Period to = inBooks(calendar.previous(calendar.previous(caller.thisPeriod())));
        Period from = inBooks(calendar.previous(calendar.previous(to)));
        CheckMonth sum = CheckMonth.sum(sheet.months(new MonthRange(from, to)));
        ReserveStanding standing = reserve.standing();
        Period open = ledger.firstOpenPeriod();
        return new SchemeHealth(
                scheme.code(),
                scheme.name(),
                scheme.currency(),
                from,
                to,
                Ratios.percent(sum.revenue(), sum.invoiced()),
                sum.lossPercent(),
                sum.costPerKwh(),
                balances.ofMoney().values().stream().reduce(caller.rounding().zero(), BigDecimal::add),
                standing.reserve(),
                standing.backing(),
                approvals.waiting().size(),
                open.equals(scheme.booksStart()) ? null : calendar.previous(open));
    }

    private Period inBooks(Period month) {
        return Collections.max(List.of(month, caller.scheme().booksStart()));
    }
}
