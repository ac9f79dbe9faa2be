package org.tailrace.maintenance.outages;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.platform.access.Role.COMMITTEE;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.reliability.Cause;
import org.tailrace.customers.Customer;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.database.SqlArray;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.text.Refusal;

/** Records faults and scheduled outages. {@link Switching} takes them off and puts them back on. */
@ApplicationScoped
public class Outages {
    private static final String OPEN = "on_at is null and withdrawn_for is null";

    /** Where and when supply was really off: to confirm a reported fault, or to correct a record. */
    public record Extent(
            @NotNull OffsetDateTime start,
            @Nullable OffsetDateTime end,
            @Nullable @Size(max = 100) String node) {}

    private final OutageStore store;
    private final Switching switching;
    private final Affected affected;
    private final Event<OutageNotice> notices;
    private final Requests requests;
    private final AuditTrail audit;
    private final Sql sql;
    private final Caller caller;

    Outages(
            OutageStore store,
            Switching switching,
            Affected affected,
            Event<OutageNotice> notices,
            Requests requests,
            AuditTrail audit,
            Sql sql,
            Caller caller) {
        this.store = store;
        this.switching = switching;
        this.affected = affected;
        this.notices = notices;
        this.requests = requests;
        this.audit = audit;
        this.sql = sql;
        this.caller = caller;
    }

    @Writes(TECHNICIAN)
    public Recorded<Outage> record(@Valid NewOutage wanted) {
        return requests.once(wanted.id(), wanted, Outage.class, () -> {
            Instant start = wanted.start().toInstant();
            Instant end = wanted.end() == null ? null : wanted.end().toInstant();
            requireOrder(start, end);
            if (wanted.planned() && end == null) {
                throw Refusal.invalid("platform.input.required").at("end");
            }
            Cause cause = requireNonNullElse(wanted.cause(), wanted.planned() ? Cause.MAINTENANCE : Cause.UNKNOWN);
            long number = add(wanted.planned(), start, wanted.node(), cause, wanted.description());
            if (wanted.planned() && end != null && end.isAfter(caller.now())) {
                sql.execute("update outage set planned_end = ? where number = ?", end, number);
                switching.planAsUsual(number, wanted.node(), start, end);
            } else {
                setTimes(number, start, end);
            }
            return noted(number, "outages.audit.recorded");
        });
    }

    /** A report may come days late from a phone, so a node that has gone since is kept as words, not refused. */
    @Writes({CLERK, COLLECTOR, TECHNICIAN})
    public Recorded<Outage> reportFault(@Valid NewFault fault) {
        return requests.once(fault.id(), fault, Outage.class, () -> {
            String node = blankless(fault.node());
            boolean known = node == null || affected.knows(node);
            // A phone's clock may be ahead.
            Instant seen = Collections.min(List.of(fault.start().toInstant(), caller.now()));
            return noted(
                    add(
                            false,
                            seen,
                            known ? node : null,
                            Cause.UNKNOWN,
                            known ? fault.description() : node + ": " + fault.description()),
                    "outages.audit.reported");
        });
    }

    @Writes(TECHNICIAN)
    public Outage setExtent(long number, @NotNull @Valid Extent extent) {
        Outage outage = standing(number);
        Instant start = extent.start().toInstant();
        Instant end = extent.end() == null ? null : extent.end().toInstant();
        requireOrder(start, end);
        if (end != null) {
            switching.requireNoEarth(outage);
        }
        for (Outage.Stage stage : outage.stages()) {
            if (stage.at().isBefore(start) || (end != null && stage.at().isAfter(end))) {
                throw Refusal.invalid("outages.stage.outside", stage.at())
                        .at(stage.at().isBefore(start) ? "start" : "end");
            }
        }
        String node = blankless(extent.node());
        if (!Objects.equals(node, outage.node())) {
            sql.execute(
                    "update outage set node = ?, customer_ids = ? where number = ?", node, customerIds(node), number);
        }
        setTimes(number, start, end);
        audit.record(
                outage.subject(), "outages.audit.before", outage.title(), outage.where(), outage.start(), outage.end());
        return noted(number, "outages.audit.recorded");
    }

    /** An approval stands only for the words that were approved. */
    @Writes(TECHNICIAN)
    public Outage describe(long number, @NotNull @Valid FaultRecord details) {
        Outage outage = standing(number);
        if (!details.equals(outage.details())) {
            sql.execute(
                    """
                    update outage set cause = ?, description = ?, weather = ?, relays = ?, load_kw = ?, steps_taken = ?,
                        temporary_repair = ?, final_repair = ?, approved_by = null where number = ?""",
                    details.cause(),
                    details.description(),
                    details.weather(),
                    details.relays(),
                    details.loadKw(),
                    details.stepsTaken(),
                    details.temporaryRepair(),
                    details.finalRepair(),
                    number);
            audit.record(
                    outage.subject(),
                    "outages.audit.described",
                    outage.title(),
                    details.cause(),
                    outage.details().cause());
        }
        return store.outage(number);
    }

    @Writes(COMMITTEE)
    public Outage approve(long number) {
        Outage outage = standing(number);
        if (outage.status() != OutageStatus.OVER) {
            throw Refusal.conflict("outages.notOver");
        }
        if (outage.approvedBy() == null) {
            sql.execute("update outage set approved_by = ? where number = ?", caller.name(), number);
            audit.record(outage.subject(), "outages.audit.approved", outage.title());
        }
        return store.outage(number);
    }

