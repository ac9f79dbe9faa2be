package org.tailrace.customers.enrolment;

import static org.tailrace.platform.access.Role.CLERK;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Singleton;
import jakarta.validation.Valid;
import java.util.List;
import org.tailrace.approvals.Approval;
import org.tailrace.approvals.ApprovalHandler;
import org.tailrace.approvals.Approvals;
import org.tailrace.approvals.Proposal;
import org.tailrace.customers.Customer;
import org.tailrace.customers.CustomerStatus;
import org.tailrace.customers.Customers;
import org.tailrace.customers.Deposits;
import org.tailrace.customers.Enrolments;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/** Takes back a contract that is wrong or unwanted, before the connection. It waives charges, so two people agree. */
@ApplicationScoped
public class ContractCancellations {
    private static final String KIND = "contract-cancellation";

    record Cancellation(String account, long contract) {}

    private final Contracts contracts;
    private final Customers customers;
    private final Approvals approvals;
    private final Requests requests;

    ContractCancellations(Contracts contracts, Customers customers, Approvals approvals, Requests requests) {
        this.contracts = contracts;
        this.customers = customers;
        this.approvals = approvals;
        this.requests = requests;
    }

    @Writes(CLERK)
    public Recorded<Approval> request(String account, @Valid Reason reason) {
        return requests.once(reason.id(), List.of(KIND, account, reason), Approval.class, () -> {
            Customer customer = customers.get(account);
            if (customer.status() != CustomerStatus.CONTRACTED) {
                throw Refusal.conflict("customers.wrongStatus", customer.status());
            }
            SupplyContract contract = contracts.of(account).orElseThrow();
            return approvals.request(new Proposal<>(
                    KIND,
                    customer.subject(),
                    Text.of(
                            "customers.contract.cancel.proposal",
                            customer.name(),
                            customer.account(),
                            contract.plan().total(),
                            contract.deposit()),
                    reason.reason(),
                    new Cancellation(customer.account(), contract.number())));
        });
    }

    /** Makes the customer an applicant again. Whatever they have paid becomes their credit. */
    @Singleton
    static class Handler implements ApprovalHandler<Cancellation> {
        private final ContractStore store;
        private final Customers customers;
        private final Enrolments enrolments;
        private final Deposits deposits;
        private final AuditTrail audit;
        private final Caller caller;

        Handler(
                ContractStore store,
                Customers customers,
                Enrolments enrolments,
                Deposits deposits,
                AuditTrail audit,
                Caller caller) {
            this.store = store;
            this.customers = customers;
            this.enrolments = enrolments;
            this.deposits = deposits;
            this.audit = audit;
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
            Customer customer = customers.get(cancellation.account());
            enrolments.move(customer, CustomerStatus.CONTRACTED, CustomerStatus.APPLIED);
            store.cancel(store.standing(customer).orElseThrow(), caller.today());
            deposits.release(customer, caller.today());
            audit.record(
                    customer.subject(),
                    "customers.audit.contractCancelled",
                    String.valueOf(cancellation.contract()),
                    approval.reason());
        }
    }
}
