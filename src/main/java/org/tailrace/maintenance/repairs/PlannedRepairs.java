package org.tailrace.maintenance.repairs;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import jakarta.validation.constraints.PositiveOrZero;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tailrace.ledger.FiscalYears;
import org.tailrace.maintenance.equipment.Equipment;
import org.tailrace.maintenance.plans.Plan;
import org.tailrace.maintenance.plans.Plans;
import org.tailrace.maintenance.stores.StockParts;
import org.tailrace.maintenance.work.NewWorkOrder;
import org.tailrace.maintenance.work.Origin;
import org.tailrace.maintenance.work.WorkCosts;
import org.tailrace.maintenance.work.WorkOrder;
import org.tailrace.maintenance.work.WorkOrders;
import org.tailrace.maintenance.work.WorkStatus;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Settings;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/** The repairs that are foreseen, and what they and the plans' rounds are expected to cost. */
@ApplicationScoped
public class PlannedRepairs {
    private static final int YEARS_AHEAD = 30;
    private static final String EVERYDAY = "everyday-upkeep";

    /** @param yearly in place of the figure from the books */
    public record Everyday(@Nullable @PositiveOrZero BigDecimal yearly) {}

    private final Plans plans;
    private final WorkOrders orders;
    private final StockParts parts;
    private final Equipment equipment;
    private final FiscalYears years;
    private final Settings settings;
    private final Requests requests;
    private final AuditTrail audit;
    private final Sql sql;
    private final Caller caller;
    private final WorkCosts costs;

    PlannedRepairs(
            Plans plans,
            WorkOrders orders,
            StockParts parts,
            Equipment equipment,
            FiscalYears years,
            Settings settings,
            Requests requests,
            AuditTrail audit,
            Sql sql,
            Caller caller,
            WorkCosts costs) {
        this.costs = costs;
        this.plans = plans;
        this.orders = orders;
        this.parts = parts;
        this.equipment = equipment;
        this.years = years;
        this.settings = settings;
        this.requests = requests;
        this.audit = audit;
        this.sql = sql;
        this.caller = caller;
    }

    @Reads({TECHNICIAN, ACCOUNTANT})
    public List<PlannedRepair> all() {
        // A repair whose work order was cancelled is still to do.
        Set<Long> cancelled = Set.copyOf(sql
                .list(
                        "select work_order from planned_repair where work_order is not null",
                        row -> row.number("work_order"))
                .stream()
                .filter(order -> orders.get(order).status() == WorkStatus.CANCELLED)
                .toList());
        return sql.list(
                "select * from planned_repair where not dropped order by year, number",
                row -> new PlannedRepair(
                        row.number("number"),
                        row.text("title"),
                        row.textOrNull("equipment"),
                        row.integer("year"),
                        row.integerOrNull("every_years"),
                        row.numberOrNull("part"),
                        row.decimalOrNull("quantity"),
                        cancelled.contains(requireNonNullElse(row.numberOrNull("work_order"), 0L))
                                ? null
                                : row.integerOrNull("started_in"),
                        row.numberOrNull("work_order")));
    }

