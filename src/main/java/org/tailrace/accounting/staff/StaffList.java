package org.tailrace.accounting.staff;

import static org.tailrace.platform.access.Role.ACCOUNTANT;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import java.util.List;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Row;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Refusal;

/** The people whom the scheme pays each month. */
@ApplicationScoped
public class StaffList {
    private final Requests requests;
    private final AuditTrail audit;
    private final Sql sql;
    private final Caller caller;

    StaffList(Requests requests, AuditTrail audit, Sql sql, Caller caller) {
        this.requests = requests;
        this.audit = audit;
        this.sql = sql;
        this.caller = caller;
    }

    @Writes(ACCOUNTANT)
    public Recorded<StaffMember> add(@Valid StaffDetails details) {
        return requests.once(details.id(), details, StaffMember.class, () -> {
            StaffMember added = store(sql.next("staff_member", "number"), details);
            audit.record("staff:" + added.number(), "accounting.audit.staffAdded", added.name(), added.monthlyPay());
            return added;
        });
    }

    @Writes(ACCOUNTANT)
    public StaffMember change(long number, @Valid StaffDetails details) {
        StaffMember before = get(number);
        StaffMember after = store(number, details);
        if (!after.equals(before)) {
            audit.record(
                    "staff:" + number,
                    "accounting.audit.staffChanged",
                    before.name(),
                    before.monthlyPay(),
                    after.name(),
                    after.monthlyPay());
        }
        return after;
    }

    @Reads(ACCOUNTANT)
    public StaffMember get(long number) {
        return sql.first("select * from staff_member where number = ?", StaffList::member, number)
                .orElseThrow(() -> Refusal.notFound("accounting.staff.unknown", String.valueOf(number)));
    }

    /** By name, with those who have left last. */
    @Reads(ACCOUNTANT)
    public List<StaffMember> all() {
        return sql.list(
                "select * from staff_member order by left_on is not null, lower(name), number", StaffList::member);
    }

    private StaffMember store(long number, StaffDetails details) {
        if (details.startedOn() != null
                && details.leftOn() != null
                && details.leftOn().isBefore(details.startedOn())) {
            throw Refusal.invalid("accounting.staff.leftFirst").at("leftOn");
        }
        return sql.one(
                """
                insert into staff_member (number, name, job, monthly_pay, started_on, left_on) values (?, ?, ?, ?, ?, ?)
                on conflict (scheme_id, number) do update set name = excluded.name, job = excluded.job,
                    monthly_pay = excluded.monthly_pay, started_on = excluded.started_on, left_on = excluded.left_on
                returning *""",
                StaffList::member,
                number,
                details.name().strip(),
                details.job(),
                caller.scheme().money("monthlyPay", details.monthlyPay()),
                details.startedOn(),
                details.leftOn());
    }

    private static StaffMember member(Row row) {
        return new StaffMember(
                row.number("number"),
                row.text("name"),
                row.textOrNull("job"),
                row.decimal("monthly_pay"),
                row.dateOrNull("started_on"),
                row.dateOrNull("left_on"));
    }
}
