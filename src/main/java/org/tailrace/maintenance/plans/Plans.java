package org.tailrace.maintenance.plans;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tailrace.maintenance.equipment.Equipment;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Row;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.json.Json;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Refusal;

/** What is to be checked and done, and how often. */
@ApplicationScoped
public class Plans {
    static final int MOST_ITEMS = 150;
    private static final int MOST_YEARS = 30;
    private static final String NEWEST = """
            select p.*, v.* from maintenance_plan p, lateral (
                select version, content from plan_version where plan = p.number and %s order by version desc limit 1) v
            where %s order by number""";

    private final Equipment equipment;
    private final Requests requests;
    private final AuditTrail audit;
    private final Json json;
    private final Sql sql;
    private final Caller caller;

    Plans(Equipment equipment, Requests requests, AuditTrail audit, Json json, Sql sql, Caller caller) {
        this.equipment = equipment;
        this.requests = requests;
        this.audit = audit;
        this.json = json;
        this.sql = sql;
        this.caller = caller;
    }

    @Reads({TECHNICIAN, ACCOUNTANT})
    public List<Plan> all() {
        return sql.list(NEWEST.formatted("true", "true"), this::plan);
    }

    /** As they stood at the end of a day. */
    @Reads({TECHNICIAN, ACCOUNTANT})
    public List<Plan> asOn(LocalDate day) {
        return sql.list(NEWEST.formatted("saved_on <= ?", "true"), this::plan, day);
    }

    @Reads({TECHNICIAN, ACCOUNTANT})
    public Plan get(long number) {
        return sql.first(NEWEST.formatted("true", "number = ?"), this::plan, number)
                .orElseThrow(() -> Refusal.notFound("plans.unknown", String.valueOf(number)));
    }

    @Reads({TECHNICIAN, ACCOUNTANT})
    public Plan version(long number, int version) {
        return sql.first(NEWEST.formatted("version = ?", "number = ?"), this::plan, version, number)
                .orElseThrow(() -> Refusal.notFound("plans.noVersion", String.valueOf(number), version));
    }

    @Writes(TECHNICIAN)
    public Recorded<Plan> add(@Valid PlanDetails details) {
        return requests.once(details.id(), details, Plan.class, () -> {
            long number = sql.next("maintenance_plan", "number");
            insert(number, null, checked(details, null));
            audit.record(subject(number), "plans.audit.added", details.name());
            return get(number);
        });
    }

    @Writes(TECHNICIAN)
    public Plan change(long number, @Valid PlanDetails details) {
        Plan before = get(number);
        PlanDetails content = checked(details, before);
        if (!content.equals(before.with(before.items()))) {
            store(number, before.version() + 1, content);
            audit.record(subject(number), "plans.audit.changed", details.name());
        }
        return get(number);
    }

    /**
     * Adds an item, or replaces the one with its key.
     *
     * @param position from 1; if absent, where it was, or else at the end
     */
    @Writes(TECHNICIAN)
    public Plan putItem(@Nullable UUID id, long number, @Valid PlanItem item, @Nullable Integer position) {
        return requests.once(id, Arrays.asList(number, item, position), Plan.class, () -> {
                    Plan plan = get(number);
                    List<PlanItem> items = new ArrayList<>(plan.items());
                    PlanItem old = item.item() == null ? null : item(plan, item.key());
                    int place = old == null ? items.size() : items.indexOf(old);
                    check(item, "", old);
                    items.remove(old);
                    items.add(position == null ? place : Math.max(0, Math.min(position - 1, items.size())), item);
                    return change(number, plan.with(items));
                })
                .result();
    }

    @Writes(TECHNICIAN)
    public Plan removeItem(long number, int key) {
        Plan plan = get(number);
        return change(
                number,
                plan.with(
                        plan.items().stream().filter(item -> item.key() != key).toList()));
    }

    static PlanItem item(Plan plan, int key) {
        return plan.item(key).orElseThrow(() -> Refusal.notFound("plans.noItem", key));
    }

    boolean everNamed(long number, String tag) {
        return sql.exists(
                "select from plan_version, json_array_elements(content -> 'items') item where plan = ? and item ->> 'equipment' = ?",
                number,
                tag);
    }

