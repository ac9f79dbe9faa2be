package org.tailrace.customers.enrolment;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;

import io.quarkus.arc.All;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.money.Rounding;
import org.tailrace.customers.ConnectionCheck;
import org.tailrace.customers.Customer;
import org.tailrace.customers.CustomerSettings;
import org.tailrace.customers.CustomerStatus;
import org.tailrace.customers.Customers;
import org.tailrace.customers.Deposits;
import org.tailrace.customers.Enrolments;
import org.tailrace.customers.OpenDays;
import org.tailrace.customers.Supplies;
import org.tailrace.customers.TermsCheck;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.pdf.Letterhead;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/** Takes an applicant through the contract to a connection. */
@ApplicationScoped
public class Contracts {
    private final ContractStore store;
    private final Customers customers;
    private final Enrolments enrolments;
    private final Supplies supplies;
    private final Deposits deposits;
    private final CustomerSettings settings;
    private final TermsCheck termsCheck;
    private final OpenDays openDays;
    private final List<ConnectionCheck> checks;
    private final Requests requests;
    private final AuditTrail audit;
    private final Messages messages;
    private final Caller caller;

    Contracts(
            ContractStore store,
            Customers customers,
            Enrolments enrolments,
            Supplies supplies,
            Deposits deposits,
            CustomerSettings settings,
            TermsCheck termsCheck,
            OpenDays openDays,
            @All List<ConnectionCheck> checks,
            Requests requests,
            AuditTrail audit,
            Messages messages,
            Caller caller) {
        this.store = store;
        this.customers = customers;
        this.enrolments = enrolments;
        this.supplies = supplies;
        this.deposits = deposits;
        this.settings = settings;
        this.termsCheck = termsCheck;
        this.openDays = openDays;
        this.checks = checks;
        this.requests = requests;
        this.audit = audit;
        this.messages = messages;
        this.caller = caller;
    }

    /** Charges the account with what is due now and with the deposit. Both are paid at the cash desk. */
    @Writes(CLERK)
    public Recorded<SupplyContract> sign(String account, @Valid NewContract wanted) {
        return requests.once(wanted.id(), List.of(account, wanted), SupplyContract.class, () -> {
            Customer customer = customers.get(account);
            enrolments.move(customer, CustomerStatus.APPLIED, CustomerStatus.CONTRACTED);
            openDays.require(wanted.date());
            List<SupplyContract.EnrolmentCharge> charges = charges(wanted);
            SupplyContract contract = new SupplyContract(
                    store.nextNumber(),
                    wanted.date(),
                    Letterhead.of(caller.scheme()),
                    customers.get(account),
                    charges,
                    plan(wanted, charges),
                    money("deposit", wanted.deposit()),
                    requireNonNullElse(settings.get().conditions(), ""));
            store.add(contract);
            audit.record(
                    customer.subject(),
                    "customers.audit.contracted",
                    String.valueOf(contract.number()),
                    contract.date(),
                    contract.plan().total(),
                    contract.plan().later());
            deposits.charge(customer, contract.date(), contract.deposit());
            return contract;
        });
    }

    @Writes(CLERK)
    public Recorded<Customer> connect(String account, @Valid NewConnection connection) {
        return requests.once(connection.id(), List.of("connect", account, connection), Customer.class, () -> {
            Customer customer = customers.get(account);
            enrolments.move(customer, CustomerStatus.CONTRACTED, CustomerStatus.CONNECTED);
            LocalDate day = connection.date();
            openDays.require(day);
            LocalDate signedOn = store.standing(customer).orElseThrow().date();
            if (day.isBefore(signedOn)) {
                throw Refusal.invalid("customers.connect.beforeContract", signedOn)
                        .at("date");
            }
            termsCheck.requireInForce("date", customer.terms(), day);
            Optional<Text> objection = objection(account);
            if (objection.isPresent() && connection.reason() == null) {
                throw Refusal.invalid("customers.connect.needsReason", objection.get())
                        .at("reason");
            }
            supplies.begin(customer, day);
            audit.record(customer.subject(), "customers.audit.connected", day);
            checks.forEach(check -> check.connected(customer, day, connection.reason()));
            return customers.get(account);
        });
    }

    /** What stands against connecting an applicant, if anything does. */
    @Reads(CLERK)
    public Optional<Text> objection(String account) {
        Customer applicant = customers.get(account);
        return checks.stream()
                .flatMap(check -> check.objection(applicant).stream())
                .findFirst();
    }

    /** A customer who was taken over already connected has none. */
    @Reads({CLERK, ACCOUNTANT})
    public Optional<SupplyContract> of(String account) {
        return store.standing(customers.get(account));
    }

    private List<SupplyContract.EnrolmentCharge> charges(NewContract wanted) {
        BigDecimal other = money("other", wanted.other());
        String otherName = requireNonNullElse(wanted.otherName(), "");
        if (other.signum() > 0 && otherName.isBlank()) {
            throw Refusal.invalid("customers.contract.nameOther").at("otherName");
        }
        return Stream.of(
                        charge("customers.contract.serviceDrop", money("serviceDrop", wanted.serviceDrop())),
                        charge("customers.contract.wiring", money("wiring", wanted.wiring())),
                        charge("customers.contract.meter", money("meter", wanted.meter())),
                        new SupplyContract.EnrolmentCharge(otherName, other))
                .filter(charge -> charge.amount().signum() > 0)
                .toList();
    }

    private SupplyContract.EnrolmentCharge charge(String key, BigDecimal amount) {
        return new SupplyContract.EnrolmentCharge(messages.get(key), amount);
    }

    private ChargePlan plan(NewContract wanted, List<SupplyContract.EnrolmentCharge> charges) {
        Rounding rounding = caller.rounding();
        BigDecimal total =
                charges.stream().map(SupplyContract.EnrolmentCharge::amount).reduce(rounding.zero(), BigDecimal::add);
        BigDecimal down = money("downPayment", wanted.downPayment());
        if (down.compareTo(total) > 0) {
            throw Refusal.invalid("customers.contract.downTooHigh", total).at("downPayment");
        }
        if (wanted.months() != null) {
            return ChargePlan.spread(total, down, wanted.months(), rounding);
        }
        if (down.signum() > 0 && down.compareTo(total) < 0) {
            throw Refusal.invalid("customers.contract.needsMonths", total.subtract(down))
                    .at("months");
        }
        return ChargePlan.atOnce(total, rounding);
    }

    private BigDecimal money(String field, @Nullable BigDecimal amount) {
        return caller.scheme().money(field, requireNonNullElse(amount, BigDecimal.ZERO));
    }
}
