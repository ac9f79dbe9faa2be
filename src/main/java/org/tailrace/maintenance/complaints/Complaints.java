package org.tailrace.maintenance.complaints;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tailrace.approvals.ApprovalStatus;
import org.tailrace.approvals.Approvals;
import org.tailrace.calc.metering.Fitting;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Customers;
import org.tailrace.maintenance.work.NewWorkOrder;
import org.tailrace.maintenance.work.Origin;
import org.tailrace.maintenance.work.Priority;
import org.tailrace.maintenance.work.WorkOrder;
import org.tailrace.maintenance.work.WorkOrderSignedOff;
import org.tailrace.maintenance.work.WorkOrders;
import org.tailrace.metering.Meters;
import org.tailrace.metering.fitting.AccuracyCheck;
import org.tailrace.metering.fitting.AccuracyChecks;
import org.tailrace.metering.fitting.NewAccuracyCheck;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Row;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;

/** Takes complaints, and follows each to a work order or a meter test. */
@ApplicationScoped
public class Complaints {
    private static final String ORIGIN = "complaint";
    /** For more complaints than this, reading every customer is quicker than looking each one up. */
    private static final int FEW = 30;

    /** What was found and done. */
    public record ComplaintOutcome(
            @Nullable UUID id, @NotBlank @Size(max = 1000) String outcome) {}

    private final Customers customers;
    private final Meters meters;
    private final AccuracyChecks tests;
    private final WorkOrders orders;
    private final Approvals approvals;
    private final Requests requests;
    private final AuditTrail audit;
    private final Messages messages;
    private final Sql sql;
    private final Caller caller;

    Complaints(
            Customers customers,
            Meters meters,
            AccuracyChecks tests,
            WorkOrders orders,
            Approvals approvals,
            Requests requests,
            AuditTrail audit,
            Messages messages,
            Sql sql,
            Caller caller) {
        this.customers = customers;
        this.meters = meters;
        this.tests = tests;
        this.orders = orders;
        this.approvals = approvals;
        this.requests = requests;
        this.audit = audit;
        this.messages = messages;
        this.sql = sql;
        this.caller = caller;
    }

    @Writes({CLERK, COLLECTOR, TECHNICIAN})
    public Recorded<Complaint> record(@Valid NewComplaint complaint) {
        return requests.once(complaint.id(), complaint, Complaint.class, () -> {
            Customer customer = customers
                    .find(complaint.account())
                    .orElseThrow(() -> Refusal.invalid("customers.unknown", complaint.account())
                            .at("account"));
            LocalDate date = requireNonNullElse(complaint.date(), caller.today());
            caller.requirePast("date", date);
            long number = sql.next("complaint", "number");
            sql.execute(
                    "insert into complaint (number, customer_id, kind, received_on, description, recorded_by) values (?, ?, ?, ?, ?, ?)",
                    number,
                    customer.id(),
                    complaint.kind(),
                    date,
                    complaint.description(),
                    caller.name());
            Complaint recorded = get(number);
            audit.record(customer.subject(), "complaints.audit.recorded", recorded.title());
            return recorded;
        });
    }

    /** If one is open already, that is the result. */
    @Writes({CLERK, TECHNICIAN})
    public Recorded<WorkOrder> openWorkOrder(long number) {
        Complaint complaint = stillOpen(number);
        return workOrders(number).stream()
                .filter(order -> !order.ended())
                .findFirst()
                .map(order -> new Recorded<>(order, true))
                .orElseGet(() -> orders.open(
                        new NewWorkOrder(
                                null,
                                messages.get(
                                        "complaints.order.title",
                                        complaint.kind(),
                                        complaint.name(),
                                        complaint.account()),
                                complaint.description(),
                                null,
                                complaint.kind() == ComplaintKind.NO_SUPPLY ? Priority.URGENT : Priority.NORMAL,
                                null,
                                null),
                        new Origin(ORIGIN, String.valueOf(number), complaint.title(), "complaints/" + number)));
    }

    /** Of the meter that the customer had when they complained, which may be on the bench by now. */
    @Writes({CLERK, TECHNICIAN})
    public Recorded<Complaint> test(long number, @Valid NewAccuracyCheck test) {
        return requests.once(test.id(), List.of("complaint", number, test), Complaint.class, () -> {
            Complaint complaint = stillOpen(number);
            if (complaint.corrected()) {
                throw Refusal.conflict("complaints.correction.already");
            }
            if (test.date().isBefore(complaint.date())) {
                throw Refusal.invalid("complaints.beforeComplaint", complaint.date())
                        .at("date");
            }
            Fitting meter = meterOf(complaint).orElseThrow(() -> Refusal.conflict("complaints.noMeter"));
            AccuracyCheck check = tests.record(
                            meter.serial(),
                            new NewAccuracyCheck(
                                    null,
                                    test.date(),
                                    test.errorPercent(),
                                    test.referenceKwh(),
                                    test.shownKwh(),
                                    test.remark()))
                    .result();
            sql.execute(
                    "update complaint set fitting_id = ?, tested_on = ?, error_percent = ?, verdict = ? where number = ?",
                    meter.id(),
                    check.date(),
                    check.errorPercent(),
                    check.verdict(),
                    number);
            return get(number);
        });
    }

