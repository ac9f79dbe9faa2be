package org.tailrace.maintenance.work;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tailrace.approvals.ApprovalStatus;
import org.tailrace.approvals.Approvals;
import org.tailrace.calc.calendar.Period;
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
import org.tailrace.platform.text.Text;

/** Opens, changes and finds work orders. */
@ApplicationScoped
public class WorkOrders {
    static final String REQUEST = "work-order";

    private final Equipment equipment;
    private final Approvals approvals;
    private final Requests requests;
    private final AuditTrail audit;
    private final Json json;
    private final Sql sql;
    private final Caller caller;

    WorkOrders(
            Equipment equipment,
            Approvals approvals,
            Requests requests,
            AuditTrail audit,
            Json json,
            Sql sql,
            Caller caller) {
        this.equipment = equipment;
        this.approvals = approvals;
        this.requests = requests;
        this.audit = audit;
        this.json = json;
        this.sql = sql;
        this.caller = caller;
    }

    @Writes(TECHNICIAN)
    public Recorded<WorkOrder> open(@Valid NewWorkOrder order, @Nullable Origin origin) {
        return requests.once(order.id(), order, WorkOrder.class, () -> {
            equipment.require("equipment", order.equipment(), null);
            return open(order, origin, order.equipment(), caller.today());
        });
    }

    /** For something found on an earlier day, on an item that may have left the register since. */
    @Writes
    public WorkOrder open(NewWorkOrder order, @Nullable Origin origin, @Nullable String item, LocalDate foundOn) {
        requireNotBefore("dueOn", order.dueOn(), foundOn);
        long number = sql.next("work_order", "number");
        sql.execute(
                """
                insert into work_order (number, title, details, equipment, priority, assignee, due_on, origin_kind, origin_reference, origin,
                                        opened_on, opened_by, state)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?::json, ?, ?, 'OPEN')""",
                number,
                order.title().strip(),
                order.details(),
                item,
                requireNonNullElse(order.priority(), Priority.NORMAL),
                order.assignee(),
                order.dueOn(),
                origin == null ? null : origin.kind(),
                origin == null ? null : origin.reference(),
                origin == null ? null : json.write(origin),
                foundOn,
                caller.name());
        audit.record(subject(number), "work.audit.opened", String.valueOf(number), order.title());
        return get(number);
    }

    @Writes(TECHNICIAN)
    public WorkOrder change(long number, @Valid NewWorkOrder change) {
        WorkOrder order = unended(number);
        equipment.require("equipment", change.equipment(), order.equipment());
        requireNotBefore("dueOn", change.dueOn(), order.openedOn());
        Priority priority = requireNonNullElse(change.priority(), Priority.NORMAL);
        sql.execute(
                "update work_order set title = ?, details = ?, equipment = ?, priority = ?, assignee = ?, due_on = ? where number = ?",
                change.title().strip(),
                change.details(),
                change.equipment(),
                priority,
                change.assignee(),
                change.dueOn(),
                number);
        audit.record(subject(number), "work.audit.changed", order.label(), change.title(), priority);
        return get(number);
    }

    @Reads({TECHNICIAN, ACCOUNTANT})
    public WorkOrder get(long number) {
        return where("number = ?", number).stream()
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("work.unknown", String.valueOf(number)));
    }

    /** Those still to do, the most pressing first. */
    @Reads({TECHNICIAN, ACCOUNTANT})
    public List<WorkOrder> unfinished() {
        return where("state = 'OPEN'").stream()
                .sorted(Comparator.comparing(WorkOrder::priority)
                        .thenComparing(order -> requireNonNullElse(order.dueOn(), LocalDate.MAX))
                        .thenComparing(WorkOrder::number))
                .toList();
    }

    /** Newest first, as are the lists below. */
    @Reads({TECHNICIAN, ACCOUNTANT})
    public List<WorkOrder> all() {
        return where("true");
    }

    @Reads({TECHNICIAN, ACCOUNTANT})
    public List<WorkOrder> from(String originKind, String reference) {
        return where("origin_kind = ? and origin_reference = ?", originKind, reference);
    }

    @Reads({TECHNICIAN, ACCOUNTANT})
    public List<WorkOrder> on(String item) {
        return where("equipment = ?", item);
    }

    /** Those that were open at any time in a month. */
    @Reads({TECHNICIAN, ACCOUNTANT})
    public List<WorkOrder> during(Period period) {
        return where("opened_on <= ? and (state = 'OPEN' or ended_on >= ?)", period.last(), period.first());
    }

    /** Why an order is open again, if the committee turned its cost down. */
    @Reads({TECHNICIAN, ACCOUNTANT})
    public Optional<Text> turnedDown(long number) {
        return sql.first(
                        "select approval from work_order where number = ? and state = 'OPEN' and approval is not null",
                        row -> approvals.get(row.number("approval")),
                        number)
                .filter(request -> request.status() == ApprovalStatus.REJECTED)
                .map(request -> Text.of("work.turnedDown", request.decidedBy(), request.remark()));
    }

    WorkOrder unended(long number) {
        WorkOrder order = get(number);
        if (order.ended()) {
            throw Refusal.conflict("work.ended", order.label());
        }
        return order;
    }

    static void requireNotBefore(String field, @Nullable LocalDate day, LocalDate openedOn) {
        if (day != null && day.isBefore(openedOn)) {
            throw Refusal.invalid("work.beforeStart", openedOn).at(field);
        }
    }

    static String subject(long number) {
        return "work-order:" + number;
    }

    private List<WorkOrder> where(String condition, Object... values) {
        return sql.list("select * from work_order where " + condition + " order by number desc", this::order, values);
    }

    /** A request that was turned down or withdrawn leaves the order open again. */
    private WorkOrder order(Row row) {
        WorkStatus status = row.choice("state", WorkStatus.class);
        Long approval = row.numberOrNull("approval");
        if (status == WorkStatus.OPEN
                && approval != null
                && approvals.get(approval).status() == ApprovalStatus.WAITING) {
            status = WorkStatus.WAITING;
        }
        boolean open = status == WorkStatus.OPEN;
        String origin = row.textOrNull("origin");
        return new WorkOrder(
                row.number("number"),
                row.text("title"),
                row.textOrNull("details"),
                row.textOrNull("equipment"),
                row.choice("priority", Priority.class),
                row.textOrNull("assignee"),
                row.dateOrNull("due_on"),
                origin == null ? null : json.read(origin, Origin.class),
                row.date("opened_on"),
                row.text("opened_by"),
                status,
                open ? null : row.dateOrNull("ended_on"),
                open ? null : row.textOrNull("ended_by"),
                row.textOrNull("outcome"));
    }
}
