package org.tailrace.network.study;

import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import java.math.BigDecimal;
import java.util.List;
import org.tailrace.calc.loadflow.Feeder;
import org.tailrace.calc.loadflow.Phase;
import org.tailrace.network.Networks;
import org.tailrace.network.Wiring;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Refusal;

/** Voltages read at poles, to set beside the computed ones. */
@ApplicationScoped
public class Measurements {
    private static final double MOST_PER_UNIT = 1.4;

    private final Networks networks;
    private final Studies studies;
    private final Requests requests;
    private final AuditTrail audit;
    private final Sql sql;
    private final Caller caller;

    Measurements(Networks networks, Studies studies, Requests requests, AuditTrail audit, Sql sql, Caller caller) {
        this.networks = networks;
        this.studies = studies;
        this.requests = requests;
        this.audit = audit;
        this.sql = sql;
        this.caller = caller;
    }

    @Writes(TECHNICIAN)
    public Recorded<Measurement> record(@Valid NewMeasurement read) {
        return requests.once(read.id(), read, Measurement.class, () -> {
            caller.requirePast("date", read.date());
            Wiring wiring = networks.get();
            Feeder.Node node = wiring.feeder()
                    .node(wiring.find(read.node())
                            .orElseThrow(() -> Refusal.invalid("network.unknownNode", read.node())
                                    .at("node")));
            if (!node.phases().contains(Phase.valueOf(read.phase()))) {
                throw Refusal.invalid("network.measured.lacks", node.name(), Phase.letters(node.phases()))
                        .at("phase");
            } else if (read.volts() > MOST_PER_UNIT * node.baseVolts()) {
                throw Refusal.invalid("network.measured.tooHigh", Math.round(node.baseVolts()))
                        .at("volts");
            }
            long number = sql.next("measured_voltage", "number");
            BigDecimal volts = BigDecimal.valueOf(read.volts());
            sql.execute(
                    "insert into measured_voltage (number, node, phase, day, hour, volts) values (?, ?, ?, ?, ?, ?)",
                    number,
                    node.name(),
                    read.phase(),
                    read.date(),
                    read.hour(),
                    volts);
            audit.record("network", "network.audit.measured", volts, node.name(), read.phase());
            return new Measurement(number, node.name(), read.phase(), read.date(), read.hour(), read.volts(), null);
        });
    }

    @Writes(TECHNICIAN)
    public void withdraw(long number, @Valid Reason reason) {
        String node = sql.first("select node from measured_voltage where number = ?", row -> row.text("node"), number)
                .orElseThrow(() -> Refusal.notFound("network.measured.unknown"));
        if (sql.execute(
                        "update measured_voltage set withdrawn_for = ? where number = ? and withdrawn_for is null",
                        reason.reason(),
                        number)
                > 0) {
            audit.record("network", "network.audit.withdrawn", node, reason.reason());
        }
    }

    /** Newest first, each beside its computed figure. */
    @Reads({CLERK, TECHNICIAN})
    public List<Measurement> all() {
        List<Measurement> stored = stored();
        return stored.isEmpty()
                ? stored
                : DayFlows.tryToSolve(studies.situation(), DayFlows.WHOLE_DAY)
                        .map(this::beside)
                        .orElse(stored);
    }

    @Reads({CLERK, TECHNICIAN})
    public List<Measurement> beside(DayFlows flows) {
        return stored().stream().map(read -> read.beside(flows)).toList();
    }

    private List<Measurement> stored() {
        return sql.list(
                "select * from measured_voltage where withdrawn_for is null order by day desc, hour desc, number desc",
                row -> new Measurement(
                        row.number("number"),
                        row.text("node"),
                        row.text("phase"),
                        row.date("day"),
                        row.integer("hour"),
                        row.decimal("volts").doubleValue(),
                        null));
    }
}
