package org.tailrace.billing.corrections;

import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import org.tailrace.billing.BillSummary;
import org.tailrace.billing.Bills;
import org.tailrace.calc.calendar.Period;
import org.tailrace.customers.SupplyChanged;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;

/** A bill starts where the last one stopped, so a change to days that are billed would be lost without a word. */
@Singleton
class BackdatedChanges {
    private final Bills bills;
    private final AuditTrail audit;
    private final Messages messages;

    BackdatedChanges(Bills bills, AuditTrail audit, Messages messages) {
        this.bills = bills;
        this.audit = audit;
        this.messages = messages;
    }

    void requireBillsKept(@Observes SupplyChanged change) {
        List<String> months = bills.of(change.customer()).stream()
                .filter(bill -> !bill.cancelled() && !bill.period().last().isBefore(change.firstDay()))
                .map(BillSummary::period)
                .sorted(Comparator.comparing(Period::first))
                .map(messages::show)
                .toList();
        if (months.isEmpty()) {
            return;
        }
        String named = String.join(", ", months);
        if (!change.keepBills()) {
            throw Refusal.conflict("billing.backdated", months.size(), named).at("keepBills");
        }
        audit.record(change.customer().subject(), "billing.audit.backdated", months.size(), named, change.firstDay());
    }
}
