package org.tailrace.closing;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.tailrace.approvals.Approvals;
import org.tailrace.billing.run.BillReview;
import org.tailrace.billing.run.PeriodBilling;
import org.tailrace.calc.calendar.Period;
import org.tailrace.customers.Customers;
import org.tailrace.ledger.Ledger;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.text.Text;

/** What should be true before a month is closed. */
@Singleton
class CloseChecklist {
    private final Ledger ledger;
    private final BillReview billing;
    private final Customers customers;
    private final MoneyChecklist money;
    private final Approvals approvals;
    private final Caller caller;

    CloseChecklist(
            Ledger ledger,
            BillReview billing,
            Customers customers,
            MoneyChecklist money,
            Approvals approvals,
            Caller caller) {
        this.ledger = ledger;
        this.billing = billing;
        this.customers = customers;
        this.money = money;
        this.approvals = approvals;
        this.caller = caller;
    }

    /** The gravest first. */
    List<ChecklistItem> of(Period period) {
        Period open = ledger.firstOpenPeriod();
        if (open.isBefore(period)) {
            return List.of(new ChecklistItem(
                    ChecklistItem.Verdict.BLOCKS, Text.of("closing.list.earlier", open), "closing/" + open.name()));
        }
        List<ChecklistItem> items = new ArrayList<>();
        if (!caller.today().isAfter(period.last())) {
            items.add(ChecklistItem.warning("", "closing.list.notOver", period, period.last()));
        }
        items.addAll(bills(period));
        items.addAll(money.of(period));
        int waiting = approvals.waiting().size();
        items.add(
                waiting == 0
                        ? ChecklistItem.done("closing.list.noApprovals")
                        : ChecklistItem.warning("approvals", "closing.list.approvals", waiting));
        items.sort(Comparator.comparing(ChecklistItem::verdict));
        return items;
    }

    private List<ChecklistItem> bills(Period period) {
        PeriodBilling bills = billing.of(period);
        String path = "billing?period=" + period.name();
        List<ChecklistItem> items = new ArrayList<>();
        if (bills.drafts() > 0) {
            items.add(new ChecklistItem(
                    ChecklistItem.Verdict.BLOCKS, Text.of("closing.list.drafts", bills.drafts(), period), path));
        } else if (bills.bills() > 0 && billing.wasRun(period)) {
            items.add(ChecklistItem.done("closing.list.billed", bills.bills(), bills.total()));
        } else if (customers.count() > 0) {
            items.add(ChecklistItem.warning(path, "closing.list.notBilled", period));
        }
        if (!bills.held().isEmpty()) {
            items.add(ChecklistItem.warning(
                    path, "closing.list.held", bills.held().size()));
        }
        return items;
    }
}
