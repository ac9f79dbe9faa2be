package org.tailrace.customers.charges;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Singleton;
import jakarta.validation.Valid;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.tailrace.approvals.Approval;
import org.tailrace.approvals.ApprovalHandler;
import org.tailrace.approvals.Approvals;
import org.tailrace.approvals.Proposal;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Customers;
import org.tailrace.ledger.Ledger;
import org.tailrace.ledger.Receivables;
import org.tailrace.ledger.StatementLine;
import org.tailrace.ledger.Voucher;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/** Takes back a one-off charge or a reconnection fee. That is a waiver, so two people agree. */
@ApplicationScoped
public class ChargeCancellations {
    private static final String KIND = "charge-cancellation";

    record Cancellation(String account, StatementLine charge) {}

    private final Customers customers;
    private final Receivables receivables;
    private final Approvals approvals;
    private final Requests requests;

    ChargeCancellations(Customers customers, Receivables receivables, Approvals approvals, Requests requests) {
        this.customers = customers;
        this.receivables = receivables;
        this.approvals = approvals;
        this.requests = requests;
    }

    /** The charges that have not been cancelled, oldest first. */
    @Reads({CLERK, ACCOUNTANT})
    public List<StatementLine> standing(Customer customer) {
        List<StatementLine> lines = receivables.statement(customer.id());
        Set<String> cancelled = lines.stream()
                .filter(line -> line.kind().equals(KIND))
                .map(StatementLine::reference)
                .collect(Collectors.toSet());
        return lines.stream()
                .filter(line -> line.kind().equals("charge") && !cancelled.contains(String.valueOf(line.entry())))
                .toList();
    }

    @Writes(CLERK)
    public Recorded<Approval> request(String account, @Valid WrongCharge wrong) {
        return requests.once(wrong.id(), List.of(account, wrong), Approval.class, () -> {
            Customer customer = customers.get(account);
            StatementLine charge = standing(customer).stream()
                    .filter(line -> line.entry() == wrong.entry())
                    .findFirst()
                    .orElseThrow(() ->
                            Refusal.invalid("customers.charge.cancel.unknown").at("entry"));
            return approvals.request(new Proposal<>(
                    KIND,
                    "entry:" + charge.entry(),
                    Text.of(
                            "customers.charge.cancel.proposal",
                            charge.amount(),
                            charge.memo(),
                            charge.date(),
                            customer.name(),
                            customer.account()),
                    wrong.reason(),
                    new Cancellation(customer.account(), charge)));
        });
    }

    /** Reverses the charge on the day of the approval. */
    @Singleton
    static class Handler implements ApprovalHandler<Cancellation> {
        private final Customers customers;
        private final Ledger ledger;
        private final AuditTrail audit;
        private final Messages messages;
        private final Caller caller;

        Handler(Customers customers, Ledger ledger, AuditTrail audit, Messages messages, Caller caller) {
            this.customers = customers;
            this.ledger = ledger;
            this.audit = audit;
            this.messages = messages;
            this.caller = caller;
        }

        @Override
        public String kind() {
            return KIND;
        }

        @Override
        public Class<Cancellation> contentType() {
            return Cancellation.class;
        }

        @Override
        public void carryOut(Cancellation cancellation, Approval approval) {
            StatementLine charge = cancellation.charge();
            ledger.reverse(
                    charge.entry(),
                    ledger.openDate(caller.today()),
                    new Voucher(
                            KIND,
                            String.valueOf(charge.entry()),
                            messages.get("customers.memo.chargeCancelled", charge.memo())));
            audit.record(
                    customers.get(cancellation.account()).subject(),
                    "customers.audit.chargeCancelled",
                    charge.amount(),
                    charge.memo(),
                    approval.reason());
        }
    }
}
