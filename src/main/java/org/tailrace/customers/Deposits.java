package org.tailrace.customers;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.tailrace.ledger.Ledger;
import org.tailrace.ledger.NewEntry;
import org.tailrace.ledger.Posting;
import org.tailrace.ledger.Receivables;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.ledger.Voucher;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.text.Messages;

/** Deposits held for customers. */
@ApplicationScoped
public class Deposits {
    private final Receivables receivables;
    private final Ledger ledger;
    private final AuditTrail audit;
    private final Messages messages;

    Deposits(Receivables receivables, Ledger ledger, AuditTrail audit, Messages messages) {
        this.receivables = receivables;
        this.ledger = ledger;
        this.audit = audit;
        this.messages = messages;
    }

    /** Asks the customer for a deposit, which they pay like any other debt. Zero does nothing. */
    @Writes
    public void charge(Customer customer, LocalDate date, BigDecimal amount) {
        if (amount.signum() > 0) {
            ledger.post(NewEntry.of(
                    date,
                    new Voucher("deposit", customer.account(), messages.get("customers.deposit")),
                    List.of(
                            Posting.debit(StandardAccount.RECEIVABLE, amount).forCustomer(customer.id()),
                            Posting.credit(StandardAccount.DEPOSITS, amount).forCustomer(customer.id()))));
            audit.record(customer.subject(), "customers.audit.depositCharged", amount);
        }
    }

    /** Puts the deposit on the customer's account, where it settles any debt. What is left can be paid back. */
    @Writes
    public void release(Customer customer, LocalDate date) {
        BigDecimal deposit = receivables.standing(customer.id()).deposit();
        if (deposit.signum() > 0) {
            ledger.post(NewEntry.of(
                    date,
                    new Voucher("deposit", customer.account(), messages.get("customers.memo.depositReleased")),
                    List.of(
                            Posting.debit(StandardAccount.DEPOSITS, deposit).forCustomer(customer.id()),
                            Posting.credit(StandardAccount.RECEIVABLE, deposit).forCustomer(customer.id()))));
            audit.record(customer.subject(), "customers.audit.depositReleased", deposit);
        }
    }
}
