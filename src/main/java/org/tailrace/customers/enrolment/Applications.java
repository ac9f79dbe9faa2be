package org.tailrace.customers.enrolment;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.CLERK;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.rating.Terms;
import org.tailrace.customers.Customer;
import org.tailrace.customers.CustomerStatus;
import org.tailrace.customers.Customers;
import org.tailrace.customers.Enrolments;
import org.tailrace.customers.ExistingCustomer;
import org.tailrace.customers.TermsCheck;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Scheme;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Refusal;

/** Opens accounts one at a time: for an applicant, or for someone who is already connected. */
@ApplicationScoped
public class Applications {
    private final Enrolments enrolments;
    private final Customers customers;
    private final TermsCheck termsCheck;
    private final Requests requests;
    private final AuditTrail audit;
    private final Caller caller;

    Applications(
            Enrolments enrolments,
            Customers customers,
            TermsCheck termsCheck,
            Requests requests,
            AuditTrail audit,
            Caller caller) {
        this.enrolments = enrolments;
        this.customers = customers;
        this.termsCheck = termsCheck;
        this.requests = requests;
        this.audit = audit;
        this.caller = caller;
    }

    @Writes(CLERK)
    public Recorded<Customer> apply(@Valid NewApplication application) {
        return requests.once(application.id(), application, Customer.class, () -> {
            String account = freeAccount(application.account());
            Terms terms = termsCheck.agreed(application.terms(), caller.today());
            if (application.endsOn() != null && application.endsOn().isBefore(caller.today())) {
                throw Refusal.invalid("customers.temporary.passed").at("endsOn");
            }
            Customer customer =
                    customers.byId(enrolments.register(account, application.details(), terms, application.endsOn()));
            audit.record(customer.subject(), "customers.audit.applied", TermsCheck.summary(terms));
            return customer;
        });
    }

    @Writes(CLERK)
    public Recorded<Customer> decline(String account, @Valid Reason reason) {
        return requests.once(reason.id(), List.of("decline", account, reason), Customer.class, () -> {
            Customer customer = customers.get(account);
            enrolments.move(customer, CustomerStatus.APPLIED, CustomerStatus.DECLINED);
            audit.record(customer.subject(), "customers.audit.declined", reason.reason());
            return customers.get(account);
        });
    }

    @Writes(CLERK)
    public Recorded<Customer> addConnected(@Valid ConnectedCustomer wanted) {
        return requests.once(wanted.id(), wanted, Customer.class, () -> {
            Scheme scheme = caller.scheme();
            String account = freeAccount(wanted.account());
            LocalDate chargedFrom = scheme.booksStart().first();
            if (wanted.connectedOn() != null) {
                caller.requirePast("connectedOn", wanted.connectedOn());
                chargedFrom = Collections.max(List.of(chargedFrom, wanted.connectedOn()));
            }
            Terms terms = termsCheck.agreed(wanted.terms(), chargedFrom);
            termsCheck.requireInForce("connectedOn", terms, chargedFrom);
            BigDecimal balance =
                    scheme.money("openingBalance", requireNonNullElse(wanted.openingBalance(), BigDecimal.ZERO));
            BigDecimal deposit = scheme.money("deposit", requireNonNullElse(wanted.deposit(), BigDecimal.ZERO));
            Customer customer = customers.byId(enrolments.takeOver(List.of(
                    new ExistingCustomer(account, wanted.details(), terms, wanted.connectedOn(), balance, deposit))));
            audit.record(customer.subject(), "customers.audit.added", TermsCheck.summary(terms), balance, deposit);
            return customer;
        });
    }

    private String freeAccount(@Nullable String given) {
        String account = given == null || given.isEmpty() ? enrolments.nextAccount() : given;
        enrolments.requireFree("account", account);
        return account;
    }
}