    Set<String> starters() {
        return Set.copyOf(
                sql.list("select starter from maintenance_plan where starter is not null", row -> row.text("starter")));
    }

    void insert(long number, @Nullable String starter, PlanDetails content) {
        sql.execute(
                "insert into maintenance_plan (number, starter, created_on) values (?, ?, ?)",
                number,
                starter,
                caller.today());
        store(number, 1, content);
    }

    private void store(long number, int version, PlanDetails content) {
        sql.execute(
                "insert into plan_version (plan, version, content, saved_on) values (?, ?, ?::json, ?)",
                number,
                version,
                json.write(content),
                caller.today());
    }

    private PlanDetails checked(PlanDetails details, @Nullable Plan before) {
        LocalDate today = caller.today();
        Schedule schedule = details.schedule()
                .startingOn(
                        before == null
                                ? today
                                : requireNonNull(before.schedule().firstDueOn()));
        if (before != null
                && before.paused()
                && !details.paused()
                && requireNonNull(schedule.firstDueOn()).isBefore(today)) {
            // The rounds of its pause were not missed.
            schedule = new Schedule(
                    schedule.every(),
                    schedule.step(),
                    today,
                    schedule.everyHours(),
                    schedule.engine(),
                    schedule.after());
        }
        if (schedule.every() == null
                && schedule.everyHours() == null
                && schedule.hazards().isEmpty()) {
            throw Refusal.invalid("plans.never").at("schedule.every");
        }
        if (Math.abs(ChronoUnit.YEARS.between(today, requireNonNull(schedule.firstDueOn()))) >= MOST_YEARS) {
            throw Refusal.invalid("plans.farDate", MOST_YEARS).at("schedule.firstDueOn");
        }
        List<PlanItem> given =
                requireNonNullElse(details.items(), before == null ? List.<PlanItem>of() : before.items());
        return new PlanDetails(
                null,
                details.name().strip(),
                details.instructions(),
                schedule,
                numbered(given, before),
                details.paused());
    }

    /** A key is never used again, or a new item would show an old one's last value. */
    private List<PlanItem> numbered(List<PlanItem> given, @Nullable Plan before) {
        int last = before == null ? 0 : sql.one("""
                select coalesce(max((item ->> 'item')::int), 0) as last
                from plan_version, json_array_elements(content -> 'items') item where plan = ?""", row -> row.integer("last"), before.number());
        UnaryOperator<String> names = equipment.names(
                given.stream().map(PlanItem::equipment).filter(Objects::nonNull).toList());
        Set<Integer> kept = new HashSet<>();
        List<PlanItem> items = new ArrayList<>();
        for (PlanItem item : given) {
            PlanItem old = before == null || item.item() == null || !kept.add(item.key())
                    ? null
                    : before.item(item.key()).orElse(null);
            check(item, "items[" + items.size() + "].", old);
            String tag = item.equipment();
            items.add(item.saved(
                    old == null ? ++last : old.key(),
                    item.place() == null && tag != null ? names.apply(tag) : item.place()));
        }
        return items;
    }

    private void check(PlanItem item, String prefix, @Nullable PlanItem old) {
        BigDecimal min = item.min();
        BigDecimal max = item.max();
        if (!item.measured() && (min != null || max != null || item.counter())) {
            throw Refusal.invalid("plans.noUnit").at(prefix + "unit");
        }
        if (min != null && max != null && min.compareTo(max) > 0) {
            throw Refusal.invalid("plans.rangeBackwards", min, max).at(prefix + "max");
        }
        equipment.require(prefix + "equipment", item.equipment(), old == null ? null : old.equipment());
    }

    private Plan plan(Row row) {
        PlanDetails content = json.read(row.text("content"), PlanDetails.class);
        return new Plan(
                row.number("number"),
                row.integer("version"),
                content.name(),
                content.instructions(),
                content.schedule(),
                requireNonNull(content.items()),
                content.paused(),
                row.date("created_on"));
    }

    private static String subject(long number) {
        return "maintenance-plan:" + number;
    }
}
