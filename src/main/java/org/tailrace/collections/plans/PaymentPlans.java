package org.tailrace.collections.plans;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.validation.Valid;
import java.time.LocalDate;
import java.util.List;
import java.util.function.LongFunction;
import org.tailrace.collections.arrears.Arrears;
import org.tailrace.collections.arrears.ChasingSettings;
import org.tailrace.collections.arrears.Owing;
import org.tailrace.collections.plans.PaymentPlan.PlanStatus;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Customers;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Row;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.json.Json;
import org.tailrace.platform.pdf.Letterhead;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Imprint;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;

/** Agreements to pay arrears by instalments. A plan moves no money: it holds off chasing while it is kept. */
@ApplicationScoped
public class PaymentPlans {
    private final Sql sql;
    private final Json json;
    private final Customers customers;
    private final Arrears arrears;
    private final ChasingSettings settings;
    private final Requests requests;
    private final AuditTrail audit;
    private final Event<PlanAgreed> agreed;
    private final Messages messages;
    private final Caller caller;

    PaymentPlans(
            Sql sql,
            Json json,
            Customers customers,
            Arrears arrears,
            ChasingSettings settings,
            Requests requests,
            AuditTrail audit,
            Event<PlanAgreed> agreed,
            Messages messages,
            Caller caller) {
        this.sql = sql;
        this.json = json;
        this.customers = customers;
        this.arrears = arrears;
        this.settings = settings;
        this.requests = requests;
        this.audit = audit;
        this.agreed = agreed;
        this.messages = messages;
        this.caller = caller;
    }

    /** It takes the place of a broken plan. */
    @Writes(CLERK)
    public Recorded<PlanAgreement> agree(@Valid NewPlan wanted) {
        return requests.once(wanted.id(), wanted, PlanAgreement.class, () -> {
            Customer customer = customers
                    .find(wanted.account())
                    .orElseThrow(() -> Refusal.invalid("customers.unknown", wanted.account())
                            .at("account"));
            Owing owing = arrears.of(customer.id());
            if (!caller.rounding().isWorthChasing(owing.overdue())) {
                throw Refusal.conflict("collections.plan.nothingOverdue");
            }
            PlanAgreement plan = new PlanAgreement(
                    sql.next("payment_plan", "number"),
                    Letterhead.of(caller.scheme()),
                    customer.account(),
                    customer.name(),
                    caller.today(),
                    caller.name(),
                    owing.overdue(),
                    caller.scheme().currency(),
                    settings.get().planGraceDays(),
                    wanted.instalments(owing.overdue(), caller.scheme(), caller.today()),
                    Imprint.now(caller.scheme(), customer.language()));
            String number = String.valueOf(plan.number());
            for (PaymentPlan earlier : of(customer)) {
                if (earlier.status() == PlanStatus.KEPT) {
                    throw Refusal.conflict("collections.plan.alreadyOne");
                } else if (earlier.status() == PlanStatus.BROKEN) {
                    end(earlier, messages.get("collections.plan.replaced", number));
                }
            }
            sql.execute(
                    "insert into payment_plan (number, customer_id, agreed_on, through_entry, agreement) values (?, ?, ?, ?, ?::json)",
                    plan.number(),
                    customer.id(),
                    plan.agreedOn(),
                    owing.throughEntry(),
                    json.write(plan));
            audit.record(
                    customer.subject(),
                    "collections.audit.planAgreed",
                    number,
                    plan.amount(),
                    plan.schedule().size());
            agreed.fire(new PlanAgreed(customer.id(), plan));
            return plan;
        });
    }

    /** Ending a plan again changes nothing. */
    @Writes(CLERK)
    public PaymentPlan end(long number, @Valid Reason reason) {
        PaymentPlan plan = get(number);
        if (plan.status() == PlanStatus.PAID) {
            throw Refusal.conflict("collections.plan.paid");
        } else if (plan.isRunning()) {
            end(plan, reason.reason());
        }
        return get(number);
    }

    @Reads({CLERK, ACCOUNTANT})
    public PaymentPlan get(long number) {
        return sql.first("select * from payment_plan where number = ?", row -> plan(row, arrears::of), number)
                .orElseThrow(() -> Refusal.notFound("collections.plan.unknown", String.valueOf(number)));
    }

    /** Newest first. */
    @Reads({CLERK, ACCOUNTANT})
    public List<PaymentPlan> of(Customer customer) {
        return sql.list(
                "select * from payment_plan where customer_id = ? order by number desc",
                row -> plan(row, arrears::of),
                customer.id());
    }

    /** Newest first. */
    @Reads({CLERK, ACCOUNTANT})
    public List<PaymentPlan> all() {
        return all(arrears.ofAll());
    }

    /** For a caller who has already worked out what everyone owes. */
    @Reads
    public List<PaymentPlan> all(LongFunction<Owing> owings) {
        return sql.list("select * from payment_plan order by number desc", row -> plan(row, owings));
    }

    private void end(PaymentPlan plan, String reason) {
        long number = plan.agreement().number();
        sql.execute(
                "update payment_plan set ended_on = ?, ended_reason = ? where number = ?",
                caller.today(),
                reason,
                number);
        audit.record(
                customers.get(plan.agreement().account()).subject(),
                "collections.audit.planEnded",
                String.valueOf(number),
                reason);
    }

    private PaymentPlan plan(Row row, LongFunction<Owing> owings) {
        PlanAgreement agreement = json.read(row.text("agreement"), PlanAgreement.class);
        LocalDate endedOn = row.dateOrNull("ended_on");
        if (endedOn != null) {
            return new PaymentPlan(
                    agreement, PlanStatus.ENDED, caller.rounding().zero(), null, endedOn, row.text("ended_reason"));
        }
        return PaymentPlan.running(
                agreement,
                row.number("through_entry"),
                owings.apply(row.number("customer_id")),
                caller.rounding(),
                caller.today());
    }
}
