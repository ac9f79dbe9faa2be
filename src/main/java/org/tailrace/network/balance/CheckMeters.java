package org.tailrace.network.balance;

import static java.util.Objects.requireNonNull;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.Period;
import org.tailrace.network.Networks;
import org.tailrace.network.Part;
import org.tailrace.network.Wiring;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Refusal;

/** The meters on transformers and at the source, against which the customers' meters are checked. */
@ApplicationScoped
public class CheckMeters {
    private record Stored(String meter, @Nullable BigDecimal start, BigDecimal reading, BigDecimal multiplier) {}

    private final Networks networks;
    private final Requests requests;
    private final AuditTrail audit;
    private final Sql sql;
    private final Caller caller;

    CheckMeters(Networks networks, Requests requests, AuditTrail audit, Sql sql, Caller caller) {
        this.networks = networks;
        this.requests = requests;
        this.audit = audit;
        this.sql = sql;
        this.caller = caller;
    }

    /** Where one can be: the source, then each transformer. */
    static List<String> places(Wiring wiring) {
        return Stream.concat(
                        Stream.of(wiring.name(0)),
                        wiring.document().transformers().stream().map(Part::label))
                .toList();
    }

    @Writes({CLERK, TECHNICIAN})
    public Recorded<CheckReading> record(@NotNull @Valid NewCheckReading read) {
        return requests.once(read.id(), read, CheckReading.class, () -> {
            List<String> places = places(networks.get());
            if (!places.contains(read.meter())) {
                throw Refusal.invalid("platform.input.oneOf", String.join(", ", places))
                        .at("meter");
            }
            caller.requirePast("period", read.period().first());
            BigDecimal multiplier = Optional.ofNullable(read.multiplier())
                    .or(() -> sql.first(
                            "select multiplier from check_reading where meter = ? and period <= ? order by period desc, number desc limit 1",
                            row -> row.decimal("multiplier"),
                            read.meter(),
                            read.period()))
                    .orElse(BigDecimal.ONE);
            sql.execute(
                    "insert into check_reading (number, meter, period, start_reading, reading, multiplier) values (?, ?, ?, ?, ?, ?)",
                    sql.next("check_reading", "number"),
                    read.meter(),
                    read.period(),
                    read.startReading(),
                    read.reading(),
                    multiplier);
            CheckReading month = requireNonNull(in(read.period()).get(read.meter()));
            if (month.startReading() != null && month.reading().compareTo(month.startReading()) < 0) {
                throw Refusal.invalid("network.balance.backwards", month.startReading())
                        .at("reading");
            }
            audit.record("network", "network.audit.checkReading", read.meter(), read.period(), read.reading());
            return month;
        });
    }

    /** By meter. A month that a later correction has made to run backwards has no kWh. */
    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public Map<String, CheckReading> in(Period period) {
        Map<String, BigDecimal> earlier = stored(caller.calendar().previous(period)).stream()
                .collect(Collectors.toMap(Stored::meter, Stored::reading));
        Map<String, CheckReading> months = new HashMap<>();
        for (Stored read : stored(period)) {
            BigDecimal start = read.start() == null ? earlier.get(read.meter()) : read.start();
            BigDecimal kwh = start == null || start.compareTo(read.reading()) > 0
                    ? null
                    : read.reading().subtract(start).multiply(read.multiplier());
            months.put(
                    read.meter(),
                    new CheckReading(read.meter(), period, start, read.reading(), read.multiplier(), kwh));
        }
        return months;
    }

    private List<Stored> stored(Period period) {
        return sql.list(
                "select distinct on (meter) * from check_reading where period = ? order by meter, number desc",
                row -> new Stored(
                        row.text("meter"),
                        row.decimalOrNull("start_reading"),
                        row.decimal("reading"),
                        row.decimal("multiplier")),
                period);
    }
}
