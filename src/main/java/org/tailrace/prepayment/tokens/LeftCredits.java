package org.tailrace.prepayment.tokens;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tailrace.approvals.Approval;
import org.tailrace.approvals.ApprovalHandler;
import org.tailrace.approvals.Approvals;
import org.tailrace.approvals.Proposal;
import org.tailrace.calc.metering.Fitting;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Customers;
import org.tailrace.metering.MeterSpec;
import org.tailrace.metering.Meters;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;
import org.tailrace.prepayment.TokenKind;
import org.tailrace.prepayment.formats.TokenOrder;
import org.tailrace.prepayment.meters.KeyedMeter;
import org.tailrace.prepayment.meters.KeyedMeters;
import org.tailrace.prepayment.meters.PrepaidMeter;
import org.tailrace.prepayment.meters.PrepaidMeters;
import org.tailrace.prepayment.sales.CreditRefunds;

/**
 * Gives back the credit that was left in a meter when its stay ended: as a token for the new meter if that is prepaid,
 * and otherwise as money on the account. It is done once for each stay, and needs a second person.
 */
@ApplicationScoped
public class LeftCredits {
    static final String KIND = "left-credit";

    /** @param tokens those made elsewhere, if the new meter's keys are not here */
    public record CreditLeft(
            @Nullable UUID id,

            @NotNull @Positive @Digits(integer = 7, fraction = 6)
            BigDecimal kwh,

            @NotBlank @Size(max = 300) String reason,
            @Size(max = 32) @Nullable List<String> tokens) {}

    /** {@code meter} is the new one, if the credit is to be a token. */
    record Wanted(long fitting, @Nullable String meter, TokenOrder order) {}

    private final Sql sql;
    private final Meters meters;
    private final Customers customers;
    private final KeyedMeters keyed;
    private final PrepaidMeters prepaid;
    private final Issuer issuer;
    private final CreditRefunds refunds;
    private final Approvals approvals;
    private final Requests requests;

    LeftCredits(
            Sql sql,
            Meters meters,
            Customers customers,
            KeyedMeters keyed,
            PrepaidMeters prepaid,
            Issuer issuer,
            CreditRefunds refunds,
            Approvals approvals,
            Requests requests) {
        this.sql = sql;
        this.meters = meters;
        this.customers = customers;
        this.keyed = keyed;
        this.prepaid = prepaid;
        this.issuer = issuer;
        this.refunds = refunds;
        this.approvals = approvals;
        this.requests = requests;
    }

    /** The customer's last prepaid stay that has ended, unless its credit has been given back. */
    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public Optional<Fitting> open(Customer customer) {
        return meters.prepaidStays(customer.id(), customer.id()).stream()
                .filter(stay -> stay.removedOn() != null)
                .reduce((earlier, later) -> later)
                .filter(stay -> !sql.exists("select from left_credit where fitting_id = ?", stay.id()));
    }

    @Writes({CLERK, TECHNICIAN})
    public Recorded<TokenOutcome> ask(String account, @Valid CreditLeft left) {
        return requests.once(left.id(), List.of(account, left), TokenOutcome.class, () -> {
            Customer customer = customers.get(account);
            Fitting old = open(customer).orElseThrow(() -> Refusal.conflict("prepayment.left.none"));
            String serial = prepaid.at(customer).map(PrepaidMeter::meter).orElse(null);
            TokenOrder order = new TokenOrder(
                    TokenKind.CARRIED_CREDIT, left.kwh(), null, null, TokenRequests.plain(left.tokens()));
            Text summary = serial == null
                    ? Text.of(
                            "prepayment.left.asMoney",
                            left.kwh(),
                            old.serial(),
                            customer.name(),
                            customer.account(),
                            refunds.valueOf(customer, left.kwh()).total())
                    : Text.of(
                            "prepayment.left.asToken",
                            issuer.mint(keyed.get(serial), order).kwh(),
                            old.serial(),
                            customer.name(),
                            customer.account(),
                            serial);
            String subject = MeterSpec.subject(requireNonNullElse(serial, old.serial())) + ":" + old.id();
            return issuer.outcome(approvals.request(
                    new Proposal<>(KIND, subject, summary, left.reason(), new Wanted(old.id(), serial, order))));
        });
    }

    void carryOut(Wanted wanted, Approval approval) {
        BigDecimal kwh = wanted.order().requiredKwh();
        if (sql.execute(
                        "insert into left_credit (fitting_id, kwh, approval_number) values (?, ?, ?) on conflict do nothing",
                        wanted.fitting(),
                        kwh,
                        approval.number())
                == 0) {
            throw Refusal.conflict("prepayment.left.none");
        }
        long customerId = meters.byId(wanted.fitting()).customerId();
        if (wanted.meter() == null) {
            refunds.refund(customers.byId(customerId), kwh);
        } else {
            KeyedMeter meter = keyed.get(wanted.meter());
            issuer.record(
                    meter,
                    issuer.holder(meter, customerId),
                    TokenKind.CARRIED_CREDIT,
                    issuer.mint(meter, wanted.order()),
                    approval);
        }
    }

    @Produces
    @Singleton
    ApprovalHandler<Wanted> onApproval() {
        return ApprovalHandler.of(KIND, Wanted.class, this::carryOut);
    }
}
