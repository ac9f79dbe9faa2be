package org.tailrace.metering.fitting;

import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.tailrace.calc.metering.Fitting;
import org.tailrace.calc.metering.Kwh;
import org.tailrace.customers.Customers;
import org.tailrace.metering.Meters;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Row;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.database.SqlArray;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Refusal;

/** Keeps the tests of meters. A test changes no reading and no bill. */
@ApplicationScoped
public class AccuracyChecks {
    private static final int PERCENT_DECIMALS = 2;

    private final Sql sql;
    private final Meters meters;
    private final Customers customers;
    private final Requests requests;
    private final AuditTrail audit;
    private final Caller caller;

    AccuracyChecks(Sql sql, Meters meters, Customers customers, Requests requests, AuditTrail audit, Caller caller) {
        this.sql = sql;
        this.meters = meters;
        this.customers = customers;
        this.requests = requests;
        this.audit = audit;
        this.caller = caller;
    }

    @Writes({CLERK, TECHNICIAN})
    public Recorded<AccuracyCheck> record(String serial, @Valid NewAccuracyCheck test) {
        return requests.once(test.id(), List.of(serial, test), AccuracyCheck.class, () -> {
            List<Fitting> stays = meters.staysOf(serial);
            caller.requirePast("date", test.date());
            Fitting stay = stays.stream()
                    .filter(one -> !one.fittedOn().isAfter(test.date()))
                    .reduce(stays.get(0), (earlier, later) -> later);
            AccuracyCheck check = sql.one(
                    """
                    insert into meter_test (id, fitting_id, tested_on, reference_kwh, shown_kwh, error_percent, remark, recorded_at, recorded_by)
                    values (?, ?, ?, ?, ?, ?, ?, ?, ?) returning *""",
                    AccuracyChecks::check,
                    sql.next("meter_test", "id"),
                    stay.id(),
                    test.date(),
                    test.referenceKwh(),
                    test.shownKwh(),
                    Kwh.tidy(errorPercent(test)),
                    test.remark(),
                    caller.now(),
                    caller.name());
            audit.record(
                    customers.byId(stay.customerId()).subject(),
                    "metering.audit.tested",
                    stay.serial(),
                    check.date(),
                    check.errorPercent(),
                    check.verdict());
            return check;
        });
    }

    /** The latest first. */
    @Reads
    public List<AccuracyCheck> of(List<Fitting> stays) {
        return sql.list(
                "select * from meter_test where fitting_id = any(?) order by tested_on desc, id desc",
                AccuracyChecks::check,
                SqlArray.of("int8", stays, Fitting::id));
    }

    private static BigDecimal errorPercent(NewAccuracyCheck test) {
        BigDecimal reference = test.referenceKwh();
        BigDecimal shown = test.shownKwh();
        if ((test.errorPercent() == null) == (reference == null && shown == null)) {
            throw Refusal.invalid("metering.test.oneWay").at("errorPercent");
        }
        if (test.errorPercent() != null) {
            return test.errorPercent().setScale(PERCENT_DECIMALS, RoundingMode.HALF_UP);
        }
        if (reference == null || shown == null) {
            throw Refusal.invalid("platform.input.required").at(reference == null ? "referenceKwh" : "shownKwh");
        }
        return shown.subtract(reference).movePointRight(2).divide(reference, PERCENT_DECIMALS, RoundingMode.HALF_UP);
    }

    private static AccuracyCheck check(Row row) {
        return new AccuracyCheck(
                row.date("tested_on"),
                row.decimal("error_percent"),
                AccuracyCheck.Accuracy.of(row.decimal("error_percent")),
                row.decimalOrNull("reference_kwh"),
                row.decimalOrNull("shown_kwh"),
                row.textOrNull("remark"),
                row.text("recorded_by"));
    }
}
