package org.tailrace.maintenance.plans;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;

/** Floods, storms and the like, which bring plans due. */
@ApplicationScoped
public class HazardEvents {
    /** @param date today if absent */
    public record NewEvent(
            @NotNull UUID id,
            @NotNull Hazard kind,
            @Nullable LocalDate date,
            @Nullable @Size(max = 300) String note) {}

    /** One that is on record. */
    public record HazardEvent(
            long number,
            Hazard kind,
            LocalDate date,
            @Nullable String note,
            String recordedBy) {}

    private final Requests requests;
    private final AuditTrail audit;
    private final Sql sql;
    private final Caller caller;

    HazardEvents(Requests requests, AuditTrail audit, Sql sql, Caller caller) {
        this.requests = requests;
        this.audit = audit;
        this.sql = sql;
        this.caller = caller;
    }

    @Writes(TECHNICIAN)
    public Recorded<HazardEvent> record(@Valid NewEvent event) {
        return requests.once(event.id(), event, HazardEvent.class, () -> {
            LocalDate date = requireNonNullElse(event.date(), caller.today());
            caller.requirePast("date", date);
            long number = sql.next("hazard_event", "number");
            sql.execute(
                    "insert into hazard_event (number, kind, happened_on, note, recorded_by) values (?, ?, ?, ?, ?)",
                    number,
                    event.kind(),
                    date,
                    event.note(),
                    caller.name());
            audit.record("hazard:" + number, "plans.audit.event", event.kind(), date);
            return new HazardEvent(number, event.kind(), date, event.note(), caller.name());
        });
    }

    /** Newest first. */
    @Reads({TECHNICIAN, ACCOUNTANT})
    public List<HazardEvent> all() {
        return sql.list(
                "select * from hazard_event order by happened_on desc, number desc",
                row -> new HazardEvent(
                        row.number("number"),
                        row.choice("kind", Hazard.class),
                        row.date("happened_on"),
                        row.textOrNull("note"),
                        row.text("recorded_by")));
    }
}
