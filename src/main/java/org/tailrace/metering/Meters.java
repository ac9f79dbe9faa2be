package org.tailrace.metering;

import static java.util.Objects.requireNonNull;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.billing.MeterRecord;
import org.tailrace.calc.metering.Fitting;
import org.tailrace.calc.metering.Reading;
import org.tailrace.calc.metering.ReadingKind;
import org.tailrace.calc.metering.Register;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.database.Row;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.database.SqlArray;
import org.tailrace.platform.text.Refusal;

/** Which meter is where. */
@ApplicationScoped
public class Meters {
    private final Sql sql;
    private final Readings readings;
    private final Event<MetersFitted> fitted;
    private final Event<MeterTakenOut> takenOut;
    private final Caller caller;

    Meters(Sql sql, Readings readings, Event<MetersFitted> fitted, Event<MeterTakenOut> takenOut, Caller caller) {
        this.fitted = fitted;
        this.takenOut = takenOut;
        this.sql = sql;
        this.readings = readings;
        this.caller = caller;
    }

    /**
     * Fits meters with their initial readings, in two statements. The caller has checked them, and adds to the audit trail.
     *
     * @return the first fitting's id; the others follow it in order
     */
    @Writes
    public long fitAll(List<NewFitting> fittings) {
        long firstId = sql.next("fitting", "id");
        sql.execute(
                """
                insert into fitting (id, customer_id, serial, serial_key, digits, multiplier, registers, measures_demand, fitted_on)
                select * from unnest(?, ?, ?, ?, ?, ?, ?, ?, ?)""",
                SqlArray.ofIds(LongStream.range(firstId, firstId + fittings.size())
                        .boxed()
                        .toList()),
                SqlArray.of("int8", fittings, NewFitting::customerId),
                SqlArray.of("text", fittings, fitting -> fitting.meter().serial()),
                SqlArray.of(
                        "text",
                        fittings,
                        fitting -> MeterSpec.key(fitting.meter().serial())),
                SqlArray.of("int4", fittings, fitting -> fitting.meter().digits()),
                SqlArray.of("numeric", fittings, fitting -> fitting.meter().multiplier()),
                SqlArray.of(
                        "text",
                        fittings,
                        fitting -> fitting.meter().initial().keySet().stream()
                                .sorted()
                                .map(Register::name)
                                .collect(Collectors.joining(","))),
                SqlArray.of("bool", fittings, fitting -> fitting.meter().measuresDemand()),
                SqlArray.of("date", fittings, this::countsFrom));
        sql.grown(firstId, fittings.size(), "fitting");
        List<TakenReading> initial = new ArrayList<>();
        for (int i = 0; i < fittings.size(); i++) {
            long id = firstId + i;
            LocalDate date = countsFrom(fittings.get(i));
            fittings.get(i)
                    .meter()
                    .initial()
                    .forEach((register, value) ->
                            initial.add(new TakenReading(id, register, ReadingKind.INITIAL, date, value, null)));
        }
        readings.recordAll(initial);
        fitted.fire(new MetersFitted(firstId, fittings));
        return firstId;
    }

    /** Takes a meter out with its final readings. The caller adds to the audit trail. */
    @Writes
    public void takeOut(
            Fitting fitting, LocalDate date, Map<Register, BigDecimal> shown, @Nullable BigDecimal demandKw) {
        caller.requirePast("date", date);
        Dials.requireDemand("demandKw", demandKw);
        Dials.requireRegisters("last", shown.keySet(), fitting);
        LocalDate lastRead = sql.one(
                "select max(read_on) as day from reading where fitting_id = ? and withdrawn_at is null",
                row -> row.date("day"),
                fitting.id());
        if (date.isBefore(lastRead)) {
            throw Refusal.invalid("metering.readLater", fitting.serial(), lastRead)
                    .at("date");
        }
        List<TakenReading> last = new ArrayList<>();
        for (Register register : fitting.registers()) {
            BigDecimal value = shown.get(register);
            String field = Dials.field("last", register);
            if (value == null) {
                throw Refusal.invalid("metering.finalMissing", fitting.serial(), register)
                        .at(field);
            }
            Dials.requireFits(field, value, fitting.digits());
            // Demand is the meter's, not a register's, so it is kept once.
            last.add(new TakenReading(
                    fitting.id(), register, ReadingKind.FINAL, date, value, last.isEmpty() ? demandKw : null));
        }
        readings.recordAll(last);
        sql.execute("update fitting set removed_on = ? where id = ?", date, fitting.id());
        takenOut.fire(new MeterTakenOut(fitting.customerId(), fitting.id(), date));
    }

    /** For prepayment: the whole stay is paid for with tokens. */
    @Writes
    public void makePrepaid(Fitting fitting) {
        sql.execute("update fitting set prepaid = true where id = ?", fitting.id());
    }