    @Reads({TECHNICIAN, ACCOUNTANT})
    public PlannedRepair get(long number) {
        return all().stream()
                .filter(repair -> repair.number() == number)
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("repairs.unknown", String.valueOf(number)));
    }

    @Writes({TECHNICIAN, ACCOUNTANT})
    public Recorded<PlannedRepair> add(@Valid RepairDetails details) {
        return requests.once(
                details.id(),
                details,
                PlannedRepair.class,
                () -> store(sql.next("planned_repair", "number"), details, null));
    }

    @Writes({TECHNICIAN, ACCOUNTANT})
    public PlannedRepair change(long number, @Valid RepairDetails details) {
        return store(number, details, get(number));
    }

    /** Both or neither, for a form that holds a repair and its cost. */
    @Writes({TECHNICIAN, ACCOUNTANT})
    public void saveWithCost(Supplier<PlannedRepair> save, @Nullable ExpectedCost expected) {
        long number = save.get().number();
        if (expected != null) {
            caller.requireWrite(ACCOUNTANT);
            costRepair(number, expected);
        }
    }

    /** The year in which the present fiscal year starts. */
    @Reads({TECHNICIAN, ACCOUNTANT})
    public int thisYear() {
        return years.current().number();
    }

    @Writes({TECHNICIAN, ACCOUNTANT})
    public void drop(long number) {
        audit.record(subject(number), "repairs.audit.dropped", get(number).title());
        sql.execute("update planned_repair set dropped = true where number = ?", number);
    }

    /** Opens its work order, unless one is open. Its expected cost is the order's estimate, and so goes to the committee if it is high. */
    @Writes(TECHNICIAN)
    public WorkOrder start(long number) {
        PlannedRepair repair = get(number);
        Long earlier = repair.workOrder();
        if (earlier != null && !orders.get(earlier).ended()) {
            return orders.get(earlier);
        }
        WorkOrder order = orders.open(
                new NewWorkOrder(null, repair.title(), null, null, null, null, null),
                new Origin(
                        "planned-repair", String.valueOf(number), Text.of("repairs.title"), "maintenance/five-years"),
                repair.equipment(),
                caller.today());
        sql.execute(
                "update planned_repair set started_in = ?, work_order = ? where number = ?",
                thisYear(),
                order.number(),
                number);
        BigDecimal cost =
                repairCosts().getOrDefault(number, ExpectedCost.UNKNOWN).cost();
        if (cost != null) {
            costs.estimate(order.number(), new WorkCosts.Estimate(null, cost));
        }
        return orders.get(order.number());
    }

    @Writes(ACCOUNTANT)
    public ExpectedCost costRepair(long number, @Valid ExpectedCost expected) {
        PlannedRepair repair = get(number);
        ExpectedCost checked = new ExpectedCost(money("cost", expected.cost()), expected.fromReserve());
        sql.execute(
                "update planned_repair set cost = ?, from_reserve = ? where number = ?",
                checked.cost(),
                checked.fromReserve(),
                number);
        audit.record(subject(number), "repairs.audit.cost", repair.title(), checked.cost());
        return checked;
    }

    @Writes(ACCOUNTANT)
    public ExpectedCost costPlan(long number, @Valid ExpectedCost expected) {
        Plan plan = plans.get(number);
        ExpectedCost checked = new ExpectedCost(money("cost", expected.cost()), expected.fromReserve());
        sql.execute("delete from plan_cost where plan = ?", number);
        if (checked.cost() != null) {
            sql.execute(
                    "insert into plan_cost (plan, cost, from_reserve) values (?, ?, ?)",
                    number,
                    checked.cost(),
                    checked.fromReserve());
        }
        audit.record("maintenance-plan:" + number, "repairs.audit.cost", plan.name(), checked.cost());
        return checked;
    }

    @Reads(ACCOUNTANT)
    public Map<Long, ExpectedCost> repairCosts() {
        return expected("select number, cost, from_reserve from planned_repair");
    }

    @Reads(ACCOUNTANT)
    public Map<Long, ExpectedCost> planCosts() {
        return expected("select plan as number, cost, from_reserve from plan_cost");
    }

    @Reads(ACCOUNTANT)
    public Everyday everyday() {
        return settings.get(EVERYDAY, Everyday.class, new Everyday(null));
    }

    @Writes(ACCOUNTANT)
    public Everyday setEveryday(@Valid Everyday wanted) {
        Everyday everyday = new Everyday(money("yearly", wanted.yearly()));
        settings.put(EVERYDAY, everyday);
        audit.record(EVERYDAY, "repairs.audit.cost", Text.of("repairs.everyday"), everyday.yearly());
        return everyday;
    }

    private PlannedRepair store(long number, RepairDetails details, @Nullable PlannedRepair before) {
        int thisYear = thisYear();
        boolean moved = before == null || before.year() != details.year();
        if (moved && (details.year() < thisYear || details.year() > thisYear + YEARS_AHEAD)) {
            throw Refusal.invalid("repairs.badYear", String.valueOf(thisYear), String.valueOf(thisYear + YEARS_AHEAD))
                    .at("year");
        }
        equipment.require("equipment", details.equipment(), before == null ? null : before.equipment());
        Long part = details.part();
        if (part != null) {
            parts.require("part", part);
        }
        if ((part == null) != (details.quantity() == null)) {
            throw Refusal.invalid("repairs.partAndQuantity").at(part == null ? "part" : "quantity");
        }
        sql.execute(
                """
                insert into planned_repair as old (number, title, equipment, year, every_years, part, quantity) values (?, ?, ?, ?, ?, ?, ?)
                on conflict (scheme_id, number) do update set
                    title = excluded.title, equipment = excluded.equipment, year = excluded.year, every_years = excluded.every_years,
                    part = excluded.part, quantity = excluded.quantity, started_in = case when old.year = excluded.year then old.started_in end""",
                number,
                details.title().strip(),
                details.equipment(),
                details.year(),
                details.everyYears(),
                part,
                details.quantity());
        audit.record(subject(number), "repairs.audit.saved", details.title(), String.valueOf(details.year()));
        return get(number);
    }

    private Map<Long, ExpectedCost> expected(String query) {
        Map<Long, ExpectedCost> found = new HashMap<>();
        sql.each(
                query,
                row -> found.put(
                        row.number("number"), new ExpectedCost(row.decimalOrNull("cost"), row.flag("from_reserve"))));
        return found;
    }

    private @Nullable BigDecimal money(String field, @Nullable BigDecimal amount) {
        return amount == null ? null : caller.scheme().money(field, amount);
    }

    private static String subject(long number) {
        return "planned-repair:" + number;
    }
}
