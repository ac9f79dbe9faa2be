package org.tailrace.prepayment.sales;

import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.tailrace.calc.vending.Cost;
import org.tailrace.collections.Receipt;
import org.tailrace.collections.ReceiptRecord;
import org.tailrace.collections.ReceiptReversed;
import org.tailrace.ledger.Ledger;
import org.tailrace.ledger.NewEntry;
import org.tailrace.ledger.Voucher;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.text.Messages;

/** A sale is cancelled by reversing its receipt. The token still works, so its price goes onto the account as a debt. */
@Singleton
class CancelledSales {
    private final Sql sql;
    private final Ledger ledger;
    private final Messages messages;

    CancelledSales(Sql sql, Ledger ledger, Messages messages) {
        this.sql = sql;
        this.ledger = ledger;
        this.messages = messages;
    }

    void onReversed(@Observes ReceiptReversed event) {
        Receipt receipt = event.receipt().printed();
        if (!receipt.kind().equals(Vends.RECEIPT_KIND)) {
            return;
        }
        int step = event.receipt().corrections().size();
        ReceiptRecord.Correction correction = event.receipt().corrections().get(step - 1);
        long issue = sql.one(
                "select number from token_issue where issued_on = ? and receipt_number = ?",
                row -> row.number("number"),
                receipt.date(),
                receipt.receipt());
        String number = String.valueOf(receipt.receipt());
        Long entry;
        if (correction.reversal()) {
            Cost cost = sql.one(
                    "select * from prepaid_charge where customer_id = ? and issue_number = ?",
                    MonthCharges::cost,
                    event.customerId(),
                    issue);
            NewEntry debt = MonthCharges.entry(
                    event.customerId(),
                    correction.date(),
                    new Voucher("prepaid", number, messages.get("prepayment.memo.cancelled", number)),
                    cost);
            // As a correction it stays with the month of the sale, where its kWh are.
            entry = debt.isEmpty() ? null : ledger.post(debt.correcting(event.entry()));
        } else {
            entry = sql.first(
                            "select entry_number from token_cancellation where issue_number = ? and step = ? and entry_number is not null",
                            row -> row.number("entry_number"),
                            issue,
                            step - 1)
                    .map(owed -> ledger.reverse(
                            owed,
                            correction.date(),
                            new Voucher("prepaid", number, messages.get("prepayment.memo.restored", number))))
                    .orElse(null);
        }
        sql.execute(
                """
                insert into token_cancellation (issue_number, step, entry_number, cancelled_on, reason, requested_by, approved_by)
                values (?, ?, ?::bigint, ?, ?, ?, ?::text)""",
                issue,
                step,
                entry,
                correction.date(),
                correction.reason(),
                correction.requestedBy(),
                correction.approvedBy());
    }
}
