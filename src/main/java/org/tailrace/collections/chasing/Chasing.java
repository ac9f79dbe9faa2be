package org.tailrace.collections.chasing;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.validation.Valid;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tailrace.collections.arrears.Arrears;
import org.tailrace.collections.arrears.ChasingSettings;
import org.tailrace.collections.arrears.Owing;
import org.tailrace.collections.plans.PaymentPlan;
import org.tailrace.collections.plans.PaymentPlans;
import org.tailrace.customers.Customer;
import org.tailrace.customers.CustomerStatus;
import org.tailrace.customers.Customers;
import org.tailrace.customers.Disconnected;
import org.tailrace.customers.Disconnection;
import org.tailrace.customers.Supplies;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.database.SqlArray;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Refusal;

/** Who is due a reminder, a notice, a disconnection or a reconnection. It is worked out afresh each time it is asked. */
@ApplicationScoped
public class Chasing {
    private final Sql sql;
    private final Customers customers;
    private final Supplies supplies;
    private final Arrears arrears;
    private final PaymentPlans plans;
    private final ChasingSettings settings;
    private final Requests requests;
    private final Caller caller;

    Chasing(
            Sql sql,
            Customers customers,
            Supplies supplies,
            Arrears arrears,
            PaymentPlans plans,
            ChasingSettings settings,
            Requests requests,
            Caller caller) {
        this.sql = sql;
        this.customers = customers;
        this.supplies = supplies;
        this.arrears = arrears;
        this.plans = plans;
        this.settings = settings;
        this.requests = requests;
        this.caller = caller;
    }

    /** Every step that is due, by route and in walking order. */
    @Reads({CLERK, ACCOUNTANT})
    public List<StepDue> due() {
        LongFunction<Owing> owings = arrears.ofAll();
        return dueAmong(customers.all(), owings, plans.all(owings));
    }

    /** @param route every route if absent */
    @Reads({CLERK, ACCOUNTANT})
    public List<StepDue> due(ChaseStep step, @Nullable String route) {
        return due().stream()
                .filter(due -> due.step() == step && (route == null || route.equalsIgnoreCase(due.route())))
                .toList();
    }

    @Reads({CLERK, ACCOUNTANT})
    public Optional<StepDue> dueFor(Customer customer) {
        return dueAmong(List.of(customer), arrears::of, plans.of(customer)).stream()
                .findFirst();
    }

    /** Refused for anyone who is not on the list at this moment: they may have paid since it was printed. */
    @Writes(CLERK)
    public Recorded<Customer> disconnect(String account, @Valid DebtCut cut) {
        return requests.once(cut.id(), List.of(account, cut), Customer.class, () -> {
            StepDue due = toDisconnect(account);
            if (!cut.date().isAfter(due.since())) {
                throw Refusal.invalid("collections.cut.tooEarly", due.since()).at("date");
            }
            return supplies.disconnect(
                            account,
                            new Disconnection(
                                    null, cut.date(), Disconnection.Cause.DEBT, cut.remark(), cut.keepBills()))
                    .result();
        });
    }

    @Reads({CLERK, ACCOUNTANT})
    public StepDue toDisconnect(String account) {
        Customer customer = customers.get(account);
        return dueFor(customer)
                .filter(due -> due.step() == ChaseStep.DISCONNECTION)
                .orElseThrow(() -> Refusal.conflict("collections.cut.notListed", customer.name()));
    }

    /** Also hears of disconnections made from the account page. */
    void remember(@Observes Disconnected cut) {
        sql.execute("delete from cut_for_debt where customer_id = ?", cut.customerId());
        if (cut.cause() == Disconnection.Cause.DEBT) {
            sql.execute("insert into cut_for_debt (customer_id, cut_on) values (?, ?)", cut.customerId(), cut.date());
        }
    }

    private List<StepDue> dueAmong(List<Customer> among, LongFunction<Owing> owings, List<PaymentPlan> theirPlans) {
        Set<String> keepingPlans = theirPlans.stream()
                .filter(plan -> plan.status() == PaymentPlan.PlanStatus.KEPT)
                .map(plan -> plan.agreement().account())
                .collect(Collectors.toSet());
        SqlArray ids = SqlArray.of("int8", among, Customer::id);
        Map<Long, Ladder.LastLetter> letters = new HashMap<>();
        sql.each(
                """
                select distinct on (customer_id) customer_id, step, issued_on, pay_by, through_entry from chase_letter
                where customer_id = any(?) and ended is null order by customer_id, number desc""",
                row -> letters.put(
                        row.number("customer_id"),
                        new Ladder.LastLetter(
                                row.choice("step", ChaseStep.class),
                                row.date("issued_on"),
                                row.date("pay_by"),
                                row.number("through_entry"))),
                ids);
        Map<Long, LocalDate> cuts = new HashMap<>();
        sql.each(
                "select * from cut_for_debt where customer_id = any(?)",
                row -> cuts.put(row.number("customer_id"), row.date("cut_on")),
                ids);
        Ladder ladder = new Ladder(settings.get(), caller.rounding(), caller.today());
        List<StepDue> due = new ArrayList<>();
        for (Customer customer : among.stream().sorted(Customer.WALKING_ORDER).toList()) {
            boolean keepsPlan = keepingPlans.contains(customer.account());
            LocalDate cutOn = cuts.get(customer.id());
            if (customer.status() == CustomerStatus.CONNECTED && !keepsPlan) {
                ladder.chase(customer, owings.apply(customer.id()), letters.get(customer.id()))
                        .ifPresent(due::add);
            } else if (customer.status() == CustomerStatus.DISCONNECTED && cutOn != null) {
                ladder.restore(customer, owings.apply(customer.id()), keepsPlan, cutOn)
                        .ifPresent(due::add);
            }
        }
        return due;
    }
}