    /** The prepaid stays of whoever has this meter now, oldest first. */
    @Reads
    public List<Fitting> prepaidStaysWith(String serial) {
        return sql.list("""
                select * from fitting where prepaid
                  and customer_id = (select customer_id from fitting where serial_key = ? and removed_on is null)
                order by id""", Meters::fitting, MeterSpec.key(serial));
    }

    /** The stays that are neither read nor billed, of customers with ids in a range; oldest first. */
    @Reads
    public List<Fitting> prepaidStays(long firstId, long lastId) {
        return sql.list(
                "select * from fitting where customer_id between ? and ? and prepaid order by id",
                Meters::fitting,
                firstId,
                lastId);
    }

    @Reads({CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT})
    public Optional<Fitting> inPlace(long customerId) {
        return sql.first(
                "select * from fitting where customer_id = ? and removed_on is null", Meters::fitting, customerId);
    }

    /** Every meter that is fitted now. */
    @Reads({CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT})
    public List<Fitting> inPlace() {
        return sql.list("select * from fitting where removed_on is null order by id", Meters::fitting);
    }

    /** Every stay of these meters, oldest first. A serial's case does not matter. */
    @Reads({CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT})
    public List<Fitting> fittingsOf(Collection<String> serials) {
        return sql.list(
                "select * from fitting where serial_key = any(?) order by id",
                Meters::fitting,
                SqlArray.of("text", serials, MeterSpec::key));
    }

    /** Every meter that these customers have had, oldest first. */
    @Reads
    public List<Fitting> fittingsAt(Collection<Long> customerIds) {
        return sql.list(
                "select * from fitting where customer_id = any(?) order by id",
                Meters::fitting,
                SqlArray.ofIds(customerIds));
    }

    /** Every stay of one meter, oldest first. It is refused if there is no such meter. */
    @Reads({CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT})
    public List<Fitting> staysOf(String serial) {
        List<Fitting> stays = fittingsOf(List.of(serial));
        if (stays.isEmpty()) {
            throw Refusal.notFound("metering.unknown", serial);
        }
        return stays;
    }

    /** Every meter that customers with ids in a range have had, oldest first. */
    @Reads
    public List<Fitting> ofCustomers(long firstId, long lastId) {
        return sql.list(
                "select * from fitting where customer_id between ? and ? order by id",
                Meters::fitting,
                firstId,
                lastId);
    }

    @Reads
    public Fitting byId(long id) {
        return sql.one("select * from fitting where id = ?", Meters::fitting, id);
    }

    /** For billing customers with ids in a range: their fittings, with the initial and final readings and those between two days. */
    @Reads
    public Map<Long, List<MeterRecord>> records(long firstId, long lastId, LocalDate after, LocalDate until) {
        Map<Long, List<MeterRecord>> byCustomer = new HashMap<>();
        Map<Long, List<Reading>> byFitting = new HashMap<>();
        sql.each(
                "select * from fitting where customer_id between ? and ? order by id",
                row -> {
                    MeterRecord meter = new MeterRecord(fitting(row), new ArrayList<>());
                    byCustomer
                            .computeIfAbsent(meter.fitting().customerId(), id -> new ArrayList<>())
                            .add(meter);
                    byFitting.put(meter.fitting().id(), meter.readings());
                },
                firstId,
                lastId);
        // "offset 0" keeps this a few index probes for each fitting, however long the history and whatever the
        // statistics say.
        sql.each(
                """
                select r.id, r.fitting_id, r.register, r.kind, r.read_on, r.value, r.demand_kw from unnest(?) f, lateral (
                    select * from reading where fitting_id = f and withdrawn_at is null and kind in ('FINAL', 'INITIAL')
                    union all
                    select * from reading where fitting_id = f and withdrawn_at is null and kind = 'REGULAR' and read_on > ? and read_on <= ?
                    offset 0) r""",
                row -> requireNonNull(byFitting.get(row.number("fitting_id"))).add(Readings.reading(row)),
                SqlArray.ofIds(byFitting.keySet()),
                after,
                until);
        return byCustomer;
    }

    private LocalDate countsFrom(NewFitting fitting) {
        LocalDate booksStart = caller.scheme().booksStart().first();
        return fitting.date().isBefore(booksStart) ? booksStart : fitting.date();
    }

    static Fitting fitting(Row row) {
        return new Fitting(
                row.number("id"),
                row.number("customer_id"),
                row.text("serial"),
                row.integerOrNull("digits"),
                row.decimal("multiplier"),
                Arrays.stream(row.text("registers").split(","))
                        .map(Register::valueOf)
                        .toList(),
                row.flag("measures_demand"),
                row.date("fitted_on"),
                row.dateOrNull("removed_on"));
    }
}
