package org.tailrace.maintenance.history;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tailrace.funds.assets.FixedAsset;
import org.tailrace.maintenance.checks.ChecklistLog;
import org.tailrace.maintenance.checks.Due;
import org.tailrace.maintenance.checks.DueDates;
import org.tailrace.maintenance.equipment.Equipment;
import org.tailrace.maintenance.equipment.Item;
import org.tailrace.maintenance.plans.Plans;
import org.tailrace.maintenance.stores.StockCards;
import org.tailrace.maintenance.stores.StockMovement;
import org.tailrace.maintenance.stores.StockPart;
import org.tailrace.maintenance.stores.StockParts;
import org.tailrace.maintenance.stores.StockValues;
import org.tailrace.maintenance.work.WorkCosts;
import org.tailrace.maintenance.work.WorkOrder;
import org.tailrace.maintenance.work.WorkOrders;
import org.tailrace.platform.access.Reads;

/** Gathers all that has happened to an item of equipment. */
@ApplicationScoped
public class ItemHistories {
    /**
     * Newest first, and without money.
     *
     * @param issued from the store without a work order
     * @param spares the parts kept for it
     */
    public record ItemHistory(
            Item item,
            List<WorkOrder> workOrders,
            List<ChecklistLog.Finding> findings,
            List<StockMovement> issued,
            List<StockPart> spares,
            List<Due> plans) {}

    /**
     * @param workOrders each one's cost, by its number
     * @param issued the cost of what was issued without a work order
     * @param asset the fixed asset that it is, or is part of
     */
    public record ItemCosts(
            Map<Long, BigDecimal> workOrders,
            BigDecimal issued,
            BigDecimal total,
            @Nullable FixedAsset asset) {}

    private final Equipment equipment;
    private final WorkOrders orders;
    private final WorkCosts costs;
    private final ChecklistLog log;
    private final Plans plans;
    private final DueDates dueDates;
    private final StockParts parts;
    private final StockCards cards;
    private final StockValues values;

    ItemHistories(
            Equipment equipment,
            WorkOrders orders,
            WorkCosts costs,
            ChecklistLog log,
            Plans plans,
            DueDates dueDates,
            StockParts parts,
            StockCards cards,
            StockValues values) {
        this.equipment = equipment;
        this.orders = orders;
        this.costs = costs;
        this.log = log;
        this.plans = plans;
        this.dueDates = dueDates;
        this.parts = parts;
        this.cards = cards;
        this.values = values;
    }

    @Reads({TECHNICIAN, ACCOUNTANT})
    public ItemHistory of(String tag) {
        return new ItemHistory(
                equipment.get(tag),
                orders.on(tag),
                log.findingsOn(tag),
                cards.usedOn(tag).stream()
                        .filter(StockMovement::returnable)
                        .sorted(Comparator.comparing(StockMovement::number).reversed())
                        .toList(),
                parts.all().stream()
                        .filter(part -> tag.equals(part.equipment()) && !part.retired())
                        .toList(),
                dueDates.of(plans.all().stream()
                        .filter(plan ->
                                plan.active() && plan.items().stream().anyMatch(item -> tag.equals(item.equipment())))
                        .toList()));
    }

    @Reads(ACCOUNTANT)
    public ItemCosts costsOf(String tag) {
        Item item = equipment.get(tag);
        Map<Long, BigDecimal> work = costs.totals(orders.on(tag));
        BigDecimal issued = values.of(cards.usedOn(tag)).negate();
        return new ItemCosts(
                work,
                issued,
                work.values().stream().reduce(issued, BigDecimal::add),
                equipment.assetOf(item).orElse(null));
    }
}
