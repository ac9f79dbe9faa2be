package org.tailrace.plant.demand;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import org.tailrace.calc.finance.Figures;
import org.tailrace.calc.hydro.ApplianceUse;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.json.Json;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Refusal;

/** The loads that may be connected one day. */
@ApplicationScoped
public class PlannedLoads {
    /** A stored group, with what it comes to at its meters. */
    public record PlannedGroup(
            long number, PlannedLoad load, double connectedKw, double peakKw, double diversity, double dailyKwh) {

        static PlannedGroup of(long number, PlannedLoad load) {
            return new PlannedGroup(
                    number,
                    load,
                    load.connectedKw(),
                    load.busy().kw().peak(),
                    load.diversity(),
                    load.usual().kw().sum());
        }
    }

    private final Requests requests;
    private final Sql sql;
    private final Json json;
    private final AuditTrail audit;

    PlannedLoads(Requests requests, Sql sql, Json json, AuditTrail audit) {
        this.requests = requests;
        this.sql = sql;
        this.json = json;
        this.audit = audit;
    }

    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public List<PlannedGroup> all() {
        return sql.list(
                "select number, content from planned_load where not is_removed order by number",
                row -> PlannedGroup.of(row.number("number"), json.read(row.text("content"), PlannedLoad.class)));
    }

    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public PlannedGroup get(long number) {
        return all().stream()
                .filter(group -> group.number() == number)
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("demand.planned.unknown"));
    }

    @Writes(TECHNICIAN)
    public Recorded<PlannedGroup> add(@NotNull @Valid PlannedLoad load) {
        return requests.once(
                load.id(), load, PlannedGroup.class, () -> store(sql.next("planned_load", "number"), load));
    }

    @Writes(TECHNICIAN)
    public PlannedGroup change(long number, @NotNull @Valid PlannedLoad load) {
        return store(get(number).number(), load);
    }

    /** Once they are connected, their own kWh count. */
    @Writes(TECHNICIAN)
    public void remove(long number) {
        if (!sql.exists("select 1 from planned_load where number = ?", number)) {
            throw Refusal.notFound("demand.planned.unknown");
        }
        sql.first(
                        "update planned_load set is_removed = true where number = ? and not is_removed returning content",
                        row -> json.read(row.text("content"), PlannedLoad.class),
                        number)
                .ifPresent(load -> audit.record("plant", "demand.planned.removed", load.name()));
    }

    private PlannedGroup store(long number, PlannedLoad load) {
        for (int index = 0; index < load.appliances().size(); index++) {
            ApplianceUse use = load.appliances().get(index).use();
            if (use.hoursADay() > use.windowHours()) {
                throw Refusal.invalid("demand.appliance.tooLong", Figures.rounded(use.windowHours(), 0))
                        .at("appliances[" + index + "].hoursADay");
            }
        }
        sql.execute("""
                insert into planned_load (number, content) values (?, ?)
                on conflict (scheme_id, number) do update set content = excluded.content""", number, json.write(load));
        audit.record("plant", "demand.planned.recorded", load.name(), load.count());
        return PlannedGroup.of(number, load);
    }
}
