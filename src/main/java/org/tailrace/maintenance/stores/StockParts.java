package org.tailrace.maintenance.stores;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import org.tailrace.maintenance.equipment.Equipment;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Refusal;

/** What the store keeps, how much of it there is, and what to order. */
@ApplicationScoped
public class StockParts {
    private final Equipment equipment;
    private final Requests requests;
    private final AuditTrail audit;
    private final Sql sql;
    private final Caller caller;

    StockParts(Equipment equipment, Requests requests, AuditTrail audit, Sql sql, Caller caller) {
        this.equipment = equipment;
        this.requests = requests;
        this.audit = audit;
        this.sql = sql;
        this.caller = caller;
    }

    /** By name. */
    @Reads({TECHNICIAN, ACCOUNTANT})
    public List<StockPart> all() {
        return where("true");
    }

    @Reads({TECHNICIAN, ACCOUNTANT})
    public StockPart get(long number) {
        return where("p.number = " + number).stream()
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("stores.unknown", String.valueOf(number)));
    }

    /** The part that a field names. */
    @Reads({TECHNICIAN, ACCOUNTANT})
    public StockPart require(String field, long number) {
        try {
            return get(number);
        } catch (Refusal refusal) {
            throw refusal.at(field);
        }
    }

    /** Those that take longest to come are first. */
    @Reads({TECHNICIAN, ACCOUNTANT})
    public List<StockPart> toReorder() {
        return all().stream()
                .filter(StockPart::low)
                .sorted(Comparator.comparing(StockPart::leadDays).reversed())
                .toList();
    }

    @Writes({TECHNICIAN, ACCOUNTANT})
    public Recorded<StockPart> add(@Valid PartDetails details) {
        return requests.once(details.id(), details, StockPart.class, () -> {
            equipment.require("equipment", details.equipment(), null);
            return store(sql.next("stock_part", "number"), details);
        });
    }

    @Writes({TECHNICIAN, ACCOUNTANT})
    public StockPart change(long number, @Valid PartDetails details) {
        StockPart part = get(number);
        equipment.require("equipment", details.equipment(), part.equipment());
        if (details.retired() && part.inStock().signum() > 0) {
            throw Refusal.invalid("stores.stillHeld", part.inStock(), part.unit())
                    .at("retired");
        }
        return store(number, details);
    }

    /** Notes that an order is on its way, or that it is not after all. The next delivery clears the note. */
    @Writes({TECHNICIAN, ACCOUNTANT})
    public StockPart markOrdered(long number, boolean ordered) {
        StockPart part = get(number);
        if (ordered != (part.orderedOn() != null)) {
            sql.execute(
                    "update stock_part set ordered_on = ? where number = ?", ordered ? caller.today() : null, number);
            audit.record(subject(number), ordered ? "stores.audit.ordered" : "stores.audit.notOrdered", part.name());
        }
        return get(number);
    }

    static String subject(long number) {
        return "part:" + number;
    }

    private StockPart store(long number, PartDetails details) {
        String name = details.name().strip();
        if (sql.exists("select from stock_part where lower(name) = lower(?) and number <> ?", name, number)) {
            throw Refusal.conflict("stores.sameName", name).at("name");
        }
        sql.execute(
                """
                insert into stock_part (number, name, kind, unit, minimum, lead_days, supplier, equipment, retired) values (?, ?, ?, ?, ?, ?, ?, ?, ?)
                on conflict (scheme_id, number) do update set
                    name = excluded.name, kind = excluded.kind, unit = excluded.unit, minimum = excluded.minimum, lead_days = excluded.lead_days,
                    supplier = excluded.supplier, equipment = excluded.equipment, retired = excluded.retired""",
                number,
                name,
                requireNonNullElse(details.kind(), PartKind.SPARE),
                details.unit().strip(),
                requireNonNullElse(details.minimum(), BigDecimal.ZERO),
                requireNonNullElse(details.leadDays(), 0),
                details.supplier(),
                details.equipment(),
                details.retired());
        audit.record(subject(number), "stores.audit.part", name);
        return get(number);
    }

    private List<StockPart> where(String condition) {
        return sql.list(
                """
                select p.*, sums.* from stock_part p, lateral (
                    select coalesce(sum(quantity), 0) as held,
                           greatest(-sum(quantity) filter (where kind in ('ISSUE', 'RETURN') and moved_on > ?), 0) as used
                    from stock_movement where part = p.number) sums
                where %s order by lower(name)""".formatted(condition),
                row -> new StockPart(
                        row.number("number"),
                        row.text("name"),
                        row.choice("kind", PartKind.class),
                        row.text("unit"),
                        Quantities.plain(row.decimal("minimum")),
                        row.integer("lead_days"),
                        row.textOrNull("supplier"),
                        row.textOrNull("equipment"),
                        row.flag("retired"),
                        Quantities.plain(row.decimal("held")),
                        Quantities.plain(row.decimal("used")),
                        row.dateOrNull("ordered_on")),
                caller.today().minusDays(StockPart.YEAR_DAYS));
    }
}