    /** Passing over a correction is a matter of money, so it is not a technician's to do. */
    @Writes({CLERK, TECHNICIAN})
    public Recorded<Complaint> close(long number, @Valid ComplaintOutcome outcome) {
        return requests.once(outcome.id(), List.of(number, outcome), Complaint.class, () -> {
            Complaint complaint = stillOpen(number);
            if (complaint.awaitsCorrection() && !caller.mayWrite(CLERK)) {
                throw Refusal.conflict("complaints.correction.first");
            }
            end(complaint, outcome.outcome());
            return get(number);
        });
    }

    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public Complaint get(long number) {
        return where("number = ?", number).stream()
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("complaints.unknown", String.valueOf(number)));
    }

    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public List<WorkOrder> workOrders(long number) {
        return orders.from(ORIGIN, String.valueOf(number));
    }

    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public Optional<Fitting> meterOf(Complaint complaint) {
        return meters.fittingsAt(List.of(customers.get(complaint.account()).id())).stream()
                .filter(stay -> !stay.wasRemovedBy(complaint.date().minusDays(1)))
                .findFirst();
    }

    /** Newest first, as are the lists below. */
    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public List<Complaint> all() {
        return where("true");
    }

    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public List<Complaint> open() {
        return where("closed_on is null");
    }

    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public List<Complaint> of(Customer customer) {
        return where("customer_id = ?", customer.id());
    }

    /** Those that were open at any time in these days. */
    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public List<Complaint> during(LocalDate first, LocalDate last) {
        return where("received_on <= ? and (closed_on is null or closed_on >= ?)", last, first);
    }

    /** A complaint about the meter stays open: changing the meter does not settle the bills. */
    void closeWithItsWorkOrder(@Observes WorkOrderSignedOff signed) {
        Origin origin = signed.order().origin();
        if (origin != null && origin.kind().equals(ORIGIN)) {
            Complaint complaint = get(Long.parseLong(origin.reference()));
            if (complaint.closedOn() == null
                    && complaint.kind() != ComplaintKind.METER
                    && !complaint.awaitsCorrection()) {
                end(
                        complaint,
                        requireNonNullElse(
                                signed.order().outcome(), signed.order().title()));
            }
        }
    }

    Complaint stillOpen(long number) {
        Complaint complaint = get(number);
        if (complaint.closedOn() != null) {
            throw Refusal.conflict("complaints.isClosed", complaint.closedOn());
        }
        return complaint;
    }

    /** A credit that was turned down or taken back corrects nothing. */
    boolean isCorrected(Row row) {
        Long approval = row.numberOrNull("approval_number");
        return row.decimalOrNull("correction") != null
                && (approval == null
                        || EnumSet.of(ApprovalStatus.WAITING, ApprovalStatus.APPROVED)
                                .contains(approvals.get(approval).status()));
    }

    private void end(Complaint complaint, String outcome) {
        sql.execute(
                "update complaint set closed_on = ?, outcome = ? where number = ?",
                caller.today(),
                outcome,
                complaint.number());
        audit.record(
                customers.get(complaint.account()).subject(), "complaints.audit.closed", complaint.title(), outcome);
    }

    private List<Complaint> where(String condition, Object... values) {
        String query = "select * from complaint where " + condition + " order by number desc";
        Map<Long, Customer> whose = new HashMap<>();
        if (sql.exists(query + " offset " + FEW, values)) {
            customers.all().forEach(customer -> whose.put(customer.id(), customer));
        }
        return sql.list(
                query,
                row -> complaint(row, whose.computeIfAbsent(row.number("customer_id"), customers::byId)),
                values);
    }

    private Complaint complaint(Row row, Customer customer) {
        Long fitting = row.numberOrNull("fitting_id");
        return new Complaint(
                row.number("number"),
                customer.account(),
                customer.name(),
                row.choice("kind", ComplaintKind.class),
                row.date("received_on"),
                row.textOrNull("description"),
                fitting == null
                        ? null
                        : new Complaint.MeterTest(
                                fitting,
                                meters.byId(fitting).serial(),
                                row.date("tested_on"),
                                row.decimal("error_percent"),
                                row.choice("verdict", AccuracyCheck.Accuracy.class)),
                isCorrected(row),
                row.dateOrNull("closed_on"),
                row.textOrNull("outcome"),
                row.text("recorded_by"));
    }
}
