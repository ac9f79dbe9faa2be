package org.tailrace.maintenance.stores;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.tailrace.calc.calendar.Period;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.database.SqlArray;
import org.tailrace.platform.text.Refusal;

/** Lists of stock movements, oldest first. */
@ApplicationScoped
public class StockCards {
    private final Sql sql;

    StockCards(Sql sql) {
        this.sql = sql;
    }

    @Reads({TECHNICIAN, ACCOUNTANT})
    public StockMovement get(long number) {
        return where("m.number = ?", number).stream()
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("stores.noMovement", String.valueOf(number)));
    }

    @Reads({TECHNICIAN, ACCOUNTANT})
    public List<StockMovement> ofPart(long part) {
        return where("m.part = ?", part);
    }

    @Reads({TECHNICIAN, ACCOUNTANT})
    public List<StockMovement> ofWorkOrder(long order) {
        return where("m.work_order = ?", order);
    }

    @Reads({TECHNICIAN, ACCOUNTANT})
    public List<StockMovement> ofWorkOrders(SqlArray orders) {
        return where("m.work_order = any(?)", orders);
    }

    /** What was issued for an item without a work order, as fuel is, and what came back of it. */
    @Reads({TECHNICIAN, ACCOUNTANT})
    public List<StockMovement> usedOn(String item) {
        return where("m.equipment = ? and m.work_order is null", item);
    }

    @Reads({TECHNICIAN, ACCOUNTANT})
    public List<StockMovement> during(Period period) {
        return where("m.moved_on between ? and ?", period.first(), period.last());
    }

    /** The deliveries whose cost the accountant has still to enter. */
    @Reads(ACCOUNTANT)
    public List<StockMovement> unpriced() {
        return where(
                        "m.kind = 'DELIVERY' and (select coalesce(sum(amount), 0) from stock_value where movement = m.number) = 0")
                .stream()
                .filter(StockMovement::standingDelivery)
                .toList();
    }

    private List<StockMovement> where(String condition, Object... values) {
        return sql.list(
                """
                select m.*, p.name, p.unit, (select coalesce(sum(abs(quantity)), 0) from stock_movement where undoes = m.number) as undone
                from stock_movement m join stock_part p on p.number = m.part where %s order by m.number""".formatted(condition),
                row -> new StockMovement(
                        row.number("number"),
                        row.number("part"),
                        row.text("name"),
                        row.text("unit"),
                        row.choice("kind", MovementKind.class),
                        row.date("moved_on"),
                        Quantities.plain(row.decimal("quantity")),
                        row.numberOrNull("undoes"),
                        Quantities.plain(row.decimal("undone")),
                        row.numberOrNull("work_order"),
                        row.textOrNull("equipment"),
                        row.textOrNull("note"),
                        row.text("recorded_by")),
                values);
    }
}
