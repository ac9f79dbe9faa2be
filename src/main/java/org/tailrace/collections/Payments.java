package org.tailrace.collections;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Customers;
import org.tailrace.ledger.Debt;
import org.tailrace.ledger.Posting;
import org.tailrace.ledger.Receivables;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Wording;

/** Takes payments to customers' accounts. */
@ApplicationScoped
public class Payments {
    private final Customers customers;
    private final Receivables receivables;
    private final Receipts receipts;
    private final Requests requests;
    private final DebtWords debtWords;
    private final Messages messages;
    private final Caller caller;

    Payments(
            Customers customers,
            Receivables receivables,
            Receipts receipts,
            Requests requests,
            DebtWords debtWords,
            Messages messages,
            Caller caller) {
        this.customers = customers;
        this.receivables = receivables;
        this.receipts = receipts;
        this.requests = requests;
        this.debtWords = debtWords;
        this.messages = messages;
        this.caller = caller;
    }

    /** An account takes payments whatever its status: a debt outlives a disconnection or a closing. */
    @Writes({CLERK, COLLECTOR})
    public Recorded<Receipt> record(@Valid NewPayment payment) {
        return requests.once(payment.id(), payment, Receipt.class, () -> {
            Customer customer = customers
                    .find(payment.account().strip())
                    .orElseThrow(() -> Refusal.invalid("customers.unknown", payment.account())
                            .at("account"));
            customers.requireOwnRoute(customer);
            BigDecimal amount = caller.scheme().money("amount", payment.amount());
            LocalDate date = requireNonNullElse(payment.date(), caller.today());
            caller.requirePast("date", date);
            PaymentMethod method = requireNonNullElse(payment.method(), PaymentMethod.CASH);
            if (method != PaymentMethod.CASH && !caller.mayWrite(CLERK)) {
                throw Refusal.forbidden("collections.payment.cashOnly").at("method");
            }
            String reference = requireNonNullElse(payment.reference(), "").strip();
            if (method == PaymentMethod.MOBILE_MONEY && reference.isEmpty()) {
                throw Refusal.invalid("collections.payment.referenceNeeded").at("reference");
            }
            return receipts.issue(new NewReceipt(
                    "payment",
                    customer,
                    date,
                    date,
                    amount,
                    method,
                    reference.isEmpty() ? null : reference,
                    List.of(
                            Posting.debit(receipts.accountFor(method), amount),
                            Posting.credit(StandardAccount.RECEIVABLE, amount).forCustomer(customer.id())),
                    settlement(customer, amount)));
        });
    }

    /** What an amount would settle if it were paid now, oldest debt first, as a receipt's lines. */
    @Reads({CLERK, ACCOUNTANT})
    public List<ReceiptLine> settlement(Customer customer, BigDecimal amount) {
        List<ReceiptLine> lines = new ArrayList<>();
        Wording words = messages.in(customer.language());
        BigDecimal left = amount;
        for (Debt debt : receivables.unpaid(customer.id(), customer.id())) {
            BigDecimal share = left.min(debt.unpaid());
            if (share.signum() > 0) {
                String key = share.compareTo(debt.unpaid()) < 0 ? "collections.line.part" : "collections.line.debt";
                lines.add(ReceiptLine.of(words.get(key, debtWords.of(debt), debt.date()), share));
                left = left.subtract(share);
            }
        }
        if (left.signum() > 0) {
            lines.add(ReceiptLine.of(words.get("collections.line.credit"), left));
        }
        return lines;
    }
}
