package org.tailrace.maintenance.work;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.MANAGER;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrace.accounting.staff.StaffList;
import org.tailrace.accounting.staff.StaffMember;
import org.tailrace.calc.calendar.Period;
import org.tailrace.maintenance.stores.NewStockMovement;
import org.tailrace.maintenance.stores.Quantities;
import org.tailrace.maintenance.stores.StockMovement;
import org.tailrace.maintenance.stores.Stores;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Refusal;
import org.tailrace.users.Users;

/** The labour and parts that go into a work order, in hours and quantities. */
@ApplicationScoped
public class WorkDone {
    private final WorkOrders orders;
    private final WorkCosts costs;
    private final Stores stores;
    private final Users users;
    private final StaffList staff;
    private final Requests requests;
    private final AuditTrail audit;
    private final Sql sql;
    private final Caller caller;

    WorkDone(
            WorkOrders orders,
            WorkCosts costs,
            Stores stores,
            Users users,
            StaffList staff,
            Requests requests,
            AuditTrail audit,
            Sql sql,
            Caller caller) {
        this.orders = orders;
        this.costs = costs;
        this.stores = stores;
        this.users = users;
        this.staff = staff;
        this.requests = requests;
        this.audit = audit;
        this.sql = sql;
        this.caller = caller;
    }

    @Writes(TECHNICIAN)
    public Recorded<Labour> addLabour(long order, @Valid NewLabour labour) {
        return requests.once(labour.id(), List.of(order, labour), Labour.class, () -> {
            WorkOrder job = orders.unended(order);
            Labour added = new Labour(
                    sql.next("work_labour", "number"),
                    requireNonNullElse(labour.person(), caller.name()),
                    day(job, labour.date()),
                    Quantities.plain(labour.worked()));
            sql.execute(
                    "insert into work_labour (number, work_order, person, worked_on, hours, hourly_rate) values (?, ?, ?, ?, ?, ?)",
                    added.number(),
                    order,
                    added.person(),
                    added.date(),
                    added.hours(),
                    requireNonNullElse(costs.rules().hourlyRate(), BigDecimal.ZERO));
            audit.record(WorkOrders.subject(order), "work.audit.labour", job.label(), added.hours(), added.person());
            return added;
        });
    }

    @Writes(TECHNICIAN)
    public void strikeLabour(long order, long labour) {
        WorkOrder job = orders.unended(order);
        if (sql.execute(
                        "update work_labour set struck_by = ? where work_order = ? and number = ? and struck_by is null",
                        caller.name(),
                        order,
                        labour)
                > 0) {
            audit.record(WorkOrders.subject(order), "work.audit.struck", job.label());
        }
    }

    /** An urgent repair does not wait for the committee; its sign-off does. */
    @Writes({TECHNICIAN, ACCOUNTANT})
    public Recorded<StockMovement> issuePart(long order, @Valid NewStockMovement issue) {
        return requests.once(issue.id(), List.of(order, issue), StockMovement.class, () -> {
            WorkOrder job = orders.unended(order);
            if (job.priority() != Priority.URGENT
                    && (job.status() == WorkStatus.WAITING || costs.hasUnagreedEstimate(order))) {
                throw Refusal.conflict("work.notAgreed");
            }
            day(job, issue.date());
            return stores.issueTo(order, issue);
        });
    }

    /** Oldest first. */
    @Reads({TECHNICIAN, ACCOUNTANT})
    public List<Labour> labour(long order) {
        return sql.list(
                "select * from work_labour where work_order = ? and struck_by is null order by worked_on, number",
                row -> new Labour(
                        row.number("number"), row.text("person"), row.date("worked_on"), row.decimal("hours")),
                order);
    }

    @Reads({TECHNICIAN, ACCOUNTANT})
    public BigDecimal hoursDuring(Period period) {
        return sql.one(
                "select coalesce(sum(hours), 0) as hours from work_labour where struck_by is null and worked_on between ? and ?",
                row -> Quantities.plain(row.decimal("hours")),
                period.first(),
                period.last());
    }

    /** Who can be given work: technicians and managers by username, then the paid staff by name. */
    @Reads({TECHNICIAN, ACCOUNTANT})
    public List<String> people() {
        return Stream.of(
                        users.withRole(TECHNICIAN).stream(),
                        users.withRole(MANAGER).stream(),
                        staff.all().stream()
                                .filter(member -> member.worksIn(caller.thisPeriod()))
                                .map(StaffMember::name))
                .flatMap(names -> names)
                .distinct()
                .toList();
    }

    LocalDate day(WorkOrder order, @Nullable LocalDate given) {
        LocalDate day = requireNonNullElse(given, caller.today());
        caller.requirePast("date", day);
        WorkOrders.requireNotBefore("date", day, order.openedOn());
        return day;
    }
}
