package org.tailrace.plant;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.finance.Figures;
import org.tailrace.calc.hydro.Output;
import org.tailrace.calc.hydro.Station;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.json.Json;
import org.tailrace.platform.text.Refusal;

/** The scheme's plant. Each change is kept as a new version. */
@ApplicationScoped
public class Plants {
    private final Sql sql;
    private final Json json;
    private final AuditTrail audit;
    private final Event<PlantSaved> saved;
    private final Caller caller;

    Plants(Sql sql, Json json, AuditTrail audit, Event<PlantSaved> saved, Caller caller) {
        this.saved = saved;
        this.sql = sql;
        this.json = json;
        this.audit = audit;
        this.caller = caller;
    }

    /** The query parameter {@code flow}, as a page or the API spells its numbers. */
    public static double flow(String text, Function<String, BigDecimal> spelling) {
        try {
            BigDecimal flow = spelling.apply(text.strip());
            if (flow.signum() < 0) {
                throw Refusal.invalid("platform.input.notNegative");
            }
            return flow.doubleValue();
        } catch (Refusal refused) {
            throw refused.at("flow");
        }
    }

    /** Empty until somebody has entered it. */
    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public Optional<PlantData> find() {
        return sql.first(
                "select content from plant_version order by number desc limit 1",
                row -> json.read(row.text("content"), PlantData.class));
    }

    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public PlantData get() {
        return find().orElseThrow(() -> Refusal.notFound("plant.none"));
    }

    /** @param riverFlow in m³/s; absent for all the water that the plant can take */
    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public Output output(@Nullable Double riverFlow) {
        Station station = get().station();
        return riverFlow == null ? station.full() : station.atRiverFlow(riverFlow);
    }

    @Writes(TECHNICIAN)
    public PlantData put(@NotNull @Valid PlantData plant) {
        PlantRules.check(plant);
        if (!find().equals(Optional.of(plant))) {
            sql.execute(
                    "insert into plant_version (number, content, recorded_at, recorded_by) values (?, ?, ?, ?)",
                    sql.next("plant_version", "number"),
                    json.write(plant),
                    caller.now(),
                    caller.name());
            audit.record(
                    "plant",
                    "plant.recorded",
                    Figures.rounded(plant.ratedKw(), 1),
                    Figures.rounded(plant.grossHeadM(), 1));
            saved.fire(new PlantSaved(plant));
        }
        return plant;
    }
}