    /** Notice goes out once, however often this is asked for. */
    @Writes({CLERK, TECHNICIAN})
    public Outage giveNotice(long number) {
        OutageStore.Stored stored = store.get(number);
        Outage outage = stored.outage();
        if (outage.noticeAt() == null) {
            if (outage.status() != OutageStatus.SCHEDULED) {
                throw Refusal.conflict("outages.notScheduled");
            }
            sql.execute("update outage set notice_at = ? where number = ?", caller.now(), number);
            audit.record(outage.subject(), "outages.audit.notice", outage.title(), outage.customers());
            announce(stored, false);
        }
        return store.outage(number);
    }

    /** For an outage that is called off, a report that cut nobody off, or a record made by mistake. */
    @Writes(TECHNICIAN)
    public Recorded<Outage> withdraw(long number, @Valid Reason reason) {
        return requests.once(reason.id(), List.of("outage", number, reason), Outage.class, () -> {
            Outage outage = standing(number);
            switching.requireNoEarth(outage);
            if (outage.status() == OutageStatus.SCHEDULED
                    && outage.noticeAt() != null
                    && requireNonNull(outage.plannedEnd()).isAfter(caller.now())) {
                announce(store.get(number), true);
            }
            sql.execute("update outage set withdrawn_for = ? where number = ?", reason.reason(), number);
            audit.record(outage.subject(), "outages.audit.withdrawn", outage.title(), reason.reason());
            return store.outage(number);
        });
    }

    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public Outage get(long number) {
        return store.outage(number);
    }

    /** By account. */
    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public List<CutOff> customersOf(long number) {
        OutageStore.Stored stored = store.get(number);
        return stored.customers().stream()
                .sorted(Comparator.comparing(Customer::account))
                .map(customer -> new CutOff(
                        customer.account(),
                        customer.name(),
                        customer.node(),
                        customer.isProtected(),
                        stored.backOn()
                                .getOrDefault(customer.id(), stored.outage().end())))
                .toList();
    }

    /** A customer in an outage. */
    public record CutOff(
            String account,
            String name,
            @Nullable String node,
            boolean isProtected,
            @Nullable Instant backOn) {}

    /** Those that are reported, scheduled or off; oldest first. */
    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public List<Outage> open() {
        return outages(store.where(OPEN));
    }

    /** Those that have a customer off now. */
    @Reads({CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT})
    public List<Outage> offAt(Customer customer) {
        return outages(
                store
                        .where(
                                OPEN + " and off_at is not null and (node is null or ? = any(customer_ids))",
                                customer.id())
                        .stream()
                        .filter(stored -> !stored.backOn().containsKey(customer.id()))
                        .toList());
    }

    /** Those that started in these months, oldest first. */
    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public List<Outage> between(Period from, Period to) {
        return outages(store.where(
                "coalesce(off_at, starts_at) >= ? and coalesce(off_at, starts_at) < ?",
                from.first().atStartOfDay(caller.timeZone()).toInstant(),
                to.last().plusDays(1).atStartOfDay(caller.timeZone()).toInstant()));
    }

    /** By number. */
    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public Slice<Outage> list(Cursor cursor) {
        long after = cursor.afterNumber(0);
        return cursor.slice(
                outages(store.where("number > ? order by number limit ?", after, cursor.fetch())).stream()
                        .sorted(Comparator.comparingLong(Outage::number))
                        .toList(),
                Outage::number);
    }

    private long add(
            boolean planned, Instant start, @Nullable String given, Cause cause, @Nullable String description) {
        String node = blankless(given);
        long number = sql.next("outage", "number");
        sql.execute(
                """
                insert into outage (number, planned, node, customer_ids, starts_at, cause, description, recorded_at, recorded_by)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?)""", number, planned, node, customerIds(node), start, cause, description, caller.now(), caller.name());
        return number;
    }

    private void setTimes(long number, Instant start, @Nullable Instant end) {
        switching.requirePast("start", start);
        if (end != null) {
            switching.requirePast("end", end);
        }
        sql.execute("update outage set off_at = ?, on_at = ?, approved_by = null where number = ?", start, end, number);
    }

    private @Nullable SqlArray customerIds(@Nullable String node) {
        return node == null ? null : SqlArray.ofIds(affected.atOrBelow("node", node));
    }

    private Outage standing(long number) {
        Outage outage = store.outage(number);
        if (outage.status() == OutageStatus.WITHDRAWN) {
            throw Refusal.conflict("outages.isWithdrawn");
        }
        return outage;
    }

    private Outage noted(long number, String key) {
        Outage outage = store.outage(number);
        audit.record(
                outage.subject(),
                key,
                outage.title(),
                outage.where(),
                outage.start(),
                outage.end() == null ? "–" : outage.end());
        return outage;
    }

    private void announce(OutageStore.Stored stored, boolean calledOff) {
        Outage outage = stored.outage();
        notices.fire(new OutageNotice(
                outage.number(),
                outage.start(),
                requireNonNull(outage.plannedEnd()),
                requireNonNullElse(outage.details().description(), ""),
                stored.customers(),
                calledOff));
    }

    private static void requireOrder(Instant start, @Nullable Instant end) {
        if (end != null && !end.isAfter(start)) {
            throw Refusal.invalid("outages.endBeforeStart", end, start).at("end");
        }
    }

    private static @Nullable String blankless(@Nullable String node) {
        return node == null || node.isBlank() ? null : node;
    }

    private static List<Outage> outages(List<OutageStore.Stored> stored) {
        return stored.stream().map(OutageStore.Stored::outage).toList();
    }
}
